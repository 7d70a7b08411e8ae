import type { VertexRow } from '../../preload/contract'
import { countOf } from '../../report/figures'
import { shorten } from '../../report/visible-text'

const LONGEST_NAME = 40

export const quoted = (name: string): string => `“${shorten(name, LONGEST_NAME)}”`

/** A group need not be connected, which surprises whoever asked for the one around a vertex. */
export function strandedPins(members: VertexRow[], include: string[] = []): string | undefined {
  if (members.length <= include.length) return undefined
  const stranded = members.filter(({ name, innerDegree }) => !innerDegree && include.includes(name))
  if (stranded.length === 0) return undefined
  const subject =
    stranded.length === 1
      ? `${quoted(stranded[0].name)} has`
      : `${countOf(stranded.length, 'included vertex', 'included vertices')} have`
  return `${subject} no edge to another member. For a group around a vertex, also include some of its neighbours, or exclude members of this one.`
}
