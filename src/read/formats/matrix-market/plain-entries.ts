import type { ArcList } from '../../listing/arc-list'
import { CR, LF, POINT, SPACE, ZERO } from '../../bytes/ascii'
import type { MatrixSize } from './matrix-market-header'
import { parseShortDecimal } from '../../text/numbers'
import type { RowScanner } from '../../text/row-scanner'

/** Such an index is a small integer to the compiler. */
const MAX_DIGITS = 9

export interface PlainForm {
  size: MatrixSize
  /** The vertex of the first column. */
  columnBase: number
  hasValues: boolean
  /** Whether values may have a decimal point. */
  allowsPoint: boolean
}

/**
 * The fast way through a coordinate matrix: adds the lines `row column [value]` that come next, up to
 * the declared number of entries. It stops before any line that needs thought or an error message.
 */
export function readPlainEntries(row: RowScanner, arcs: ArcList, form: PlainForm): void {
  const { bytes, limit } = row
  const { columnBase, hasValues, allowsPoint } = form
  const { rows, columns, entries } = form.size
  const before = arcs.count
  let lineStart = row.position
  while (lineStart < limit && arcs.count < entries) {
    let at = lineStart
    let byte = bytes[at]
    while (byte === SPACE) byte = bytes[++at]
    let source = 0
    for (const end = at + MAX_DIGITS; isDigit(byte) && at < end; byte = bytes[++at]) {
      source = source * 10 + (byte - ZERO)
    }
    if (byte !== SPACE || source < 1 || source > rows) break
    while (byte === SPACE) byte = bytes[++at]
    let target = 0
    for (const end = at + MAX_DIGITS; isDigit(byte) && at < end; byte = bytes[++at]) {
      target = target * 10 + (byte - ZERO)
    }
    if (byte > SPACE || target < 1 || target > columns) break
    while (byte === SPACE) byte = bytes[++at]
    let value = 1
    if (hasValues) {
      const start = at
      while (byte > SPACE && (allowsPoint || byte !== POINT)) byte = bytes[++at]
      value = parseShortDecimal(bytes, start, at)
      while (byte === SPACE) byte = bytes[++at]
    }
    if ((byte !== LF && byte !== CR) || Number.isNaN(value)) break
    arcs.add(source - 1, columnBase + target - 1, value)
    lineStart = at + (byte === CR && bytes[at + 1] === LF ? 2 : 1)
  }
  row.skipTo(lineStart, arcs.count - before)
}

const isDigit = (byte: number): boolean => byte >= ZERO && byte <= ZERO + 9
