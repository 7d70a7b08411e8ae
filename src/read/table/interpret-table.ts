/**
 * The one place that decides what the rows and columns of a table of edges mean: `interpretTable`
 * from its first rows, and `reviewTable` once all are read. Each step has a file in this folder.
 */
import type { ArcList } from '../listing/arc-list'
import type { NameTable } from '../listing/name-table'
import { ContentError } from '../messages'
import type { Understanding } from '../reader'
import type { ReadingOptions } from '../reading-options'
import type { Separator } from '../text/row-scanner'
import { isNumeric, type Excerpt, type SampleRow } from '../text/sample'
import { certainEnds } from './column-names'
import { columnNotes } from './column-notes'
import { findGrid, type Grid } from './grid'
import {
  noteNumberedHeader,
  noteSeparateEdges,
  noteTwoModes,
  noteUnknownHeader,
} from './doubtful-edges'
import { findEnds } from './ends'
import { findHeader, noteTitles } from './header'
import { refuseOtherLists, refuseUnclearWords } from './other-tables'
import { separatorName, splitTable } from './separator'
import { SizeLine } from './size-line'
import { columnAfter, findWeight, type WeightChoice } from './weight'

/** Which fields of a row hold what. */
export interface Columns extends Pick<WeightChoice, 'weight' | 'attributes'> {
  /** Empty if there is no header. */
  names: string[]
  source: number
  target: number
  /** A row with fewer or more fields is broken. */
  fewest: number
  most: number
}

export interface TableMeaning {
  separator: Separator
  columns: Columns
  /** Absent also where the header is in a comment. */
  headerRow: SampleRow | undefined
  sizeLine: SizeLine | undefined
  /** The edges start below this line. */
  lastSkippedLine: number
  /** The first rows, if nothing but the lack of a header says that they are edges. */
  doubtfulRows: SampleRow[] | undefined
}

/** `comments` are those above the table, the last of which may name its columns. */
export function interpretTable(
  excerpt: Excerpt,
  comments: { last: string | undefined; bipartite: boolean },
  options: ReadingOptions,
  notes: string[],
  understood: Understanding,
): TableMeaning {
  // 1. What separates the columns.
  const table = splitTable(excerpt, comments.last, options.separator)
  const { separator } = table

  // 2. Which rows are no edges: titles, the header, a line with the graph's size.
  const parts = findHeader(table, comments.last, options)
  const { titles, header, headerRow } = parts
  noteTitles(titles, notes)
  const sizeLine = header ? undefined : SizeLine.find(parts.body, options.header === 'no')
  const body = sizeLine ? parts.body.slice(1) : parts.body
  understood.table = {
    separator: separatorName(separator),
    header: header ? 'yes' : 'no',
    columns: header ?? [],
    rows: body.map(({ fields }) => fields),
  }

  // 3. Whether the other rows are edges at all.
  const isDoubtful = !header && !options.header && !sizeLine && body.length > 0
  if (isDoubtful) refuseOtherLists(body)

  // 4. Which columns are the ends, and which is the weight.
  const grid = findGrid({ ...parts, body }, separator, notes)
  const ends = findEnds(grid, options, notes)
  const choice = findWeight(grid, ends, options, notes)
  const { weight, attributes } = choice
  const isChosen = (options.source ?? options.target) !== undefined || options.unweighted
  if (!header && !isChosen && !attributes && weight === undefined) {
    refuseUnclearWords(grid, columnAfter(ends))
  }

  // 5. What the user should know of these choices.
  notes.push(...columnNotes(grid, ends, choice, options))
  if (!comments.bipartite) noteTwoModes(grid, ends, notes)
  const [source, target] = ends
  const names = grid.header ?? []
  Object.assign(understood.table, { source, target, weight, columns: names })

  const [fewest, most] = attributes ? [0, Infinity] : fieldCounts(grid, columnAfter(ends), options)
  return {
    separator,
    columns: { names, source, target, weight, attributes, fewest, most },
    headerRow,
    sizeLine,
    lastSkippedLine: (sizeLine?.row ?? headerRow ?? titles.at(-1))?.line ?? 0,
    doubtfulRows: isDoubtful ? body : undefined,
  }
}

/** Without a header, only rows of equal length show that their fields mean the same. */
function fieldCounts(
  { header, width }: Grid,
  next: number,
  { unweighted }: ReadingOptions,
): [fewest: number, most: number] {
  if (header) return [0, width]
  return unweighted ? [0, Math.max(width, next + 1)] : [width, width]
}

/** Adds the skipped row if the whole table shows it to be an edge. */
export function reviewTable(
  { columns, headerRow, sizeLine }: TableMeaning,
  edges: { arcs: ArcList; add: (fields: string[]) => void },
  vertices: NameTable,
  options: ReadingOptions,
  notes: string[],
  understood: Understanding,
): void {
  if (sizeLine?.settle(vertices, edges.arcs.count, notes) === 'edge') {
    edges.add(sizeLine.row.fields)
    understood.table?.rows.unshift(sizeLine.row.fields)
  }
  const isChosen = options.header ?? options.source ?? options.target
  if (headerRow && !isChosen && namesVertices(columns, vertices)) {
    if (columns.names.some(isNumeric)) {
      const cause = 'it looks like a header, but names vertices. Use --header yes or --header no.'
      throw new ContentError(cause, headerRow.line)
    }
    edges.add(columns.names)
    notes.push(`Line ${headerRow.line} looks like a header, but names vertices, so it is an edge.`)
  }
}

/** For what the whole table leaves in doubt. */
export function noteDoubts(
  { columns, doubtfulRows }: TableMeaning,
  arcs: ArcList,
  vertices: number,
  notes: string[],
): void {
  if (doubtfulRows) {
    noteUnknownHeader(doubtfulRows[0], arcs, notes)
    noteNumberedHeader(doubtfulRows, notes)
  }
  if (!certainEnds(columns.names)) noteSeparateEdges(arcs.count, vertices, notes)
}

/** A header is guessed from the first rows, and later ones may show that it names vertices. */
function namesVertices({ names, source, target, weight }: Columns, vertices: NameTable): boolean {
  if (!names.some(isNumeric) && (weight !== undefined || certainEnds(names))) return false
  const ends = [names[source], names[target]]
  return ends.every((name) => name && !isNumeric(name)) && ends.some((name) => vertices.has(name))
}
