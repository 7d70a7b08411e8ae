import type { Graph } from '../../graph/graph'
import { nthLargest } from '../../graph/selection'
import type { Random } from '../problem/random'

/** The first and the last temperature, in standard deviations of a gain. */
const [HOT, COLD] = [0.3, 0.06]
/** A flip that loses this many temperatures is not even drawn for. */
const HOPELESS = 8
/** In temperatures for each vertex too many: what it costs at once, and how far a sweep moves the price. */
const [STIFFNESS, DRIFT] = [0.05, 0.02]

/**
 * Simulated annealing by single flips. The size is free, but a member must pay a price that rises with
 * size − k. Where k is large, it settles the subgraph's rough shape far sooner than swaps do.
 */
export class Annealing {
  private readonly gains: Float64Array
  /** +1 for an outsider and −1 for a member: what a flip does to the size. */
  private readonly signs: Int8Array
  private readonly k: number
  private excess: number
  /** Vertices and edges visited so far. */
  work = 0

  constructor(
    private readonly graph: Graph,
    start: Int32Array,
    private readonly random: Random,
  ) {
    this.gains = graph.loops.map((loop) => loop / 2)
    this.signs = new Int8Array(graph.vertexCount).fill(1)
    this.k = start.length
    this.excess = -this.k
    for (const vertex of start) this.flip(vertex)
  }

  /** About as many vertices as the start's k, ascending. */
  run(sweeps: number, interrupted: () => boolean): Int32Array {
    const { gains, signs, k } = this
    const deviation = gainDeviation(this.graph, k)
    // A further member raises the gains by about the members' mean weight, which the slope must outweigh.
    let inner = 0
    gains.forEach((gain, v) => (inner += signs[v] < 0 ? gain - this.graph.loops[v] / 2 : 0))
    const cohesion = Math.max(inner / k ** 2, 0)
    let price = nthLargest(gains.slice(), k)
    for (let sweep = 0; sweep < sweeps && deviation > 0 && !interrupted(); sweep++) {
      const temperature = deviation * (HOT + ((COLD - HOT) * sweep) / sweeps)
      this.sweep(temperature, price, cohesion + STIFFNESS * temperature)
      price += DRIFT * temperature * Math.max(-10, Math.min(this.excess, 10))
    }
    return Int32Array.from(signs.keys()).filter((vertex) => signs[vertex] < 0)
  }

  /** The Metropolis rule for the weight less price·excess + ½·slope·excess². */
  private sweep(temperature: number, price: number, slope: number): void {
    const { gains, signs, random } = this
    for (let vertex = 0; vertex < gains.length; vertex++) {
      const change = signs[vertex] * (gains[vertex] - price - slope * this.excess) - slope / 2
      if (change < -HOPELESS * temperature) continue
      if (change > 0 || random.next() < Math.exp(change / temperature)) this.flip(vertex)
    }
    this.work += 2 * gains.length
  }

  private flip(vertex: number): void {
    const { gains } = this
    const { offsets, neighbours, weights } = this.graph
    const sign = this.signs[vertex]
    this.signs[vertex] = -sign
    this.excess += sign
    const end = offsets[vertex + 1]
    for (let at = offsets[vertex]; at < end; at++) gains[neighbours[at]] += sign * weights[at]
    this.work += (end - offsets[vertex]) >> 1
  }
}

/** The standard deviation of a sum of k of a row's n entries, drawn by lot: σ·√(k(n − k)/n). */
function gainDeviation({ vertexCount: n, weights }: Graph, k: number): number {
  let [sum, squares] = [0, 0]
  for (let at = 0; at < weights.length; at++) {
    sum += weights[at]
    squares += weights[at] ** 2
  }
  const pairs = n * (n - 1)
  return Math.sqrt(((squares / pairs - (sum / pairs) ** 2) * k * (n - k)) / n)
}
