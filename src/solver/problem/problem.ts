import type { Graph } from '../../graph/graph'
import { SubgraphCutter } from '../../graph/subgraph'
import { addUp, roundUp } from './upward'

/** Maximise constant + ½yᵀAy over the k-subgraphs of `graph`. */
export interface Problem {
  graph: Graph
  k: number
  constant: number
}

/** The subgraphs that hold all of `taken`, and otherwise only vertices of `free`. Both ascend. */
export interface Restriction {
  taken: Int32Array
  free: Int32Array
}

/**
 * A case as a problem on its free vertices. Taking v adds ½A_vv and its edges to other taken vertices
 * to the constant, and 2·A_vj to each A_jj. Sums are rounded up, as the verifier rounds them.
 */
export function restrict({ graph, k, constant }: Problem, { taken, free }: Restriction): Problem {
  if (free.length === graph.vertexCount) return { graph, k, constant }
  const { offsets, neighbours, weights } = graph
  const loops = graph.loops.slice()
  for (const vertex of taken) {
    constant = addUp(constant, loops[vertex] / 2)
    for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
      loops[neighbours[at]] = addUp(loops[neighbours[at]], 2 * weights[at])
    }
  }
  const rest = new SubgraphCutter({ ...graph, loops }).induce(free)
  return { graph: rest, k: k - taken.length, constant }
}

/** A bound on the problem, from one on its graph alone. */
export function withConstant({ constant }: Problem, bound: number): number {
  return constant === 0 ? bound : roundUp(bound + constant)
}

/** The subgraph that a case's taken vertices make with the free ones at `places`, ascending. */
export function membersOf({ taken, free }: Restriction, places: Int32Array): Int32Array {
  const members = new Int32Array(taken.length + places.length)
  members.set(taken)
  places.forEach((place, index) => (members[taken.length + index] = free[place]))
  return members.sort()
}

export const allVertices = ({ vertexCount }: Graph): Int32Array =>
  new Int32Array(vertexCount).map((_, vertex) => vertex)
