import type { Graph } from '../../graph/graph'
import { peelingOrder } from '../../graph/peeling'
import { SubgraphCutter } from '../../graph/subgraph'

/** The heaviest subgraph known of each size up to k. It steers the plan, and proves nothing. */
export class Profile {
  readonly weights: Float64Array
  /** The subgraph of size j is the first j of `orders[j]`. */
  private readonly orders: Int32Array[] = []
  private readonly cutter: SubgraphCutter

  constructor(
    private readonly graph: Graph,
    readonly k: number,
  ) {
    this.weights = new Float64Array(k + 1).fill(-Infinity, 1)
    this.cutter = new SubgraphCutter(graph)
  }

  membersOf(size: number): Int32Array {
    return this.orders[size].slice(0, size).sort()
  }

  /** Takes in a subgraph, and those that peeling it and growing it give. */
  absorb(members: Int32Array): void {
    const { offsets, neighbours, weights, loops } = this.graph
    const peeled = peelingOrder(this.cutter.induce(members)).reverse()
    const order = new Int32Array(this.k)
    // What each vertex next to the subgraph would add; −∞ for a member.
    const gains = new Float64Array(loops.length)
    const isNear = new Uint8Array(loops.length)
    const near: number[] = []
    for (let size = 1, weight = 0; size <= this.k; size++) {
      let next = size <= members.length ? members[peeled[size - 1]] : -1
      if (next < 0) {
        let best = -Infinity
        for (const v of near)
          if (gains[v] + loops[v] / 2 > best) [next, best] = [v, gains[v] + loops[v] / 2]
        if (next < 0) next = gains.findIndex((gain) => gain > -Infinity)
      }
      order[size - 1] = next
      weight += gains[next] + loops[next] / 2
      gains[next] = -Infinity
      for (let at = offsets[next]; at < offsets[next + 1]; at++) {
        gains[neighbours[at]] += weights[at]
        if (!isNear[neighbours[at]]) isNear[neighbours[at]] = +!!near.push(neighbours[at])
      }
      if (weight > this.weights[size]) [this.weights[size], this.orders[size]] = [weight, order]
    }
  }
}
