import { ContentError } from '../messages'
import { RowScanner, type Separator } from './row-scanner'

export const SAMPLE_BYTES = 1 << 17
const SAMPLE_ROWS = 1000

/** The start of what is left of a file. */
export interface Excerpt {
  bytes: Buffer
  firstLine: number
  /** Whether the file ends here. */
  complete: boolean
}

export interface SampleRow {
  line: number
  /** Without empty ones at the end. */
  fields: string[]
  /** With them. */
  width: number
  /** How many blank lines come between the row before and this one. */
  blanksBefore: number
  startsQuoted: boolean
}

/** The first rows as strings, to decide on. Comments and blank rows are left out. */
export interface Sample {
  rows: SampleRow[]
  /** Whether these are all the rows of the file. */
  complete: boolean
}

export function takeSample(excerpt: Excerpt, separator: Separator): Sample {
  const scanner = new RowScanner()
  scanner.setSeparator(separator)
  scanner.nextLine = excerpt.firstLine
  scanner.load(Buffer.from(excerpt.bytes), excerpt.complete)
  const rows: SampleRow[] = []
  let blanksBefore = 0
  try {
    while (scanner.next()) {
      if (rows.length === SAMPLE_ROWS) return { rows, complete: false }
      if (scanner.count === 0) blanksBefore++
      if (scanner.count === 0 || scanner.isComment) continue
      const { line, width, startsQuoted } = scanner
      rows.push({ line, fields: scanner.texts(), width, blanksBefore, startsQuoted })
      blanksBefore = 0
    }
  } catch (error) {
    // The separator may be the wrong one. If not, reading will meet the same fault.
    if (error instanceof ContentError) return { rows, complete: false }
    throw error
  }
  return { rows, complete: excerpt.complete }
}

export function splitLine(line: string, separator: Separator): string[] {
  const excerpt = { bytes: Buffer.from(line), firstLine: 1, complete: true }
  return takeSample(excerpt, separator).rows[0]?.fields ?? []
}

/** The most common number of fields; of equally common ones, that of the later rows. */
export function usualCount(rows: SampleRow[]): number {
  const votes = new Map([[0, 0]])
  let usual = 0
  for (const { fields } of rows) {
    const vote = (votes.get(fields.length) ?? 0) + 1
    if (vote >= (votes.get(usual) ?? 0)) usual = fields.length
    votes.set(fields.length, vote)
  }
  return usual
}

/** A column's values, without the empty ones. */
export function columnValues(rows: SampleRow[], column: number): string[] {
  return rows.map(({ fields }) => fields[column]).filter(Boolean)
}

export const isWhole = (text: string): boolean => /^\d+$/.test(text)

/** With a decimal point or a decimal comma. */
export const isNumeric = (text: string): boolean =>
  /^[+\-−]?(\d+([.,]\d*)?|[.,]\d+)([ed][+-]?\d+)?$/i.test(text)

const MISSING_NUMBER = /^([+-]?(nan|inf|infinity|∞)|n\/?a|null|none|#\S+)$/i
const DRESSED_NUMBER = /^[-+(\s$€£]{0,4}\d[\d.,'\s]{0,40}[%$€£)]{0,2}$/

/** Stands where a number should: a value that is missing, infinite, or dressed as money. */
export function isFailedNumber(text: string): boolean {
  return MISSING_NUMBER.test(text) || DRESSED_NUMBER.test(text)
}

/** A date or a time of day; or Unix time from 1980 to 2100, in seconds or their thousandth parts. */
export function isTimestamp(text: string): boolean {
  if (/^(\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d\d?:\d\d)(\b|T)/.test(text)) return true
  if (/^(19|20)\d\d(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])$/.test(text)) return true
  const value = Number(text)
  return [1, 1e3, 1e6, 1e9].some((unit) => value >= 3.15e8 * unit && value < 4.11e9 * unit)
}

/** 0, 1, 2, … or 1, 2, 3, … */
export function isCounting(labels: string[]): boolean {
  return [0, 1].some((first) => labels.every((label, index) => label === String(first + index)))
}

export const isYear = (text: string): boolean => /^(1[89]|20)\d\d$/.test(text)
