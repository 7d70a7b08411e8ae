import type { Network } from '../../drawing/network/network'
import { formatCount, formatWeight } from '../../report/figures'
import { hiddenNeighbours } from './expansion'

/** What a card says of the vertex at this place in the picture. */
export function vertexFacts(
  { picture }: Network,
  vertex: number,
  weighted?: boolean,
): Record<string, string> {
  const { degree, innerDegree, innerWeight } = picture.vertices[vertex]
  const facts: Record<string, string> = { 'Edges in all': formatCount(degree) }
  if (picture.totalMembers > 0) {
    facts['Edges to members'] = formatCount(innerDegree)
    if (weighted) facts['Their weight'] = formatWeight(innerWeight)
  }
  const unseen = hiddenNeighbours(picture, vertex)
  if (unseen > 0) facts['Neighbours hidden'] = formatCount(unseen)
  return facts
}
