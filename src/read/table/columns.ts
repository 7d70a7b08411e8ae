import type { ReadingOptions } from '../reading-options'
import { findWeightKey } from './attribute-keys'
import {
  certainEnds,
  isPlaceholder,
  likelyEnds,
  weightColumn,
  words,
  type ColumnPair,
} from './column-names'
import { endsByPosition, endsUnderHeader } from './guessed-ends'
import { hasRowNumbers, isFailedNumber, type TableParts } from './header'
import { ContentError, counted, examples, quote } from '../messages'
import type { Separator } from '../text/row-scanner'
import {
  columnValues,
  isNumeric,
  isTimestamp,
  isWhole,
  usualCount,
  type SampleRow,
} from '../text/sample'
import { unusedNote } from './unused-fields'

const HEADER_HINT = 'add a header row that names the columns source and target'
/** Fewer different values may rise by chance, or in a list that is sorted by weight. */
const TELLING_TIMES = 30

/** Which fields of an edge list's rows hold what. */
export interface Columns {
  /** Empty if there is no header. */
  names: string[]
  source: number
  target: number
  weight: number | undefined
  /** Set if the rest of the row is networkx's `{'weight': 2}`. */
  attributes?: { weightKey: string | undefined }
  /** A row with fewer or more fields is broken. */
  fewest: number
  most: number
}

export function chooseColumns(
  parts: TableParts,
  separator: Separator,
  options: ReadingOptions,
  notes: string[],
): Columns {
  return parts.header
    ? byHeader(parts.header, parts, options, notes)
    : byPosition(parts.body, separator, options, notes)
}

function byHeader(
  given: string[],
  { body, headerRow }: TableParts,
  options: ReadingOptions,
  notes: string[],
): Columns {
  // R leaves the column of row numbers without a name.
  const shifted = body.every(({ fields }) => fields.length === given.length + 1)
  const header =
    body.length > 0 && shifted && hasRowNumbers(body, headerRow) ? ['', ...given] : given
  if (header !== given)
    notes.push('Took the first column, which the header lacks, for row numbers.')
  else if (shifted && body.length > 2) {
    throw new ContentError(
      `the header names ${counted(given.length, 'column')}, but the rows have ${given.length + 1}. ` +
        'Add the missing name, such as id or weight.',
      headerRow?.line,
    )
  }
  const named = certainEnds(header) ?? likelyEnds(header)
  const asked = findColumn(options, 'weight', header)
  const [source, target] = chooseEnds(
    options,
    header,
    () => named ?? endsUnderHeader(header, body, asked),
  )
  const third = Math.max(source, target) + 1
  const isUnnamed = isPlaceholder(header[third] ?? '') && holdsWeights(columnValues(body, third))
  const found = asked ?? weightColumn(header, [source, target]) ?? (isUnnamed ? third : undefined)
  const weight = options.unweighted ? undefined : checkWeightColumn(found, [source, target])

  const label = (column: number): string => quote(header[column])
  const unused = [...header.keys()].filter(
    (column) => header[column] !== '' && ![source, target, found].includes(column),
  )
  if (!named && (options.source === undefined || options.target === undefined)) {
    notes.push(
      `Read the header's columns ${label(source)} and ${label(target)} as the edges' ends.`,
    )
  }
  if (unused.length > 0) {
    const numeric = unused.find((column) => isNumeric(body[0]?.fields[column] ?? ''))
    const [taken, candidate] = [weight, options.unweighted ? undefined : numeric].map((column) =>
      column === undefined ? undefined : header[column],
    )
    const names = unused.map((column) => header[column])
    notes.push(unusedNote('column', names, taken, candidate))
  } else if (isUnnamed && weight !== undefined)
    notes.push(`Took the weights from ${label(weight)}.`)
  return {
    names: header,
    source,
    target,
    weight,
    fewest: 0,
    most: header.length,
  }
}

/** The columns that the user asks for, and the `usual` ones in place of those left open. */
function chooseEnds(
  options: ReadingOptions,
  columns: string[] | number,
  usual: () => ColumnPair,
): ColumnPair {
  const source = findColumn(options, 'source', columns)
  const target = findColumn(options, 'target', columns)
  if (source !== undefined && source === target) {
    throw new ContentError(`column ${source + 1} cannot be both the source and the target.`)
  }
  if (source !== undefined && target !== undefined) return [source, target]
  const [first, second] = usual()
  return [
    source ?? (first === target ? second : first),
    target ?? (second === source ? first : second),
  ]
}

function byPosition(
  body: SampleRow[],
  separator: Separator,
  options: ReadingOptions,
  notes: string[],
): Columns {
  const startsWeighted = body[0]?.fields.length === 3 && isNumeric(body[0].fields[2])
  const isFull = ({ fields, width }: SampleRow): boolean => fields.length === width
  // The last column may be empty in most rows.
  const fullWidth = body.every(({ width }) => width === body[0].width)
    ? body.find(isFull)?.width
    : 0
  const width = Math.max(startsWeighted ? 3 : 2, usualCount(body), fullWidth ?? 0)
  // A table need not start in a sheet's first column.
  const first = body.length > 0 ? Math.min(...body.map((row) => row.fields.findIndex(Boolean))) : 0
  const isChosen = options.source !== undefined || options.target !== undefined
  const [source, target] = chooseEnds(options, width, () =>
    isChosen || options.weight !== undefined
      ? [first, first + 1]
      : endsByPosition(body, first, notes),
  )
  const third = Math.max(source, target) + 1
  const values = columnValues(body, third)
  if (values.length > 0 && values.every((value) => value.startsWith('{'))) {
    const weightKey = findWeightKey(body, separator, options, notes)
    const weight = weightKey === undefined ? undefined : third
    return {
      names: [],
      source,
      target,
      weight,
      attributes: { weightKey },
      fewest: 0,
      most: Infinity,
    }
  }

  const asked = findColumn(options, 'weight', width)
  const isTime = values.length > 0 && values.every(isTimestamp)
  const found = asked ?? (width > third && holdsWeights(values) ? third : undefined)
  const weight = options.unweighted ? undefined : checkWeightColumn(found, [source, target])

  const isText = found === undefined && !isTime && !options.unweighted
  if (isText && !isChosen && separator === ' ' && width > third + 1 && isEvenly(body, width)) {
    throw new ContentError(
      `it has ${width} words, and it is unclear which name the two vertices. ` +
        `Separate the columns by commas or tabs, or ${HEADER_HINT}.`,
      body[0].line,
    )
  }
  const unused = [...Array(width).keys()].filter(
    (column) => column >= first && ![source, target, found].includes(column),
  )
  if (isTime && asked === undefined && !options.unweighted) {
    notes.push(
      `Column ${third + 1} looks like timestamps, so the edges have no weights. ` +
        `To take it as the weight, use --weight ${third + 1}.`,
    )
    unused.splice(unused.indexOf(third), 1)
  }
  if (weight !== undefined && asked === undefined && risesLikeTime(values)) {
    notes.push(
      `Took the weights from column ${third + 1}, though it only rises. If it is a time, use --unweighted.`,
    )
  }
  if (unused.length > 0) {
    const numbers = examples(unused.map((column) => String(column + 1)))
    const ignored = `${unused.length > 1 ? 'columns' : 'column'} ${numbers}`
    if (weight === undefined) notes.push(`Ignored ${ignored}.`)
    else notes.push(`Took the weights from column ${weight + 1}; ignored ${ignored}.`)
  }
  const [fewest, most] = options.unweighted ? [0, Math.max(width, third + 1)] : [width, width]
  return { names: [], source, target, weight, fewest, most }
}

function holdsWeights(values: string[]): boolean {
  return (
    !values.every(isTimestamp) && values.some((text) => isNumeric(text) || isFailedNumber(text))
  )
}

/** Some files count seconds from their first event, which no range tells from a weight. */
function risesLikeTime(values: string[]): boolean {
  return (
    new Set(values).size >= TELLING_TIMES &&
    values.every((text, row) => isWhole(text) && Number(text) >= Number(values[row - 1] ?? 0))
  )
}

function isEvenly(body: SampleRow[], width: number): boolean {
  return body.every(({ fields }) => fields.length === width)
}

/** `columns` is the header, or the number of columns where there is none. */
function findColumn(
  options: ReadingOptions,
  role: 'source' | 'target' | 'weight',
  columns: string[] | number,
): number | undefined {
  const asked = options[role]
  if (asked === undefined) return undefined
  const header = typeof columns === 'number' ? [] : columns
  const width = typeof columns === 'number' ? columns : columns.length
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

function checkWeightColumn(column: number | undefined, ends: ColumnPair): number | undefined {
  if (column !== undefined && ends.includes(column)) {
    throw new ContentError(`column ${column + 1} names vertices, so it cannot be the weight.`)
  }
  return column
}
