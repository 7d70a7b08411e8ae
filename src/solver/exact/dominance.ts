import { ExactSum } from '../../graph/exact-sum'
import type { Graph } from '../../graph/graph'
import type { Instance } from '../bounds/core'
import type { Restriction } from '../problem/problem'

const [GONE, TAKEN, FREE] = [0, 1, 2]

/**
 * A free vertex dominates another if it can replace it in any subgraph without a loss: it adds as much to the
 * taken ones, and has at least its weight to each other free one. So the part that lacks the first needs
 * neither. Without this, leaving out one author of a paper, or one stand-in, would only bring in the next.
 */
export class Dominance {
  private readonly roles: Uint8Array
  private readonly toLeader: Float64Array

  constructor(
    private readonly graph: Graph,
    { taken, free }: Restriction,
    private readonly onCore: Partial<Pick<Instance, 'core' | 'doubts'>> = {},
  ) {
    this.roles = new Uint8Array(graph.vertexCount).fill(GONE)
    this.toLeader = new Float64Array(graph.vertexCount)
    for (const vertex of taken) this.roles[vertex] = TAKEN
    for (const vertex of free) this.roles[vertex] = FREE
  }

  /** Those of the free `candidates` that `leader` dominates. */
  among(candidates: Int32Array, leader: number): Int32Array {
    const { roles, toLeader } = this
    const { offsets, neighbours, weights } = this.graph
    let negatives = 0
    for (let at = offsets[leader]; at < offsets[leader + 1]; at++) {
      if (roles[neighbours[at]] === FREE)
        negatives += +((toLeader[neighbours[at]] = weights[at]) < 0)
    }
    const dominated = candidates.filter((vertex) => {
      if (vertex === leader) return false
      // Each negative edge of the leader needs one that is no lighter.
      let matched = +(toLeader[vertex] < 0)
      for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
        const other = neighbours[at]
        if (roles[other] !== FREE || other === leader) continue
        if (weights[at] > toLeader[other]) return false
        matched += +(toLeader[other] < 0)
      }
      return (
        matched === negatives &&
        this.addGain(this.addGain(new ExactSum(), leader, 1), vertex, -1).value >=
          this.doubt(leader, vertex)
      )
    })
    for (let at = offsets[leader]; at < offsets[leader + 1]; at++) toLeader[neighbours[at]] = 0
    return dominated
  }

  /** A verifier works out a core's loads itself, so a tie may fall the other way. Stand-ins descend for it too. */
  private doubt(leader: number, vertex: number): number {
    const { core, doubts } = this.onCore
    if (!core || !doubts || (leader >= core.vertices.length && leader < vertex)) return 0
    return doubts[leader] + doubts[vertex]
  }

  private addGain(sum: ExactSum, vertex: number, sign: number): ExactSum {
    const { offsets, neighbours, weights, loops } = this.graph
    for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
      if (this.roles[neighbours[at]] === TAKEN) sum.add(sign * weights[at])
    }
    return sum.add((sign * loops[vertex]) / 2)
  }
}
