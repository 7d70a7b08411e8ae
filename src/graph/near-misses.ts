import { vertexName, type Graph, type LoadedGraph } from './graph'
import { indicesByScore } from './selection'
import { tiedVertex, tiesTo, type TiedVertex } from './ties'
import { verticesNamed } from './vertex-lookup'

/** An outsider, with the best swap that would bring it in. */
export interface NearMiss extends TiedVertex {
  /** The weight that the swap costs: 0 for a tie, and below 0 if it would be a gain. */
  loss: number
  replaces: { id: number; name: string }
}

/**
 * The `limit` outsiders whose best swap loses least, the least loss first. No swap brings in a
 * vertex of `exclude` or drops one of `include`.
 */
export function nearMisses(
  loaded: LoadedGraph,
  members: Int32Array,
  limit: number,
  { include = [], exclude = [] }: { include?: string[]; exclude?: string[] } = {},
): NearMiss[] {
  const { graph, names } = loaded
  const ties = tiesTo(graph, members)
  const worth = (vertex: number): number => ties.innerWeight[vertex] + graph.loops[vertex] / 2
  const kept = new Set(verticesNamed(names, include))
  const droppable = members.filter((vertex) => !kept.has(vertex))
  const { cost, dropped } = cheapestDrops(graph, droppable, worth)

  // Swapping v in for u gains worth(v) − worth(u) − A_uv.
  const gain = cost.map((least, vertex) =>
    ties.member[vertex] ? -Infinity : worth(vertex) - least,
  )
  for (const vertex of verticesNamed(names, exclude)) gain[vertex] = -Infinity
  return indicesByScore(gain, limit)
    .filter((vertex) => gain[vertex] > -Infinity)
    .map((vertex) => ({
      ...tiedVertex(loaded, ties, vertex),
      loss: cost[vertex] - worth(vertex),
      replaces: { id: dropped[vertex], name: vertexName(names, dropped[vertex]) },
    }))
}

/** For each vertex v, the least worth(u) + A_uv over `droppable` u, and that u. */
function cheapestDrops(
  { vertexCount, offsets, neighbours, weights }: Graph,
  droppable: Int32Array,
  worth: (vertex: number) => number,
): { cost: Float64Array; dropped: Int32Array } {
  const cost = new Float64Array(vertexCount).fill(Infinity)
  const dropped = new Int32Array(vertexCount)
  const offer = (vertex: number, member: number, edge: number): void => {
    if (worth(member) + edge >= cost[vertex]) return
    cost[vertex] = worth(member) + edge
    dropped[vertex] = member
  }
  // Of the members that are not v's neighbours, only the one of least worth matters.
  const ranked = droppable.toSorted((a, b) => worth(a) - worth(b))
  const firstStranger = new Int32Array(vertexCount)
  ranked.forEach((member, rank) => {
    for (let at = offsets[member]; at < offsets[member + 1]; at++) {
      offer(neighbours[at], member, weights[at])
      if (firstStranger[neighbours[at]] === rank) firstStranger[neighbours[at]]++
    }
  })
  firstStranger.forEach((rank, vertex) => {
    if (rank < ranked.length) offer(vertex, ranked[rank], 0)
  })
  return { cost, dropped }
}
