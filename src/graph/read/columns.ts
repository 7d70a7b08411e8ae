import type { ReadingOptions } from '../reading-options'
import { certainEnds, likelyEnds, weightColumn, words, type ColumnPair } from './column-names'
import { hasRowNumbers, isFailedNumber, type TableParts } from './header'
import { ContentError, counted, examples, quote } from './messages'
import { refuseOtherTables } from './other-lists'
import type { Separator } from './row-scanner'
import { columnValues, isNumeric, isWhole, usualCount, type SampleRow } from './sample'

const HEADER_HINT = 'add a header row that names the columns source and target'

/** Which fields of an edge list's rows hold what. */
export interface Columns {
  /** Empty if there is no header. */
  names: string[]
  source: number
  target: number
  weight: number | undefined
  /** Whether the rest of the row, from `weight` on, is networkx's `{'weight': 2}`. */
  attributeKey: string | undefined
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
    ? byHeader(parts.header, parts.body, options, notes)
    : byPosition(parts.body, separator, options, notes)
}

function byHeader(
  given: string[],
  body: SampleRow[],
  options: ReadingOptions,
  notes: string[],
): Columns {
  // R leaves the column of row numbers without a name.
  const shifted = body.every(({ fields }) => fields.length === given.length + 1)
  const header = body.length > 1 && shifted && hasRowNumbers(body) ? ['', ...given] : given
  const named = certainEnds(header) ?? likelyEnds(header)
  const asked = findColumn(options, 'weight', header)
  const [source, target] = chooseEnds(options, header, () => named ?? guessEnds(header, asked))
  const found = asked ?? weightColumn(header, [source, target])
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
    const list = `${counted(unused.length, 'column')} (${examples(unused.map(label))})`
    const numeric = unused.find((column) => isNumeric(body[0]?.fields[column] ?? ''))
    if (weight !== undefined) notes.push(`Took the weights from ${label(weight)}; ignored ${list}.`)
    else if (numeric === undefined || options.unweighted) notes.push(`Ignored ${list}.`)
    else notes.push(`Ignored ${list}. To take weights from one, use --weight ${label(numeric)}.`)
  }
  return {
    names: header,
    source,
    target,
    weight,
    attributeKey: undefined,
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

/** The first two columns that are not the weight or the row's own number. */
function guessEnds(header: string[], asked: number | undefined): ColumnPair {
  const names = header.map(words)
  refuseOtherTables(header)
  const weight = asked ?? weightColumn(header)
  if (header.length - Number(weight !== undefined) < 2) {
    throw new ContentError(
      `an edge needs two vertices, but the header has only ${header.map(quote).join(' and ')}.`,
    )
  }
  const free = [...header.keys()].filter((column) => header[column] !== '' && column !== weight)
  const likely = free.filter((column) => !/^((edge )?id|index|no|nr|)$/.test(names[column]))
  const [source, target] = [likely, free].find(({ length }) => length > 1) ?? [0, 1]
  return [source, target]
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
  const [source, target] = chooseEnds(options, width, () => [first, first + 1])
  const isChosen = options.source !== undefined || options.target !== undefined
  const third = Math.max(source, target) + 1
  const values = columnValues(body, third)
  if (values.length > 0 && values.every((value) => value.startsWith('{'))) {
    return withAttributes(body, [source, target], options)
  }

  const asked = findColumn(options, 'weight', width)
  const isTime = values.length > 0 && values.every(isTimestamp)
  const isWeight = width > third && !isTime && values.some((v) => isNumeric(v) || isFailedNumber(v))
  const found = asked ?? (isWeight ? third : undefined)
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
  if (unused.length > 0) {
    const numbers = examples(unused.map((column) => String(column + 1)))
    const ignored = `${unused.length > 1 ? 'columns' : 'column'} ${numbers}`
    if (weight === undefined) notes.push(`Ignored ${ignored}.`)
    else notes.push(`Took the weights from column ${weight + 1}; ignored ${ignored}.`)
  }
  const [fewest, most] = options.unweighted ? [0, Math.max(width, third + 1)] : [width, width]
  return { names: [], source, target, weight, attributeKey: undefined, fewest, most }
}

function withAttributes(
  body: SampleRow[],
  [source, target]: ColumnPair,
  options: ReadingOptions,
): Columns {
  const attributeKey = options.weight ?? 'weight'
  const weighted = body.some(({ fields }) => fields.join(' ').includes(`'${attributeKey}':`))
  if (options.weight !== undefined && !weighted) {
    throw new ContentError(`its edges have no attribute ${quote(attributeKey)}.`)
  }
  const weight = weighted && !options.unweighted ? Math.max(source, target) + 1 : undefined
  return { names: [], source, target, weight, attributeKey, fewest: 0, most: Infinity }
}

function isEvenly(body: SampleRow[], width: number): boolean {
  return body.every(({ fields }) => fields.length === width)
}

/** A date or a time of day; or Unix time from 1980 to 2100, in seconds or their thousandth parts. */
function isTimestamp(text: string): boolean {
  if (/^(\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d\d?:\d\d)(\b|T)/.test(text)) return true
  if (/^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])$/.test(text)) return true
  const value = Number(text)
  return [1, 1e3, 1e6, 1e9].some((unit) => value >= 3.15e8 * unit && value < 4.11e9 * unit)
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
