import type { Picture } from '../../graph/picture'
import { memberCount, memberEnds, strengthScale } from './scene'

/** Cytoscape crawls past a few thousand edges, and more would only make mud. */
const MOST_EDGES = 2500
/** Around a subgraph, the other edges are only context. */
const MOST_OUTER_EDGES = 900

/**
 * The edges, those that best show the structure first. Each vertex ranks its own edges by weight
 * and by how alike their ends are, and an edge takes the better of its two ranks. So any head of
 * the list keeps the groups together and leaves no vertex out.
 */
export function rankEdges(picture: Picture, alike: Float64Array[]): number[] {
  const { source, target, weight } = picture.edges
  const strength = strengthScale(picture)
  const worth = weight.map((value, edge) => strength(value) * alike[source[edge]][target[edge]])
  // Ties fall at random, or a clique would be drawn as a fan from its first vertices.
  const lot = weight.map(() => Math.random())
  const edges = Array.from(weight.keys()).sort((a, b) => worth[b] - worth[a] || lot[a] - lot[b])
  const seen = new Int32Array(picture.vertices.length)
  const rank = new Int32Array(weight.length)
  for (const edge of edges) rank[edge] = Math.min(seen[source[edge]]++, seen[target[edge]]++)
  return edges.sort((a, b) => rank[a] - rank[b])
}

/** The subgraph's own edges have first call, and come last so that they lie on top. */
export function edgesToDraw(picture: Picture, ranked: number[]): number[] {
  const inner = ranked.filter((edge) => memberEnds(picture, edge) === 2)
  const outer = ranked.filter((edge) => memberEnds(picture, edge) < 2)
  const outerRoom = memberCount(picture) > 0 ? MOST_OUTER_EDGES : MOST_EDGES
  return [...outer.slice(0, outerRoom), ...inner.slice(0, MOST_EDGES)]
}
