/** A table's columns before they have a meaning: their names, their number, and how users pick one. */
import { ContentError, counted, quote } from '../messages'
import type { ReadingOptions } from '../reading-options'
import type { Separator } from '../text/row-scanner'
import { isNumeric, isWhole, usualCount, type SampleRow } from '../text/sample'
import { words } from './column-names'
import { hasRowNumbers, type TableParts } from './header'

export interface Grid {
  /** A name for each column, if the table has a header. */
  header: string[] | undefined
  body: SampleRow[]
  separator: Separator
  width: number
  /** The first column in use, since a table need not start in its sheet's first. */
  first: number
}

export function findGrid(
  { header: given, headerRow, body }: TableParts,
  separator: Separator,
  notes: string[],
): Grid {
  if (given) {
    const header = completeHeader(given, headerRow, body, notes)
    return { header, body, separator, width: header.length, first: 0 }
  }
  const startsWeighted = body[0]?.fields.length === 3 && isNumeric(body[0].fields[2])
  const isFull = ({ fields, width }: SampleRow): boolean => fields.length === width
  // The last column may be empty in most rows.
  const fullWidth = body.every(({ width }) => width === body[0].width)
    ? body.find(isFull)?.width
    : 0
  const width = Math.max(startsWeighted ? 3 : 2, usualCount(body), fullWidth ?? 0)
  const first = body.length > 0 ? Math.min(...body.map((row) => row.fields.findIndex(Boolean))) : 0
  return { header: undefined, body, separator, width, first }
}

/** R leaves the column of row numbers without a name. */
function completeHeader(
  given: string[],
  headerRow: SampleRow | undefined,
  body: SampleRow[],
  notes: string[],
): string[] {
  if (body.length === 0 || body.some(({ fields }) => fields.length !== given.length + 1))
    return given
  if (hasRowNumbers(body, headerRow)) {
    notes.push('Took the first column, which the header lacks, for row numbers.')
    return ['', ...given]
  }
  if (body.length <= 2) return given
  throw new ContentError(
    `the header names ${counted(given.length, 'column')}, but the rows have ${given.length + 1}. ` +
      'Add the missing name, such as id or weight.',
    headerRow?.line,
  )
}

/** The column that an option names, by its name or by its number from 1. */
export function askedColumn(
  { header = [], width }: Grid,
  options: ReadingOptions,
  role: 'source' | 'target' | 'weight',
): number | undefined {
  const asked = options[role]
  if (asked === undefined) return undefined
  const exact = header.indexOf(asked)
  const named =
    exact >= 0 ? exact : header.findIndex((name) => name && words(name) === words(asked))
  if (named >= 0) return named
  if (isWhole(asked) && Number(asked) >= 1 && Number(asked) <= width) return Number(asked) - 1
  const known =
    header.length > 0
      ? `Its columns are ${header.slice(0, 20).map(quote).join(', ')}.`
      : `It has ${counted(width, 'column')}, numbered from 1, and no header.`
  throw new ContentError(`it has no column ${quote(asked)} to take the ${role}s from. ${known}`)
}
