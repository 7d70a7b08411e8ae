import { tableCell } from '../write/edge-list'

type Cell = string | number | boolean | undefined

/** Each column's heading, and how to get its cell from a row. */
export type Columns<Row> = Record<string, (row: Row) => Cell>

/** A JSON list, since a name can hold any separator. */
export const listCell = (items: string[]): string => (items.length > 0 ? JSON.stringify(items) : '')

/** Numbers have full precision, and no text can pass for a formula. */
export function csvTable<Row>(columns: Columns<Row>, rows: Row[]): string {
  const line = (cells: Cell[]): string =>
    `${cells.map((cell) => tableCell(String(cell ?? ''))).join(',')}\n`
  const body = rows.map((row) => Object.values(columns).map((cellOf) => cellOf(row)))
  return [Object.keys(columns), ...body].map(line).join('')
}
