import { noteDoubtfulNames } from '../../listing/doubtful-names'
import { NameTable } from '../../listing/name-table'
import type { Reader } from '../../reader'
import { interpretTable, noteDoubts, reviewTable } from '../../table/interpret-table'
import { EdgeListComments } from './edge-list-comments'
import { EdgeRows } from './edge-rows'

/** One edge to a row: two names, and perhaps a weight and other columns. */
export const readEdgeList: Reader = async (text, options, notes, understood) => {
  const names = new NameTable()
  const comments = new EdgeListComments(names)
  await text.readLeadingComments((row) => comments.readLeading(row))

  const table = interpretTable(await text.excerpt(), comments, options, notes, understood)
  const { separator, columns, headerRow, lastSkippedLine } = table
  comments.endLeading(columns.names.length > 0 && !headerRow)
  const edges = new EdgeRows(text, separator, columns, names, comments.bipartite)
  if (headerRow && !headerRow.fields.includes('')) edges.watchForHeader(headerRow.fields)

  text.row.setSeparator(separator)
  await text.readRows(
    (row) => row.line > lastSkippedLine && edges.read(row),
    (row) => comments.readAmongRows(row),
  )
  edges.finish(notes)
  reviewTable(table, edges, names, options, notes, understood)
  comments.finish(edges.arcs.count, text.endsMidLine, notes)
  noteDoubts(table, edges.arcs, names.count, notes)
  const listing = { arcs: edges.arcs, names: names.finish(notes) }
  noteDoubtfulNames(listing.names, notes)
  return listing
}
