/** Without a header, any two columns of text read as edges. These notes point out what is in doubt. */
import type { ArcList } from '../listing/arc-list'
import { isKindOfThing, type ColumnPair } from './column-names'
import type { Grid } from './grid'
import { quote } from '../messages'
import { columnValues, isNumeric, isWhole, type SampleRow } from '../text/sample'

/** In fewer rows, it is no surprise that the edges share no vertex. */
const TELLING_ROWS = 3

/** A first row of words that occur nowhere else may be a header with names of its own. */
export function noteUnknownHeader(
  first: SampleRow,
  { count, sources, targets }: ArcList,
  notes: string[],
): void {
  if (count < 2 || first.fields.slice(0, 2).some(isNumeric)) return
  const isEnd = (vertex: number): boolean => vertex === sources[0] || vertex === targets[0]
  for (let at = 1; at < count; at++) if (isEnd(sources[at]) || isEnd(targets[at])) return
  notes.push(mayBeHeader(first))
}

/** pandas calls its columns 0, 1, 2, and writes every value of a column of fractions with a point. */
export function noteNumberedHeader([first, ...below]: SampleRow[], notes: string[]): void {
  const hasPoints =
    below.length >= TELLING_ROWS && below.every(({ fields }) => fields[2]?.includes('.'))
  if (first.fields.join() === '0,1,2' && hasPoints) notes.push(mayBeHeader(first))
}

function mayBeHeader({ line, fields }: SampleRow): string {
  const names = fields.slice(0, 4).map(quote).join(', ')
  return `Read line ${line} (${names}) as an edge. If it is a header, use --header yes.`
}

export function noteSeparateEdges(edges: number, vertices: number, notes: string[]): void {
  if (edges >= TELLING_ROWS && vertices === 2 * edges) {
    notes.push('Each edge has two vertices of its own. Check that the file is a list of edges.')
  }
}

/** Users and films, say, are often both numbered from 1. */
export function noteTwoModes(
  { header: names = [], body }: Grid,
  [source, target]: ColumnPair,
  notes: string[],
): void {
  const kinds = [names[source] ?? '', names[target] ?? '']
  const sources = new Set(columnValues(body, source))
  const shared = columnValues(body, target).find((id) => isWhole(id) && sources.has(id))
  if (shared === undefined || !kinds.every(isKindOfThing)) return
  notes.push(
    `Took equal ids under ${kinds.map(quote).join(' and ')}, such as ${quote(shared)}, for one vertex. ` +
      'If this is a two-mode network, make "% bip" its first line.',
  )
}
