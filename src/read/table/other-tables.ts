/** Tables that would pass for an edge list, and give a graph that nobody meant. */
import { words } from './column-names'
import type { Grid } from './grid'
import { ContentError, quote, unsupportedFormat } from '../messages'
import {
  columnValues,
  isCounting,
  isFailedNumber,
  isNumeric,
  isTimestamp,
  type SampleRow,
} from '../text/sample'

const SENTENCE_WORDS = 5
const HEADER_NO = 'If each line is an edge as it stands, use --header no.'

/** For rows without a header. */
export function refuseOtherLists(body: SampleRow[]): void {
  const all = (holds: (first: string, last: string) => boolean): boolean =>
    body.every(({ fields }) => holds(fields[0], fields[fields.length - 1]))
  if (isProse(body)) {
    throw new ContentError(`it looks like prose, not like a list of edges. ${HEADER_NO}`)
  }
  if (body.length === 1 && isRowOfLabels(body[0].fields)) {
    throw new ContentError(
      'it seems to be cut short: its only row looks like a header or the labels of a matrix. ' +
        'If the row is an edge, use --header no.',
    )
  }
  if (all((first) => first.endsWith(':')) || isNeighbourLists(body)) {
    throw new ContentError(
      "it seems to list all of a vertex's neighbours on one line. Save it with one edge on each line.",
    )
  }
  if (all((first, last) => /^[([{][^)\]}]*$/.test(first) && /[)\]}],?$/.test(last))) {
    throw new ContentError(`its edges stand in brackets. Remove the brackets. ${HEADER_NO}`)
  }
  if (all((_, last) => last.endsWith(';'))) {
    throw new ContentError(`its lines end in a semicolon. Remove the semicolons. ${HEADER_NO}`)
  }
  if (body.every(({ fields, width }) => fields.length === 1 && width > 1)) {
    throw new ContentError(
      `an edge needs two vertices, but the row holds only ${quote(body[0].fields[0])}. ` +
        'Remove the separator at the end of each line.',
      body[0].line,
    )
  }
}

/** For rows without a header or a weight, whose names may hold spaces. `next` follows the ends. */
export function refuseUnclearWords({ body, separator, width }: Grid, next: number): void {
  const values = columnValues(body, next)
  if (separator !== ' ' || width <= next + 1 || (values.length > 0 && values.every(isTimestamp)))
    return
  if (body.every(({ fields }) => fields.length === width)) {
    throw new ContentError(
      `it has ${width} words, and it is unclear which name the two vertices. ` +
        'Separate the columns by commas or tabs, or add a header row that names the columns source and target.',
      body[0].line,
    )
  }
}

/** For a header that does not name the edges' ends. */
export function refuseOtherTables(header: string[]): void {
  const names = header.map(words)
  if (names[0] === 'id' && /^(label|name)$/.test(names[1])) {
    throw new ContentError(
      'it looks like a table of vertices, not of edges: its columns are an id and a name. ' +
        'Open the table that has the columns source and target.',
    )
  }
  if (names.includes('shared name')) {
    throw unsupportedFormat(
      'a Cytoscape table without columns for the source and the target',
      'Export the network itself, as SIF, GraphML or Cytoscape JSON.',
    )
  }
}

/** More than two cells, with an empty corner, or numbered, or with no value of an edge among them. */
function isRowOfLabels([corner, ...labels]: string[]): boolean {
  const isValue = (text: string): boolean =>
    isNumeric(text) || isFailedNumber(text) || isTimestamp(text) || text.startsWith('{')
  if (labels.length < 2) return false
  return (
    corner === '' || (labels.length > 2 && isCounting(labels)) || !labels.slice(1).some(isValue)
  )
}

/** Prose has phrases of small words, and hardly any phrase occurs twice. */
function isProse(body: SampleRow[]): boolean {
  const isSentence = ({ fields }: SampleRow): boolean => {
    const line = fields.join(' ')
    const all = line.split(/\s+/)
    const small = all.filter((word) => /^\p{Ll}/u.test(word))
    if (fields.some(isNumeric)) return false
    const isLong = all.length >= Math.max(SENTENCE_WORDS, fields.length + 2)
    const isClosed = all.length >= SENTENCE_WORDS - 1 && /(^| )\p{Ll}+[.!?]$/u.test(line)
    return isClosed || (isLong && 2 * small.length > all.length)
  }
  const names = body.flatMap(({ fields }) => fields.slice(0, 2))
  return (
    2 * body.filter(isSentence).length > body.length && new Set(names).size > 0.9 * names.length
  )
}

/** Rows of many lengths, whose third fields are vertices as well. */
function isNeighbourLists(body: SampleRow[]): boolean {
  const vertices = new Set([0, 1].flatMap((column) => columnValues(body, column)))
  return (
    new Set(body.map(({ fields }) => fields.length)).size > 3 &&
    columnValues(body, 2).some((name) => vertices.has(name))
  )
}
