// How large, wide and faint vertices and edges are, in layout units. Cytoscape's style follows it.
import type { Picture } from '../../graph/picture'
import { clamp } from '../geometry'
import { groupInk, type Key } from '../inks'
import { groupOf, groupOfEdge, groupsIn, memberCount, type Network } from './network'

/** Members are large and equal, added vertices nearly so; the others grow with their degree. In layout units. */
export function vertexRadii({ picture, rings, added }: Network): number[] {
  const { vertices } = picture
  const members = memberCount(picture)
  const usual = clamp(62 / Math.sqrt(vertices.length), 4.5, 11)
  const room = Math.min(...rings.map((ring) => (2.4 * ring.radius) / ring.vertices.length))
  const memberRadius =
    rings.length > 0 ? clamp(room, 2.5, 12) : clamp(90 / Math.sqrt(members), 5.5, 12)
  const highest = Math.max(1, ...vertices.map(({ member, degree }) => (member ? 0 : degree)))
  return vertices.map(({ member, degree }, vertex) => {
    if (member) return memberRadius
    if (added?.includes(vertex)) return 1.2 * usual
    return (members > 0 ? 0.8 : 1.1) * usual * (0.55 + 0.75 * Math.sqrt(degree / highest))
  })
}

/** Widths as multiples of the mean weight's. Cytoscape is fast only with a few distinct styles. */
export const WIDTHS = [0.55, 0.75, 1, 1.6, 2.6]

/** Maps a weight to its place in `WIDTHS`. */
export function widthSteps({ edges }: Picture): (weight: number) => number {
  const mean = edges.weight.reduce((sum, value) => sum + Math.abs(value), 0) / edges.weight.length
  return (weight) =>
    clamp(2 + Math.round(Math.log2(Math.abs(weight) / mean) || 0), 0, WIDTHS.length - 1)
}

/** Inner edges lie within a group. */
export type EdgeKind = 'inner' | 'outer'

export const edgeKind = (picture: Picture, edge: number): EdgeKind =>
  groupOfEdge(picture, edge) === undefined ? 'outer' : 'inner'

/** The more line there is to draw, the thinner and fainter it is, so that it never clots. */
export function edgeLook(network: Network, kind: EdgeKind): { opacity: number; width: number } {
  const { picture, positions, drawnEdges } = network
  let length = 1
  for (const edge of drawnEdges) {
    if (edgeKind(picture, edge) !== kind) continue
    const [from, to] = [
      positions[picture.edges.source[edge]],
      positions[picture.edges.target[edge]],
    ]
    length += Math.hypot(from.x - to.x, from.y - to.y)
  }
  const background = kind === 'outer' && memberCount(picture) > 0
  return {
    opacity: clamp((background ? 85 : 125) / Math.sqrt(length), 0.1, background ? 0.45 : 0.6),
    width: kind === 'inner' ? clamp(240 / Math.sqrt(length), 0.55, 2) : 1,
  }
}

/** What the colours mean. A negative weight is a dashed line in the network, and a cell in the matrix. */
export function pictureLegend(picture: Picture, view: 'network' | 'matrix'): Key[] {
  const groups = [...groupsIn(picture).keys()]
  const alone = groups.every((group) => group === 0)
  const sign = view === 'network' ? 'dot' : 'square'
  const keys = groups.map((group): Key => ({
    label: alone ? 'Subgraph' : `Group ${group + 1}`,
    ink: groupInk(group),
    sign,
  }))
  if (groups.length > 0 && picture.vertices.some((vertex) => groupOf(vertex) === undefined)) {
    keys.push({ label: 'Others', ink: 'vertex', sign })
  }
  if (picture.edges.weight.some((weight) => weight < 0)) {
    keys.push({ label: 'Negative', ink: 'opposite', sign: view === 'network' ? 'dashed' : sign })
  }
  return keys
}
