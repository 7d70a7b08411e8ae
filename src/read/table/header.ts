import type { ReadingOptions } from '../reading-options'
import {
  certainEnds,
  hasColumnWord,
  isKindOfThing,
  likelyEnds,
  namedEnds,
  weightColumn,
} from './column-names'
import { counted, examples, quote } from '../messages'
import {
  columnValues,
  isCounting,
  isFailedNumber,
  isNumeric,
  isWhole,
  isYear,
  splitLine,
  usualCount,
  type SampleRow,
} from '../text/sample'
import { MAX_TITLE_ROWS, type Table } from './separator'

/** So many rows show what the vertices' names are like. */
const TELLING_ROWS = 5
/** The label of a spreadsheet's row or column of sums. */
export const TOTAL = /^((grand )?totals?|sum):?$/i

/** A table's first rows, told apart. */
export interface TableParts {
  titles: SampleRow[]
  /** The columns' names. */
  header: string[] | undefined
  /** The row that holds them, unless they are in a comment. */
  headerRow: SampleRow | undefined
  body: SampleRow[]
}

/** `comment` is the last comment above the table. */
export function findHeader(
  table: Table,
  comment: string | undefined,
  options: ReadingOptions,
): TableParts {
  const { rows } = table
  const at = (index: number): TableParts => ({
    titles: rows.slice(0, index),
    header: rows[index].fields,
    headerRow: rows[index],
    body: rows.slice(index + 1),
  })
  let first = 0
  while (first < MAX_TITLE_ROWS && isTitle(rows[first], rows.slice(first + 1))) first++
  const titles = rows.slice(0, first)
  const headless = { titles, header: undefined, headerRow: undefined, body: rows.slice(first) }
  if (options.header === 'no') return headless

  const top = rows.slice(0, MAX_TITLE_ROWS + 1)
  const isAsked = holdsAskedNames(options)
  const commented = comment === undefined ? undefined : commentedHeader(comment, table, isAsked)
  for (const index of [
    top.findIndex((row) => isCertainHeader(row, rows, commented !== undefined)),
    top.findIndex(({ fields }) => isAsked(fields)),
  ]) {
    if (index >= 0 && !rows.slice(0, index).some((row) => mayBeEdge(row, rows))) return at(index)
  }

  if (commented) return { titles: [], header: commented, headerRow: undefined, body: rows }

  if (first === rows.length) return headless
  const isHeader = options.header === 'yes' || isLikelyHeader(rows[first], rows.slice(first + 1))
  return isHeader ? at(first) : headless
}

export function noteTitles(titles: SampleRow[], notes: string[]): void {
  if (titles.length === 0) return
  const shown = examples(titles.map(({ fields }) => quote(fields.join(' ').trim())))
  notes.push(`Skipped ${counted(titles.length, 'title line')} (${shown}).`)
}

/** Columns that the user asks for by name show which row is the header. */
function holdsAskedNames({
  source,
  target,
  weight,
}: ReadingOptions): (fields: string[]) => boolean {
  const asked = [source, target, weight].flatMap((name) =>
    name === undefined || isWhole(name) ? [] : name.toLowerCase(),
  )
  return (fields) =>
    asked.length > 0 && asked.every((name) => fields.some((field) => field.toLowerCase() === name))
}

/** Whether one of the row's first two fields names a vertex in another row. */
function recurs(row: SampleRow, rows: SampleRow[], ends = [0, 1]): boolean {
  const names = ends.map((column) => row.fields[column]).filter(Boolean)
  return rows.some(
    (other) => other !== row && ends.some((end) => names.includes(other.fields[end])),
  )
}

/** `source target 5` is an edge below a header in a comment, or where other edges meet its ends. */
function isCertainHeader(row: SampleRow, rows: SampleRow[], isBelowHeader: boolean): boolean {
  const ends = certainEnds(row.fields)
  const third = row.fields[2] ?? ''
  if (!ends || !isNumber(third)) return ends !== undefined
  return isWhole(third) && !isBelowHeader && !recurs(row, rows, ends)
}

const isNumber = (text: string): boolean => isNumeric(text) || isFailedNumber(text)

function mayBeEdge(row: SampleRow, rows: SampleRow[]): boolean {
  const { fields } = row
  if (fields.length < 2 || fields.length !== usualCount(rows)) return false
  return recurs(row, rows) || fields.every(isNumeric) || isNumeric(fields[2] ?? '')
}

function commentedHeader(
  comment: string,
  table: Table,
  isAsked: (names: string[]) => boolean,
): string[] | undefined {
  const text = comment.replace(/^(columns|fields|format)\s*:/i, '')
  const width = usualCount(table.rows)
  return ([table.separator, ',', ' '] as const)
    .map((separator) => splitLine(text, separator))
    .find(
      (names) =>
        (names.length === width || table.rows.length === 0) &&
        !names.some(isNumeric) &&
        (isAsked(names) ||
          (names.length > 1 && names.every(isKindOfThing)) ||
          (namedEnds(names) ?? weightColumn(names, [0, 1])) !== undefined),
    )
}

/** A lone cell, or text that does not fit the columns below it. */
function isTitle(row: SampleRow | undefined, below: SampleRow[]): boolean {
  const width = usualCount(below)
  if (!row || width < 2) return false
  // NodeXL names groups of columns above the header.
  if (row.fields[0] === '' && row.fields[1] === '' && likelyEnds(below[0].fields)?.[0] === 0)
    return true
  const cells = row.fields.filter(Boolean)
  if (cells.length === 1) {
    // One number is a count. Several are an edge with the wrong separator.
    if (/^\d[\d\s.,;]*$/.test(cells[0])) return isWhole(cells[0]) && row.width === 1
    return !recurs(row, below)
  }
  if (row.fields.length === width || isNumeric(cells[0]) || recurs(row, below)) return false
  const [next, ...rest] = below
  const overNumbers = below.every(({ fields }) => isNumeric(fields[0]))
  // R leaves the column of row numbers without a name.
  if (row.fields.length === width - 1 && (hasRowNumbers(below, row) || likelyEnds(row.fields)))
    return false
  return overNumbers || isLikelyHeader(next, rest) || isTitleAbove(next, rest)
}

/** Whether the next row is a title too, by the one sign that needs no look further down. */
function isTitleAbove(row: SampleRow, below: SampleRow[]): boolean {
  return !isNumeric(row.fields[0]) && below.length > 1 && isLikelyHeader(below[0], below.slice(1))
}

/** R counts rows from 1. A filtered or sorted table keeps its old numbers, known by their quotes. */
export function hasRowNumbers(rows: SampleRow[], header: SampleRow | undefined): boolean {
  const numbers = rows.map(({ fields }) => fields[0])
  const areQuoted = header?.startsQuoted && rows.every(({ startsQuoted }) => startsQuoted)
  if (areQuoted) return numbers.every(isWhole) && new Set(numbers).size === rows.length
  return rows.length > 1 && numbers[0] === '1' && isCounting(numbers)
}

/** pandas calls columns without names 0, 1, …. That shows beside its index, or above text. */
function isPandasHeader(fields: string[], below: SampleRow[]): boolean {
  // A series with two levels of index, as from `stack()`.
  if (fields.join() === ',,0') return below.every((row) => row.fields[0] !== '')
  const hasIndex = fields[0] === ''
  const names = fields.slice(Number(hasIndex))
  if (names.length < 2 || names.some((name, column) => name !== String(column))) return false
  const firstColumn = columnValues(below, 0)
  return hasIndex ? firstColumn.length > 0 : below.length > 1 && !firstColumn.some(isNumeric)
}

function isLikelyHeader(row: SampleRow, below: SampleRow[]): boolean {
  const { fields } = row
  if (isPandasHeader(fields, below)) return true
  if (fields.length < 2 || fields.some((field) => field.startsWith('{'))) return false
  if (fields.some(isNumber)) return hasNumberedColumns(row, below)
  if (fields.length > 2 && weightColumn(fields, [0, 1]) !== undefined) return true
  const ends = likelyEnds(fields)
  if (recurs(row, below, ends)) return false
  const overNumbers = fields.map((_, column) => {
    const values = columnValues(below, column)
    return values.filter(isNumeric).length > 0.9 * values.length
  })
  if (below.length > 1 ? overNumbers.includes(true) : !overNumbers.includes(false)) return true
  if (!ends) return /^id$/i.test(fields[0]) || standsOut(fields, below)
  // node1 and node2 are vertices if there is a node3.
  const stem = /^(.*)1$/.exec(fields[ends[0]])?.[1]
  const isSibling = (name: string): boolean =>
    stem !== undefined && name.startsWith(stem) && isWhole(name.slice(stem.length))
  return below.length > 0 && !columnValues(below, ends[0]).some(isSibling)
}

/** Columns may be named by years, and pandas calls the values of a series 0. */
function hasNumberedColumns(row: SampleRow, below: SampleRow[]): boolean {
  const { fields } = row
  const numbers = fields.filter(isNumber)
  const names = fields.filter((field) => field !== '' && !isNumber(field))
  const first = fields.findIndex(isNumber)
  const isVertex = (name: string): boolean => below.some((other) => other.fields.includes(name))
  if (below.length === 0 || first < 2 || names.length < 2 || names.some(isVertex)) return false
  const areYears = numbers.every(isYear)
  if (areYears && !columnValues(below, first).some(isYear)) {
    if (new Set(numbers).size > 1 || standsOut(fields, below)) return true
  } else if (numbers.join() !== '0') return false
  const withoutNumbers = { ...row, fields: fields.slice(0, first) }
  const ends = below.map((other) => ({ ...other, fields: other.fields.slice(0, first) }))
  const hasIndex = fields[0] === '' && columnValues(below, 0).length > 0
  return hasIndex || isLikelyHeader(withoutNumbers, ends)
}

/** Whether the first two fields read like columns' names, unlike the names below. */
function standsOut(fields: string[], below: SampleRow[]): boolean {
  const pair = fields.slice(0, 2)
  const names = [0, 1].flatMap((column) => columnValues(below, column))
  if (
    names.length === 0 ||
    below.some((row) => row.fields.length > fields.length || row.width === 1)
  )
    return false
  if (pair.every(isKindOfThing)) return true
  if (pair.some(hasColumnWord) && !names.some(hasColumnWord)) return true
  const hasDigit = (name: string): boolean => /\d/.test(name)
  return below.length >= TELLING_ROWS && names.every(hasDigit) && !pair.some(hasDigit)
}
