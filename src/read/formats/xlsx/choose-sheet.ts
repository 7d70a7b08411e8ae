import { certainEnds, likelyEnds, words } from '../../table/column-names'
import { ContentError, counted, examples, quote } from '../../messages'
import { MAX_TITLE_ROWS } from '../../table/separator'
import { SheetRows } from './sheet-rows'
import type { Sheet, Workbook } from './workbook'

const GRAPH_NAME = /\b(edge ?lists?|edges|links|ties|adjacency|matrix)\b/
const VERTICES_NAME = /\b(nodes|vertices|attributes|read ?me|notes)\b/
const MAX_COMPARED = 100
const MAX_LISTED = 20

/** `asked` is a name, or a number from 1. */
export function findSheet({ sheets }: Workbook, asked: string): Sheet {
  const sheet =
    sheets.find(({ name }) => name.toLowerCase() === asked.toLowerCase()) ??
    sheets[Number(asked) - 1]
  if (sheet) return sheet
  const names = sheets.slice(0, MAX_LISTED).map(({ name }) => quote(name))
  throw new ContentError(`it has no sheet ${quote(asked)}. Its sheets are ${names.join(', ')}.`)
}

/** The first of the sheets that look most like a graph. */
export async function chooseSheet(workbook: Workbook, notes: string[]): Promise<Sheet> {
  const { sheets } = workbook
  const filled: { sheet: Sheet; rank: number }[] = []
  for (const sheet of sheets.slice(0, MAX_COMPARED)) {
    const rows = await firstRows(workbook, sheet)
    if (rows.length > 0) filled.push({ sheet, rank: rank(sheet, rows) })
  }
  if (filled.length === 0) throw new ContentError('the workbook is empty.')
  const [best, ...rest] = filled.sort((a, b) => b.rank - a.rank).map(({ sheet }) => sheet)
  const others = [...rest, ...sheets.slice(MAX_COMPARED)].map(({ name }) => quote(name))
  if (others.length > 0) {
    notes.push(
      `Read the sheet ${quote(best.name)} and skipped ${counted(others.length, 'other')} ` +
        `(${examples(others)}). To read another, use --sheet.`,
    )
  }
  return best
}

async function firstRows(workbook: Workbook, sheet: Sheet): Promise<string[][]> {
  const rows = []
  for await (const { cells } of new SheetRows(workbook, sheet).read()) {
    if (rows.push(cells.map(({ text }) => text)) > MAX_TITLE_ROWS) break
  }
  return rows
}

/** Each sign outweighs all that follow it. */
function rank({ name, isHidden }: Sheet, rows: string[][]): number {
  const signs = [
    rows.some(({ length }) => length > 1),
    !isHidden,
    !VERTICES_NAME.test(words(name)),
    GRAPH_NAME.test(words(name)),
    rows.some(certainEnds),
    rows.some(likelyEnds),
  ]
  return signs.reduce((sum, sign) => 2 * sum + Number(sign), 0)
}
