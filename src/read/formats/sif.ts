import type { SeparatorName } from '../reading-options'
import { ArcList } from '../listing/arc-list'
import { noteDoubtfulNames } from '../listing/doubtful-names'
import { ContentError, counted, quote, Tally } from '../messages'
import { NameTable } from '../listing/name-table'
import type { Reader } from '../reader'
import type { RowScanner } from '../text/row-scanner'
import {
  columnValues,
  isNumeric,
  isWhole,
  usualCount,
  type Excerpt,
  type SampleRow,
} from '../text/sample'
import { certainEnds, likelyEnds } from '../table/column-names'
import { separatorName, splitTable, type Table } from '../table/separator'

export const isCommonRelation = (name: string): boolean =>
  /^(pp|pd|pr|rc|cr|gl|pm|mp|[-<=>]+)$/.test(name)

/** Cytoscape's `source relation target…`, or a lone vertex, on each line. */
export const readSif: Reader = async (text, options, notes, understood) => {
  const comments = new Tally()
  const skipComment = (row: RowScanner): void => comments.add(() => `line ${row.line}`)
  await text.readLeadingComments(skipComment)
  const { separator, rows } = splitSif(await text.excerpt(), options.separator)
  understood.table = {
    separator: separatorName(separator),
    columns: ['source', 'relation', 'target'],
    rows: rows.map(({ fields }) => fields),
    source: 0,
    target: 2,
  }
  refuseScores(rows)

  const arcs = new ArcList(false)
  const names = new NameTable()
  const relations = new NameTable()
  const shownRelations = new Tally()
  const intern = (table: NameTable, row: RowScanner, field: number): number =>
    table.intern(row.bytes, row.starts[field], row.ends[field])
  const readLine = (row: RowScanner): void => {
    const fields = [...Array(row.count).keys()].filter((field) => !row.isEmpty(field))
    if (fields.length === 2 || row.isEmpty(0)) {
      throw text.incompleteRow('an interaction needs a source, a relation and a target.')
    }
    const source = intern(names, row, 0)
    if (fields.length === 1) return
    const [, relation, ...targets] = fields
    if (intern(relations, row, relation) === shownRelations.count) {
      shownRelations.add(() => quote(row.text(relation)))
    }
    for (const target of targets) arcs.add(source, intern(names, row, target), 1)
  }
  text.row.setSeparator(separator)
  await text.readRows(readLine, skipComment)

  shownRelations.report(
    notes,
    (count) =>
      `Read the second column as the kind of interaction, and made edges of ${count > 1 ? 'all ' : ''}${counted(count, 'kind')}`,
  )
  const mayBeEdge = ({ fields }: SampleRow): boolean =>
    fields.length === 3 && !isCommonRelation(fields[1])
  if (!options.format && rows.every(mayBeEdge)) {
    notes.push("If the first two columns are the edges' ends instead, use --format edgelist.")
  }
  comments.report(notes, (count) => `Skipped ${counted(count, 'comment line')}`)
  const listing = { arcs, names: names.finish(notes) }
  noteDoubtfulNames(listing.names, notes)
  return listing
}

/** SIF has no weights, so a score after the target would pass for a second target. */
function refuseScores(rows: SampleRow[]): void {
  const edges = rows.filter(({ fields }) => fields.length > 2)
  const isScored = ({ fields }: SampleRow): boolean => fields.length === 4 && isNumeric(fields[3])
  const standsOut = ({ fields }: SampleRow): boolean => !isWhole(fields[3]) || !isNumeric(fields[2])
  if (edges.every(isScored) && edges.some(standsOut)) {
    throw new ContentError(
      'its fourth column holds numbers, which SIF would take for vertices. ' +
        'To read them as weights, use --source 1 and --target 3.',
    )
  }
}

/** Lone vertices may outnumber the edges, so one line with tabs is enough, as it is for Cytoscape. */
export function splitSif(excerpt: Excerpt, asked: SeparatorName | undefined): Table {
  const hasTabs = /\S\t+\S[^\n\r\t]*\t+\S/.test(excerpt.bytes.toString())
  return splitTable(excerpt, '', asked ?? (hasTabs ? 'tab' : undefined))
}

/** `source relation target…`, where the few relations never occur as vertices. */
export function isSif(
  { rows, separator }: Table,
  header: string[] | undefined,
  ending: string,
): boolean {
  const edges = rows.filter(({ fields }) => fields.length > 2)
  const [sources, relations, targets] = [0, 1, 2].map((column) => columnValues(edges, column))
  if (ending === '.sif') {
    const hasHeader =
      header &&
      (certainEnds(header) ??
        (likelyEnds(header) && /^interaction|^relation|type$/i.test(header[1])))
    const hasWeights = targets.length > 0 && targets.every(isNumeric) && !sources.some(isNumeric)
    return !hasHeader && !hasWeights && (usualCount(rows) !== 2 || edges.length > 0)
  }
  if (edges.length === 0 || rows.some(({ fields }) => fields.length === 2)) return false
  const vertices = new Set([...sources, ...targets])
  if (relations.length === 0 || relations.some((name) => vertices.has(name))) return false
  if (relations.every(isCommonRelation)) return true
  if (header || relations.some(isNumeric) || targets.some(isNumeric)) return false
  // These are more likely names with spaces, or prose.
  if (rows.every(({ fields }) => fields.length > 3)) return false
  if (separator !== '\t' && 2 * new Set(relations).size > Math.max(4, edges.length)) return false
  const known = new Set(sources)
  if (edges.some(({ fields }) => fields.slice(2).some((name) => known.has(name)))) return true
  // Else it may as well be a two-mode edge list with a label, so only SIF's own separators will do.
  const fewRelations = 10 * new Set(relations).size <= new Set(targets).size
  return fewRelations && (separator === ' ' || separator === '\t')
}
