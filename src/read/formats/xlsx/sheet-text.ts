import { counted, Tally } from '../../messages'
import { isNumeric } from '../../text/sample'
import type { Row } from './sheet-rows'

/** So many cells show which columns the table takes up. */
const TELLING_CELLS = 20_000
const TELLING_CHARACTERS = 1 << 20

/** The lines of CSV that hold a sheet's table, one for each row of the sheet. */
export async function* csvLines(
  rows: AsyncGenerator<Row>,
  notes: string[],
): AsyncGenerator<string> {
  const first = await firstRows(rows)
  const tableStart = Math.max(0, first.findIndex(isNoTitle))
  const columns = first.slice(tableStart).flatMap(({ cells }) => cells.map(({ column }) => column))
  const left = columns.reduce((a, b) => Math.min(a, b), Infinity)
  const width = columns.reduce((a, b) => Math.max(a, b), 0) + 1 - left
  const outside = new Tally()
  let lastNumber = 0

  function* linesUpTo({ number, cells }: Row): Generator<string> {
    const blank = lastNumber === 0 ? '\n' : `${','.repeat(width - 1)}\n`
    while (++lastNumber < number) yield blank
    const fields = new Array<string>(width).fill('')
    for (const { column, text } of cells) {
      if (column >= left) fields[column - left] = csvField(text)
      else if (number < first[tableStart].number) fields[0] = csvField(text)
      else outside.add(() => `row ${number}`)
    }
    yield `${fields.join(',')}\n`
  }

  for (const row of first) yield* linesUpTo(row)
  for await (const row of rows) yield* linesUpTo(row)
  outside.report(notes, (count) => `Ignored ${counted(count, 'cell')} to the left of the table`)
}

async function firstRows(rows: AsyncGenerator<Row>): Promise<Row[]> {
  const first: Row[] = []
  for (let cells = 0, characters = 0; cells < TELLING_CELLS && characters < TELLING_CHARACTERS;) {
    const next = await rows.next()
    if (next.done) break
    first.push(next.value)
    cells += next.value.cells.length
    for (const { text } of next.value.cells) characters += text.length
  }
  return first
}

/** A title need not stand in the table's columns. */
function isNoTitle({ cells }: Row): boolean {
  return cells.length > 1 || isNumeric(cells[0].text)
}

/** In quotes, no text passes for a comment or for the start of another format. */
function csvField(text: string): string {
  return /^[\d.-]+$/.test(text) ? text : `"${text.replaceAll('"', '""')}"`
}
