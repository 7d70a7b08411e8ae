import { SubgraphCutter } from '../../graph/subgraph'
import { allVertices } from '../problem/problem'
import type { CoreCut } from './core'
import { LoadBalancer } from './loads'

/** The first level, and the lowest, as multiples of a member's share of the best weight. */
const LEVEL = { first: 1.05, lowest: 0.95 }
/** The level aims this far below the bound's share, so that the stand-ins do not hold the bound up. */
const LEEWAY = 0.025
/** A step raises the level by at most this share, and divides a row's appetite by at most e to this power. */
const STEP = { level: 0.02, appetite: 2.5 }
/** The first rounds even out what the rows take, down to this part of a member's share. */
const EVENING_ROUNDS = 3
const EVEN_SHARE = 0.03
const MOST_FILLING_ROUNDS = 30
/** An edge into the core can be shed, so it counts for only this part of its weight. */
const REBALANCING = { steps: 100, leaving: 0.3 }

/** An outer vertex that may be too heavy, and its edges into the core. */
interface Donor {
  load: number
  edges: number[]
}

/**
 * Shares the edges that leave a core which is too small to hold every heavy vertex. Each outer vertex
 * sheds its load above a level onto its neighbours in the core, in proportion to their appetites. A
 * share costs the bound only where the relaxation's y is positive, so those rows lose their appetite.
 */
export class Border {
  private readonly donors: Donor[]
  private readonly appetites: Float64Array
  /** What each row has taken. */
  private readonly taken: Float64Array
  private level: number

  constructor(
    private readonly cut: CoreCut,
    private readonly bestShare: number,
  ) {
    const { rows, split, vertices } = cut
    rebalanceOutside(cut, LEVEL.lowest * bestShare)
    const loads = cut.loads()
    const donors = new Map<number, Donor>()
    split.tails.forEach((tail, edge) => {
      const head = split.heads[edge]
      if (rows[tail] < 0 === rows[head] < 0) return
      const outer = rows[tail] < 0 ? tail : head
      if (loads[outer] <= LEVEL.lowest * bestShare) return
      const donor = donors.get(outer) ?? { load: loads[outer], edges: [] }
      donors.set(outer, donor)
      donor.edges.push(edge)
    })
    this.donors = [...donors.values()]
    this.appetites = new Float64Array(vertices.length).fill(1)
    this.taken = new Float64Array(vertices.length)
    this.level = LEVEL.first * bestShare
    this.shed()
    // Hubs would take the most.
    for (let round = 0; round < EVENING_ROUNDS; round++) {
      this.taken.forEach(
        (taken, row) => (this.appetites[row] /= 1 + taken / (EVEN_SHARE * bestShare)),
      )
      this.shed()
    }
  }

  /** What the shares and the stand-ins add to the objective at this y. */
  burden(y: Float64Array): number {
    return y.reduce((sum, share, row) => sum + share * (this.taken[row] ?? this.level), 0)
  }

  /** A step against the gradient of the bound, which is y. `boundShare` is the bound over k. */
  adapt(y: Float64Array, boundShare: number): void {
    const { appetites, bestShare } = this
    const aim = Math.min((1 - LEEWAY) * boundShare, (1 + STEP.level) * this.level)
    this.level = aim > LEVEL.lowest * bestShare ? aim : LEVEL.lowest * bestShare
    for (let row = 0; row < appetites.length; row++) {
      const share = Math.min(Math.max(y[row], 0), 1) || 0
      appetites[row] = Math.max(appetites[row] * Math.exp(-STEP.appetite * share), 1e-100)
    }
    this.shed()
  }

  private shed(): void {
    const { rows, split } = this.cut
    const { tails, heads, weights, shares } = split
    const rowAt = (edge: number): number => Math.max(rows[tails[edge]], rows[heads[edge]])
    this.taken.fill(0)

    for (const { load, edges } of this.donors) {
      const excess = load - this.level

      // An edge gives the part rate·appetite of its weight, or all of it.
      let rate = 0
      for (let round = 0; round < MOST_FILLING_ROUNDS; round++) {
        let [full, rest] = [0, 0]
        for (const edge of edges) {
          const appetite = this.appetites[rowAt(edge)]
          if (rate * appetite >= 1) full += weights[edge]
          else rest += appetite * weights[edge]
        }
        if (rest === 0 || !((excess - full) / rest > rate)) break
        rate = (excess - full) / rest
      }
      for (const edge of edges) {
        const given = weights[edge] * Math.min(rate * this.appetites[rowAt(edge)], 1)
        shares[edge] = rows[tails[edge]] >= 0 ? given : weights[edge] - given
        this.taken[rowAt(edge)] += given
      }
    }
  }
}

/** Evens out the edges among the outer vertices whose load exceeds `heavy`: those they cannot shed. */
function rebalanceOutside(cut: CoreCut, heavy: number): void {
  const { graph } = cut.problem
  const { rows, split } = cut
  const loads = cut.loads()
  const isHeavy = (vertex: number): boolean => rows[vertex] < 0 && loads[vertex] > heavy
  const vertices = allVertices(graph).filter(isHeavy)
  const among = new SubgraphCutter(graph).induce(vertices)
  const loops = among.loops.map((loop, place) => {
    const vertex = vertices[place]
    for (let at = graph.offsets[vertex]; at < graph.offsets[vertex + 1]; at++) {
      if (rows[graph.neighbours[at]] >= 0)
        loop += 2 * REBALANCING.leaving * Math.max(graph.weights[at], 0)
    }
    return loop
  })
  const balancer = new LoadBalancer({ ...among, loops })
  for (let step = 0; step < REBALANCING.steps; step++) balancer.step()
  // Both splits list their edges in the same order.
  for (let edge = 0, own = 0; edge < split.shares.length; edge++) {
    if (isHeavy(split.tails[edge]) && isHeavy(split.heads[edge]))
      split.shares[edge] = balancer.shares[own++]
  }
}
