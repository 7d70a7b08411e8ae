import type { ReadingOptions } from '../reading-options'
import { ArcList } from '../listing/arc-list'
import { noteDoubtfulNames } from '../listing/doubtful-names'
import { isCommonRelation, splitSif } from '../format-looks'
import { ContentError, counted, quote, Tally } from '../messages'
import { NameTable } from '../listing/name-table'
import type { Listing, Understanding } from '../reader'
import type { RowScanner } from '../text/row-scanner'
import { isNumeric, isWhole, type SampleRow } from '../text/sample'
import { separatorName } from '../table/separator'
import type { TextReader } from '../text/text-reader'

/** Cytoscape's `source relation target…`, or a lone vertex, on each line. */
export async function readSif(
  text: TextReader,
  options: ReadingOptions,
  notes: string[],
  understood: Understanding,
): Promise<Listing> {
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
