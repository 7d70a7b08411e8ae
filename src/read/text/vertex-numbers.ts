import { ContentError, numeral, quote } from '../messages'
import { parseWhole } from './numbers'
import type { RowScanner } from './row-scanner'

/** The field as a number from 1 to `bound`. `what` names it in the error. */
export function indexAt(row: RowScanner, field: number, bound: number, what = 'vertex'): number {
  const index = parseWhole(row.bytes, row.starts[field], row.ends[field])
  if (index >= 1 && index <= bound) return index
  const range = bound < Infinity ? `from 1 to ${numeral(bound)}` : 'from 1 up'
  const cause = `the ${what} ${quote(row.text(field))} is not a whole number ${range}.`
  throw new ContentError(cause, row.line)
}
