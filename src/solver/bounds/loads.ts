import { degree, sharedArray, type Graph } from '../../graph/graph'
import type { Shares } from '../problem/evidence'
import { sumUp } from '../problem/upward'

/** The positive edges, and each tail's share: from 0 to the weight. */
export interface Split {
  tails: Int32Array
  heads: Int32Array
  weights: Float64Array
  shares: Float64Array
}

/**
 * A split of each positive edge's weight between its two ends. A vertex's load is its shares plus
 * half its loop. A subgraph weighs no more than its members' loads, so for any split the k largest
 * loads add up to a bound. Balancing lowers it: accelerated projected gradient steps on Σ load².
 */
export class LoadBalancer implements Split {
  readonly tails: Int32Array
  readonly heads: Int32Array
  readonly weights: Float64Array
  readonly shares: Float64Array
  /** The shares carried on by momentum, and the loads that they give. */
  private readonly ahead: Float64Array
  private loadsAhead: Float64Array
  private spareLoads: Float64Array
  /** The edges that are balanced, and how many of them each vertex has. */
  private readonly free: Int32Array
  private readonly degrees: Int32Array
  private steps = 0

  /** Each vertex of the `fringe` in turn takes all its remaining edges, for good. */
  constructor(
    private readonly graph: Graph,
    fringe: Int32Array = new Int32Array(),
  ) {
    const { vertexCount, offsets, neighbours, weights, loops } = graph
    const count = weights.reduce((sum, weight) => sum + +(weight > 0), 0) / 2
    this.tails = new Int32Array(count)
    this.heads = new Int32Array(count)
    this.weights = new Float64Array(count)
    this.degrees = new Int32Array(vertexCount)
    let edge = 0
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
        if (weights[at] <= 0 || neighbours[at] < vertex) continue
        this.tails[edge] = vertex
        this.heads[edge] = neighbours[at]
        this.weights[edge++] = weights[at]
      }
    }
    const turns = new Int32Array(vertexCount).fill(vertexCount)
    fringe.forEach((vertex, turn) => (turns[vertex] = turn))
    this.shares = new Float64Array(count)
    const free = new Int32Array(count)
    let freeCount = 0
    for (edge = 0; edge < count; edge++) {
      const [tail, head] = [this.tails[edge], this.heads[edge]]
      const lead = Math.sign(turns[head] - turns[tail])
      this.shares[edge] = ((1 + lead) / 2) * this.weights[edge]
      if (lead !== 0) continue
      free[freeCount++] = edge
      this.degrees[tail]++
      this.degrees[head]++
    }
    this.free = free.subarray(0, freeCount)
    this.ahead = this.shares.slice()
    this.loadsAhead = this.loads()
    this.spareLoads = new Float64Array(loops.length)
  }

  step(): void {
    const {
      tails,
      heads,
      weights,
      shares,
      ahead,
      loadsAhead,
      free,
      degrees,
      spareLoads: next,
    } = this
    const momentum = this.steps / (this.steps + 3)
    for (let vertex = 0; vertex < next.length; vertex++) next[vertex] = this.graph.loops[vertex] / 2
    for (let place = 0; place < free.length; place++) {
      const edge = free[place]
      const tail = tails[edge]
      const head = heads[edge]
      // 1/(sum of degrees) is a safe step: that is the absolute row sum of the Hessian.
      const slope = (loadsAhead[tail] - loadsAhead[head]) / (degrees[tail] + degrees[head])
      const share = Math.min(Math.max(ahead[edge] - slope, 0), weights[edge])
      const carried = share + momentum * (share - shares[edge])
      shares[edge] = share
      ahead[edge] = carried
      next[tail] += carried
      next[head] += weights[edge] - carried
    }
    this.spareLoads = loadsAhead
    this.loadsAhead = next
    this.steps++
  }

  /** Takes over a split that needs no more steps. */
  adopt(shares: Shares): void {
    this.shares.set(shares)
  }

  /** A copy of the shares in shared memory, which any number of events can carry at no cost. */
  split(): Shares {
    const copy = sharedArray(Float64Array, this.shares.length)
    copy.set(this.shares)
    return copy
  }

  loads(): Float64Array {
    return loadsOf(this.graph, this)
  }
}

/** Each load, rounded up. The edges between vertices that have one of the `rows` do not count. */
export function loadsOf(graph: Graph, split: Split, rows?: Int32Array): Float64Array {
  const { tails, heads, weights, shares } = split
  const carried = new Float64Array(graph.vertexCount)
  for (let edge = 0; edge < tails.length; edge++) {
    const tail = tails[edge]
    const head = heads[edge]
    if (rows !== undefined && rows[tail] >= 0 && rows[head] >= 0) continue
    carried[tail] += shares[edge]
    carried[head] += weights[edge] - shares[edge]
  }
  return carried.map((sum, vertex) => {
    const own = graph.loops[vertex] / 2
    return sum === 0 ? own : sumUp(sum + own, sum + Math.abs(own), degree(graph, vertex) + 2)
  })
}
