import { matrixRows } from '../../drawing/matrix'
import { groupsIn, memberCount, memberEnds, type Network } from '../../drawing/network/network'
import type { View } from '../../preload/contract'
import { countOf, formatCount } from '../../report/figures'

const share = (shown: number, total: number, one: string, many: string): string =>
  shown < total
    ? `${formatCount(shown)} of ${countOf(total, one, many)}`
    : countOf(total, one, many)

/** Says what a view shows, and so what it leaves out. */
export function caption(network: Network, view: View): string {
  const { picture, drawnEdges } = network
  const { totalVertices, totalEdges, totalMembers } = picture
  const shown = view === 'network' ? picture.vertices.length : matrixRows(network).length
  const members = memberCount(picture)

  let text = `Showing ${share(shown, totalVertices, 'vertex', 'vertices')}`
  if (view === 'network') text += ` and ${share(drawnEdges.length, totalEdges, 'edge', 'edges')}`
  if (network.added && view === 'network')
    return `${text}, with ${countOf(network.added.length, 'vertex', 'vertices')} added`
  if (members < totalMembers) {
    return `${text}: the best-connected of the ${formatCount(totalMembers)} members`
  }
  const isInner = (edge: number): boolean => memberEnds(picture, edge) === 2
  const inner = [...picture.edges.weight.keys()].filter(isInner).length
  if (view === 'network' && drawnEdges.filter(isInner).length < inner) {
    return `${text}; the matrix has every edge of the subgraph`
  }
  if (shown === totalVertices) return text
  if (members === 0) return `${text}: the densest part`
  const [what, its] = groupsIn(picture).size > 1 ? ['groups', 'their'] : ['subgraph', 'its']
  return `${text}: the ${what}${shown > members ? ` and ${its} closest neighbours` : ''}`
}
