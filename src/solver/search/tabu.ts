import { largestMagnitude, type Graph } from '../../graph/graph'
import type { Random } from '../problem/random'

/** Clock reads are spaced by about this many vertex visits. */
const VISITS_BETWEEN_CHECKS = 200_000

/**
 * Tabu search over swaps. A move adds the best outsider and drops the worst member, in either order;
 * a vertex that has moved stays put for a few moves. Each move scans all vertices, so the graph
 * should be a small one.
 */
export class TabuSearch {
  /** What each vertex adds, or would add: half its loop and its edges to members. */
  private readonly gains: Float64Array
  /** The k members, then the outsiders. */
  private readonly order: Int32Array
  private readonly frozenUntil: Int32Array
  /** Gains closer than this are ties, so that rounding noise steers nothing. */
  private readonly noise: number
  private size: number
  private weight = 0
  private move = 0
  /** Vertices and edges visited so far. */
  work = 0

  constructor(
    private readonly graph: Graph,
    start: Int32Array,
    private readonly random: Random,
  ) {
    this.gains = graph.loops.map((loop) => loop / 2)
    this.order = new Int32Array(graph.vertexCount).map((_, vertex) => vertex)
    this.frozenUntil = new Int32Array(graph.vertexCount)
    this.noise = 1e-12 * largestMagnitude(graph)
    this.size = 0
    // `start` ascends, so each of its vertices is still in its own place when its turn comes.
    for (const vertex of start) this.add(vertex)
  }

  /** The best subgraph seen, ascending, once `patience` moves in a row have found no better one. */
  run(patience: number, interrupted: () => boolean): Int32Array {
    const { order, random, size: k } = this
    const best = order.slice(0, k)
    const outsiders = order.length - k
    if (outsiders === 0) return best.sort()
    const longestOut = Math.min(3 + random.below(20), outsiders >> 1)
    const longestIn = Math.min(2 + random.below(8), k >> 1)
    const drop = (): void => this.drop(this.pick(0, this.size, -1), 1 + random.below(longestOut))
    const add = (): void =>
      this.add(this.pick(this.size, order.length, 1), 1 + random.below(longestIn))

    let bestWeight = this.weight
    let nextCheck = this.work + VISITS_BETWEEN_CHECKS
    for (let lastGain = 0; this.move - lastGain < patience; this.move++) {
      if (random.next() < 0.5) {
        add()
        drop()
      } else {
        drop()
        add()
      }
      if (this.weight > bestWeight + k * this.noise) {
        bestWeight = this.weight
        best.set(order.subarray(0, k))
        lastGain = this.move
      }
      if (this.work < nextCheck) continue
      if (interrupted()) break
      nextCheck = this.work + VISITS_BETWEEN_CHECKS
    }
    return best.sort()
  }

  /** The place of the free vertex with the largest sign·gain; ties are drawn by lot. */
  private pick(from: number, to: number, sign: number): number {
    const { gains, order, frozenUntil, noise, move } = this
    let chosen = -1
    let best = -Infinity
    let ties = 0
    for (let place = from; place < to; place++) {
      const vertex = order[place]
      const score = sign * gains[vertex]
      if (score < best - noise || frozenUntil[vertex] > move) continue
      if (score > best + noise) {
        best = score
        ties = 1
        chosen = place
      } else if (this.random.next() * ++ties < 1) chosen = place
    }
    this.work += to - from
    return chosen >= 0 ? chosen : from + this.random.below(to - from)
  }

  private add(place: number, tenure = 0): void {
    this.cross(place, this.size++, 1, tenure)
  }

  private drop(place: number, tenure: number): void {
    this.cross(place, --this.size, -1, tenure)
  }

  /** Moves the vertex at `place` to the `border` between members and outsiders, and across it. */
  private cross(place: number, border: number, sign: number, tenure: number): void {
    const { gains, order } = this
    const { offsets, neighbours, weights } = this.graph
    const vertex = order[place]
    order[place] = order[border]
    order[border] = vertex
    this.frozenUntil[vertex] = this.move + tenure
    this.weight += sign * gains[vertex]
    const end = offsets[vertex + 1]
    for (let at = offsets[vertex]; at < end; at++) gains[neighbours[at]] += sign * weights[at]
    this.work += end - offsets[vertex]
  }
}
