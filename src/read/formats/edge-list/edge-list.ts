import type { ReadingOptions } from '../../reading-options'
import { certainEnds } from '../../table/column-names'
import { chooseColumns, type Columns } from '../../table/columns'
import {
  noteNumberedHeader,
  noteSeparateEdges,
  noteTwoModes,
  noteUnknownHeader,
} from '../../table/doubtful-edges'
import { noteDoubtfulNames } from '../../listing/doubtful-names'
import { EdgeListComments } from './edge-list-comments'
import { EdgeRows } from './edge-rows'
import { findHeader, noteTitles } from '../../table/header'
import { ContentError } from '../../messages'
import { NameTable } from '../../listing/name-table'
import { refuseOtherLists } from '../../table/other-lists'
import type { Listing, Understanding } from '../../reader'
import { isNumeric } from '../../text/sample'
import { separatorName, splitTable } from '../../table/separator'
import { SizeLine } from './size-line'
import type { TextReader } from '../../text/text-reader'

/** One edge to a row: two names, and perhaps a weight and other columns. */
export async function readEdgeList(
  text: TextReader,
  options: ReadingOptions,
  notes: string[],
  understood: Understanding = {},
): Promise<Listing> {
  const names = new NameTable()
  const comments = new EdgeListComments(names)
  await text.readLeadingComments((row) => comments.readLeading(row))

  const table = splitTable(await text.excerpt(), comments.last, options.separator)
  const { titles, header, headerRow, body } = findHeader(table, comments.last, options)
  comments.endLeading(header !== undefined && headerRow === undefined)
  noteTitles(titles, notes)
  const sizeLine = header ? undefined : SizeLine.find(body, options.header === 'no')
  const parts = { titles, header, headerRow, body: sizeLine ? body.slice(1) : body }
  understood.table = {
    separator: separatorName(table.separator),
    header: header ? 'yes' : 'no',
    columns: header ?? [],
    rows: parts.body.map(({ fields }) => fields),
  }
  const isGuess = !header && !options.header && !sizeLine && body.length > 0
  if (isGuess) refuseOtherLists(body)
  const columns = chooseColumns(parts, table.separator, options, notes)
  const { source, target, weight } = columns
  Object.assign(understood.table, { source, target, weight, columns: columns.names })
  if (!comments.bipartite) noteTwoModes(columns, body, notes)
  const edges = new EdgeRows(text, table.separator, columns, names, comments.bipartite)
  if (headerRow && !headerRow.fields.includes('')) edges.watchForHeader(headerRow.fields)

  const lastSkippedLine = (sizeLine?.row ?? headerRow ?? titles.at(-1))?.line ?? 0
  text.row.setSeparator(table.separator)
  await text.readRows(
    (row) => row.line > lastSkippedLine && edges.read(row),
    (row) => comments.readAmongRows(row),
  )
  edges.finish(notes)
  if (sizeLine?.settle(names, edges.arcs.count, notes) === 'edge') {
    edges.add(sizeLine.row.fields)
    understood.table.rows.unshift(sizeLine.row.fields)
  }
  const isChosen = options.header ?? options.source ?? options.target
  if (headerRow && !isChosen && namesVertices(columns, names)) {
    if (columns.names.some(isNumeric)) {
      const cause = 'it looks like a header, but names vertices. Use --header yes or --header no.'
      throw new ContentError(cause, headerRow.line)
    }
    edges.add(columns.names)
    notes.push(`Line ${headerRow.line} looks like a header, but names vertices, so it is an edge.`)
  }
  comments.finish(edges.arcs.count, text.endsMidLine, notes)
  if (isGuess) {
    noteUnknownHeader(body[0], edges.arcs, notes)
    noteNumberedHeader(body, notes)
  }
  if (!certainEnds(columns.names)) noteSeparateEdges(edges.arcs.count, names.count, notes)
  const listing = { arcs: edges.arcs, names: names.finish(notes) }
  noteDoubtfulNames(listing.names, notes)
  return listing
}

/** A header is guessed from the first rows, and later ones may show that it names vertices. */
function namesVertices({ names, source, target, weight }: Columns, vertices: NameTable): boolean {
  if (!names.some(isNumeric) && (weight !== undefined || certainEnds(names))) return false
  const ends = [names[source], names[target]]
  return ends.every((name) => name && !isNumeric(name)) && ends.some((name) => vertices.has(name))
}
