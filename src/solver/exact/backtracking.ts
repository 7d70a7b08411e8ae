import { largestMagnitude, type Graph } from '../../graph/graph'
import {
  allCandidates,
  boundsIfChosen,
  colouringBound,
  keepAbove,
  leaders,
  worths,
  type Candidates,
} from './candidates'

/** The search recurses once for each member, and is hopeless long before this. */
export const LARGEST_BACKTRACKED_K = 200
/** What a step costs beside its vertices and edges. */
const STEP_WORK = 300

/** While more than this share of the candidates are hopeless, dropping them comes before any choice. */
const DROP_SHARE = 0.2
/** This share is tried before the bounds are worked out again. */
const BATCH_SHARE = 0.1

export interface Cutoff {
  /** Only a subgraph that is heavier than this matters. It may rise on the way. */
  ceiling(): number
  /** Such a subgraph, ascending. The ceiling must then rise to its weight, or the search give up. */
  found(members: Int32Array, weight: number): void
  /** Whether to give up, after so many visits to vertices and edges. */
  isSpent(work: number): boolean
}

/** More than the rounding error of any bound that the search compares. */
export function searchMargin(graph: Graph, k: number): number {
  return 16 * (graph.vertexCount + k * k) * k * k * Number.EPSILON * largestMagnitude(graph)
}

/** Goes through the k-subgraphs of a sparse graph, passing over all that counting shows to be too light. */
export class Backtracking {
  private work = 0
  private readonly root: Candidates
  private readonly chosen: number[] = []
  private cutoff!: Cutoff

  constructor(
    graph: Graph,
    private readonly k: number,
  ) {
    this.root = allCandidates(graph)
  }

  /** True if no subgraph is heavier than the last ceiling plus the margin; false if it gave up. */
  run(cutoff: Cutoff): boolean {
    this.cutoff = cutoff
    this.work = 0
    return this.choose(this.root, this.k, 0)
  }

  /** Tries the ways to add `size` of the candidates to those that are chosen, which weigh `weight`. */
  private choose(candidates: Candidates, size: number, weight: number): boolean {
    if (size === 1) return this.chooseLast(candidates, weight)
    for (;;) {
      const { gains, offsets } = candidates
      const count = gains.length
      if (this.cutoff.isSpent((this.work += STEP_WORK + 10 * count + offsets[count]))) return false
      const room = this.cutoff.ceiling() - weight
      if (leaders(worths(candidates, size), size).sum <= room) return true
      const others = worths(candidates, size - 1)
      const bounds = boundsIfChosen(candidates, others, size)
      const hopeless = bounds.reduce((sum, bound) => sum + +(bound <= room), 0)
      if (count - hopeless < size) return true
      if (hopeless <= count * DROP_SHARE) {
        const order = new Int32Array(count).map((_, u) => u)
        order.sort((u, v) => gains[v] - gains[u] || bounds[v] - bounds[u])
        if (colouringBound(candidates, size, order) <= room) return true
        // The least promising go first: few others remain with them.

        for (let u = 0; u < count; u++) if (bounds[u] <= room) others[u] = -Infinity
        for (const u of order.subarray(-(hopeless + Math.ceil(count * BATCH_SHARE))).reverse()) {
          if (bounds[u] <= room) continue
          others[u] = bounds[u] = -Infinity
          if (!this.take(candidates, u, others, size, weight)) return false
        }
      }
      candidates = keepAbove(candidates, bounds, room)
    }
  }

  /** Chooses u, and goes on with those of the `others` that can still be part of a heavier subgraph. */
  private take(
    from: Candidates,
    u: number,
    others: Float64Array,
    size: number,
    before: number,
  ): boolean {
    const { offsets, neighbours, weights } = from
    const [gains, scores] = [from.gains.slice(), others.slice()]
    for (let at = offsets[u]; at < offsets[u + 1]; at++) {
      gains[neighbours[at]] += weights[at]
      scores[neighbours[at]] += weights[at]
    }
    this.work += STEP_WORK + 4 * gains.length
    const weight = before + gains[u]
    const { sum, last } = leaders(scores, size - 1)
    const spare = weight + sum - this.cutoff.ceiling()
    if (!(spare > 0)) return true
    this.chosen.push(from.vertices[u])
    const rest = keepAbove({ ...from, gains }, scores, last - spare)
    const isDone = this.choose(rest, size - 1, weight)
    this.chosen.pop()
    return isDone
  }

  private chooseLast({ vertices, gains }: Candidates, weight: number): boolean {
    if (gains.length === 0) return true
    const best = gains.reduce((top, gain, u) => (gain > gains[top] ? u : top), 0)
    const total = weight + gains[best]
    if (total <= this.cutoff.ceiling()) return true
    this.cutoff.found(Int32Array.of(...this.chosen, vertices[best]).sort(), total)
    return total <= this.cutoff.ceiling()
  }
}
