/** Which columns hold the edges' ends. */
import type { ReadingOptions } from '../reading-options'
import { namedEnds, weightColumn, words, type ColumnPair } from './column-names'
import { askedColumn, type Grid } from './grid'
import { ContentError, quote } from '../messages'
import { refuseOtherTables } from './other-tables'
import {
  columnValues,
  isCounting,
  isNumeric,
  isTimestamp,
  isWhole,
  type SampleRow,
} from '../text/sample'

/** With what pandas and R call a column of row numbers that they have read back. */
const ROW_ID = /^((edge )?id|index|no|nr|unnamed \d+( \d+)?|)$/
const TIME = /^(year|month|day|date|time|date ?time|time ?stamp|period|season)$/
/** So many rows show that a column counts them, or that two hold the same vertices. */
const TELLING_ROWS = 3

/** The columns that the user asks for. An end left open goes by the header's names, else by a guess. */
export function findEnds(grid: Grid, options: ReadingOptions, notes: string[]): ColumnPair {
  const { header, body, first } = grid
  const weight = header && askedColumn(grid, options, 'weight')
  const source = askedColumn(grid, options, 'source')
  const target = askedColumn(grid, options, 'target')
  if (source !== undefined && target !== undefined) {
    if (source !== target) return [source, target]
    throw new ContentError(`column ${source + 1} cannot be both the source and the target.`)
  }
  let usual: ColumnPair
  if (header) usual = namedEnds(header) ?? endsUnderHeader(header, body, weight)
  else if ((source ?? target ?? options.weight) !== undefined) usual = [first, first + 1]
  else usual = endsByPosition(body, first, notes)
  const [left, right] = usual
  return [source ?? (left === target ? right : left), target ?? (right === source ? left : right)]
}

/** The first two columns that are not the weight, the row's own number, a time or an id's label. */
function endsUnderHeader(
  header: string[],
  body: SampleRow[],
  asked: number | undefined,
): ColumnPair {
  const names = header.map(words)
  refuseOtherTables(header)
  const weight = asked ?? weightColumn(header)
  if (header.length - Number(weight !== undefined) < 2) {
    throw new ContentError(
      `an edge needs two vertices, but the header has only ${header.map(quote).join(' and ')}.`,
    )
  }
  const isRowId = (column: number): boolean =>
    ROW_ID.test(names[column]) ||
    (/^(X|X\.\d|\.\.\.\d)$/.test(header[column]) &&
      !names.includes('y') &&
      isCounting(columnValues(body, column)))
  const isAside = (column: number): boolean =>
    TIME.test(names[column]) || names[column] === names[column - 1]?.replace(/ id$|$/, ' name')
  const holdsNumbers = (column: number): boolean => columnValues(body, column).every(isNumeric)

  const free = [...header.keys()].filter((column) => header[column] !== '' && column !== weight)
  const likely = free.filter((column) => !isRowId(column))
  const main = likely.filter((column) => !isAside(column))
  // In `year,author,papers`, the numbers are no vertices, so the year is one.
  const isPair =
    main.length > 1 &&
    (!holdsNumbers(main[1]) || holdsNumbers(main[0]) || /id$/.test(names[main[1]]))
  const [source, target] = [isPair ? main : [], likely, free].find(({ length }) => length > 1) ?? [
    0, 1,
  ]
  return [source, target]
}

/** The first two columns, unless a row number or a time stands before the two with the vertices. */
function endsByPosition(body: SampleRow[], first: number, notes: string[]): ColumnPair {
  const [leading, second, third] = [0, 1, 2].map((offset) => columnValues(body, first + offset))
  const isRising = leading.every(
    (value, row) => row === 0 || Number(value) >= Number(leading[row - 1]),
  )
  const isLead = leading.every(isWhole) ? isRising : leading.every(isTimestamp)
  const shared = overlap(second, third)
  if (!isLead || third.length < TELLING_ROWS || shared === 0) return [first, first + 1]
  if (!third.some(isNumeric) && overlap(leading, second) === 0) return [first + 1, first + 2]

  const hasLoops = second.some((name, row) => name === third[row])
  const isTimed = leading.every(isTimestamp) && !second.some(isTimestamp)
  if (!hasLoops && (isTimed || shared > Math.max(0.3, 2 * overlap(leading, second)))) {
    notes.push(
      `Column ${first + 1} may hold row numbers or times, not vertices. ` +
        `If so, use --source ${first + 2} --target ${first + 3}.`,
    )
  }
  return [first, first + 1]
}

/** The share of all their values that both columns hold. */
function overlap(left: string[], right: string[]): number {
  const all = new Set([...left, ...right]).size
  return (new Set(left).size + new Set(right).size - all) / Math.max(1, all)
}
