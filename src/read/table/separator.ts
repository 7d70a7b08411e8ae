import { SEPARATORS, type SeparatorName } from '../reading-options'
import { certainEnds } from './column-names'
import type { Separator } from '../text/row-scanner'
import {
  columnValues,
  isNumeric,
  isWhole,
  splitLine,
  takeSample,
  type Excerpt,
  type Sample,
  type SampleRow,
} from '../text/sample'

/** Of those that split equally many rows, the first is the least likely to be part of a field. */
const DELIMITERS = ['\t', ';', ',', '|'] as const

const CHARACTERS: Record<SeparatorName, Separator> = {
  comma: ',',
  semicolon: ';',
  tab: '\t',
  space: ' ',
  pipe: '|',
}

export const MAX_TITLE_ROWS = 10

export interface Table extends Sample {
  separator: Separator
}

export function separatorName(separator: Separator): SeparatorName | undefined {
  return SEPARATORS.find((name) => CHARACTERS[name] === separator)
}

/**
 * Finds what separates the columns, and returns the first rows split by it. `comment` is the last
 * comment above them.
 */
export function splitTable(excerpt: Excerpt, comment = '', asked?: SeparatorName): Table {
  const split = (separator: Separator): Table => ({ separator, ...takeSample(excerpt, separator) })
  if (asked) return split(CHARACTERS[asked])
  const spaced = split(' ')
  const [delimited] = DELIMITERS.filter((delimiter) => excerpt.bytes.includes(delimiter))
    .map(split)
    .sort((a, b) => shareSplit(b) - shareSplit(a))
  if (!delimited || shareSplit(delimited) === 0) return spaced
  if (fitsHeader(delimited, comment) || spaced.rows.length === 0) return delimited
  if (shareSplit(delimited) < 0.5) return shareSplit(spaced) > 0 ? spaced : delimited
  return readsBetterSpaced(spaced, delimited) ? spaced : delimited
}

function shareSplit({ rows }: Sample): number {
  return rows.filter(({ width }) => width > 1).length / Math.max(1, rows.length)
}

function isEven(rows: SampleRow[], usual = rows[0].width): boolean {
  return rows.every(({ width }) => width === usual)
}

function fitsHeader({ rows, separator }: Table, comment: string): boolean {
  const commented = splitLine(comment, separator)
  if (certainEnds(commented)) return isEven(rows, commented.length)
  const header = rows.slice(0, MAX_TITLE_ROWS + 1).findIndex(({ fields }) => certainEnds(fields))
  return header >= 0 && isEven(rows.slice(header))
}

function readsBetterSpaced(spaced: Table, delimited: Table): boolean {
  const { separator } = delimited
  const namesAreWhole = ({ fields }: SampleRow): boolean =>
    fields.length > 1 && !fields[0].includes(separator) && !fields[1].includes(separator)
  // a b 1,5   or   a b⇥1.5   or   a b {'weight': 1, 'year': 2001}
  const hasValues = ({ fields }: SampleRow): boolean =>
    fields.length > 2 && (fields[2].startsWith('{') || fields.slice(2).every(isNumeric))
  const [first, ...rest] = spaced.rows
  const hasHeader = first.fields.length > 2 && rest.length > 0
  const body = hasHeader ? rest : spaced.rows
  const spansColumns = delimited.rows.some(({ fields }) => fields[0].includes(' '))
  const fitsSpaces = spansColumns && body.every((row) => namesAreWhole(row) && hasValues(row))
  if (fitsSpaces && (separator !== '\t' || areWordsVertices(body))) return true
  // Tabs that only line the columns up, or that take turns with spaces.
  const hasGaps = delimited.rows.some(({ fields }) => fields.includes(''))
  const isTitle =
    !isNumeric(first.fields[0]) &&
    !rest.some(({ fields }) => fields.some((name) => first.fields.includes(name)))
  const takesTurns = !isEven(delimited.rows.slice(isTitle ? 1 : 0), delimited.rows.at(-1)?.width)
  return separator === '\t' && isEven(spaced.rows) && (hasGaps || takesTurns)
}

/** Whether `Ann Lee⇥5` is rather an edge with a weight than one from Ann Lee to 5. */
function areWordsVertices(rows: SampleRow[]): boolean {
  const firsts = new Set(columnValues(rows, 0))
  return (
    (isEven(rows) &&
      rows.some(({ fields: [, second, value] }) => firsts.has(second) || !isWhole(value))) ||
    rows.every(({ fields }) => fields.every(isNumeric))
  )
}
