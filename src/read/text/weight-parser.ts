import { COMMA, POINT, ZERO } from '../bytes/ascii'
import { isWeightInRange, WEIGHT_RANGE } from '../limits'
import { ContentError, counted, quote, Tally } from '../messages'
import { parseShortDecimal } from './numbers'
import type { RowScanner, Separator } from './row-scanner'
import { isNumeric } from './sample'

const ZERO_TEXT = /^[+-]?[0.,]+([ed][+-]?\d+)?$/i
const NO_VALUE = /^(nan|#?n\/?a|null|none|false|no|[+-]?inf(inity)?)$/i

export const UNWEIGHTED_HINT = 'To ignore the weights, use --unweighted.'

/** The values seen with one decimal mark. */
class MarkUse {
  count = 0
  /** Whether all are like 1,234, where the mark may group thousands instead. */
  mayGroup = true
  text = ''
  line = 0
}

/** Reads one file's weights, and makes sure that its decimal marks can be read in one way only. */
export class WeightParser {
  private readonly points = new MarkUse()
  private readonly commas = new MarkUse()
  private readonly absent = new Tally()

  constructor(private readonly separator: Separator) {}

  get sawPoint(): boolean {
    return this.points.count > 0
  }

  parse(row: RowScanner, field: number): number {
    const { bytes } = row
    const start = row.starts[field]
    const end = row.ends[field]
    let markAt = start
    while (markAt < end && bytes[markAt] !== POINT && bytes[markAt] !== COMMA) markAt++
    const weight = parseShortDecimal(bytes, start, end, markAt < end ? bytes[markAt] : POINT)
    if (markAt < end) this.noteMark(row, field, markAt)
    return Number.isNaN(weight) ? parseWeight(row.text(field), row.line) : weight
  }

  /** A matrix's cell. If `unweighted`, 1 for an edge and 0 for none. A sparse matrix's `isStored` cell is an edge unless it is 0. */
  parseCell(row: RowScanner, field: number, unweighted: boolean, isStored = false): number {
    if (!unweighted) return this.parse(row, field)
    const value = parseShortDecimal(row.bytes, row.starts[field], row.ends[field])
    if (!Number.isNaN(value)) return Number(value !== 0)
    const text = row.text(field)
    if (isStored || !NO_VALUE.test(text)) return Number(!ZERO_TEXT.test(text))
    this.absent.add(() => `line ${row.line}: ${quote(text)}`)
    return 0
  }

  finish(notes: string[]): void {
    this.absent.report(
      notes,
      (count) => `Read ${counted(count, 'cell')} without a value as no edge`,
    )
    const { points, commas } = this
    if (commas.count > 0 && points.count > 0) {
      throw new ContentError(
        `the weight ${quote(commas.text)} has a comma, but ${quote(points.text)} on line ` +
          `${points.line} has a point. Use one decimal mark, and no thousands separators.`,
        commas.line,
      )
    }
    // Spreadsheets separate by semicolons where the comma is the decimal mark.
    const european = this.separator === ';'
    if (commas.count > 0 && commas.mayGroup && !european) {
      throw new ContentError(
        `the comma in the weight ${quote(commas.text)} may mark decimals or thousands. ` +
          'Use decimal points, and no thousands separators.',
        commas.line,
      )
    }
    if (commas.count > 0) notes.push(`Read decimal commas in ${counted(commas.count, 'weight')}.`)
    if (points.count > 0 && points.mayGroup && european) {
      notes.push(
        `Read the point in ${counted(points.count, 'weight')} such as ${quote(points.text)} ` +
          'as a decimal point, not as a thousands separator.',
      )
    }
  }

  private noteMark(row: RowScanner, field: number, markAt: number): void {
    const use = row.bytes[markAt] === COMMA ? this.commas : this.points
    if (use.count++ === 0) {
      use.text = row.text(field)
      use.line = row.line
    }
    if (!use.mayGroup) return
    const first = row.starts[field] + Number(row.bytes[row.starts[field]] < ZERO)
    const before = markAt - first
    use.mayGroup =
      row.ends[field] - markAt === 4 && before >= 1 && before <= 3 && row.bytes[first] !== ZERO
  }
}

/** The careful way, for what `parseShortDecimal` leaves. Fortran writes exponents with D. */
export function parseWeight(text: string, line: number): number {
  const number = text.trim()
  if (!isNumeric(number)) {
    const cause = /^[+-]?\d[\d.,' \u00a0\u202f]+\d$/.test(number)
      ? 'is not a plain number. Write it without thousands separators'
      : 'is not a finite number'
    throw new ContentError(`the weight ${quote(text)} ${cause}. ${UNWEIGHTED_HINT}`, line)
  }
  const weight = Number(number.replace(',', '.').replace('−', '-').replace(/d/i, 'e'))
  const vanished = weight === 0 && /^[^ed]*[1-9]/i.test(number)
  if (vanished || !isWeightInRange(weight)) {
    throw new ContentError(
      `the weight ${quote(text)} is out of range: a weight must be 0 or have a magnitude from ` +
        `${WEIGHT_RANGE}. Rescale the weights, or use --unweighted.`,
      line,
    )
  }
  return weight
}
