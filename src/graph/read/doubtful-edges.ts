/** Without a header, any two columns of text read as edges. These checks catch those that are not. */
import type { ArcList } from './arc-list'
import { ContentError, quote } from './messages'
import { isNumeric, type SampleRow } from './sample'

const SENTENCE_WORDS = 5
/** In fewer rows, it is no surprise that the edges share no vertex. */
const TELLING_ROWS = 3

/** Prose has phrases of small words, and hardly any phrase occurs twice. */
export function refuseProse(body: SampleRow[]): void {
  const isSentence = ({ fields }: SampleRow): boolean => {
    const words = fields.join(' ').split(/\s+/)
    const small = words.filter((word) => /^\p{Ll}/u.test(word))
    return (
      words.length >= Math.max(SENTENCE_WORDS, fields.length + 2) &&
      2 * small.length > words.length &&
      !fields.some(isNumeric)
    )
  }
  const names = body.flatMap(({ fields }) => fields.slice(0, 2))
  if (
    2 * body.filter(isSentence).length > body.length &&
    new Set(names).size > 0.9 * names.length
  ) {
    throw new ContentError(
      'it looks like prose, not like a list of edges. If each line is an edge, use --header no.',
    )
  }
}

/** A first row of words that occur nowhere else may be a header with names of its own. */
export function noteUnknownHeader(
  first: SampleRow,
  { count, sources, targets }: ArcList,
  notes: string[],
): void {
  if (count < 2 || first.fields.some(isNumeric)) return
  const isEnd = (vertex: number): boolean => vertex === sources[0] || vertex === targets[0]
  for (let at = 1; at < count; at++) if (isEnd(sources[at]) || isEnd(targets[at])) return
  const names = first.fields.slice(0, 4).map(quote).join(', ')
  notes.push(`Read line ${first.line} (${names}) as an edge. If it is a header, use --header yes.`)
}

export function noteSeparateEdges(edges: number, vertices: number, notes: string[]): void {
  if (edges >= TELLING_ROWS && vertices === 2 * edges) {
    notes.push('Each edge has two vertices of its own. Check that the file is a list of edges.')
  }
}
