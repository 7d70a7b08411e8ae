import type { Picture } from '../../graph/picture'
import { groupOfEdge, memberEnds, strengthScale } from './network'

/** How many edges a view has room for: within the groups, and elsewhere. */
export interface EdgeLimits {
  inner: number
  outer: number
}

/** Always the same way (Lehmer's generator), so that a picture always gets the same layout. */
function shuffled(items: number[]): number[] {
  let lot = 2024
  const lots = items.map((item) => ({ item, lot: (lot = (lot * 48271) % (2 ** 31 - 1)) }))
  return lots.sort((a, b) => a.lot - b.lot).map(({ item }) => item)
}

/**
 * The edges, those that best show the structure first. Each vertex ranks its own edges: those to
 * members first, then by weight and by how alike their ends are. An edge takes the better of its
 * two ranks, so any head of the list keeps the groups together and leaves no vertex out.
 */
export function rankEdges(picture: Picture, alike: Float64Array[]): number[] {
  const { source, target, weight } = picture.edges
  const strength = strengthScale(picture)
  const worth = weight.map(
    (value, edge) =>
      2 * memberEnds(picture, edge) + strength(value) * alike[source[edge]][target[edge]],
  )
  // Ties fall at random, or a clique would be drawn as a fan from its first vertices.
  const edges = shuffled([...weight.keys()]).sort((a, b) => worth[b] - worth[a])
  const seen = new Int32Array(picture.vertices.length)
  const rank = new Int32Array(weight.length)
  for (const edge of edges) rank[edge] = Math.min(seen[source[edge]]++, seen[target[edge]]++)
  return edges.sort((a, b) => rank[a] - rank[b])
}

/**
 * The groups' own edges come last, to lie on top. If they are too many, the sample is an even
 * one: any other would make one side look denser than it is.
 */
export function edgesToDraw(picture: Picture, ranked: number[], most: EdgeLimits): number[] {
  const inner = ranked.filter((edge) => groupOfEdge(picture, edge) !== undefined)
  const outer = ranked.filter((edge) => groupOfEdge(picture, edge) === undefined)
  return [...outer.slice(0, most.outer), ...shuffled(inner).slice(0, most.inner)]
}
