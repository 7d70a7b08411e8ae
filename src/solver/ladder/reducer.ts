import { largestMagnitude, type Graph } from '../../graph/graph'
import { remnantOf, type Remnant } from './remnant'
import { dropWeakEdges, dropWeakVertices, type Demand, type Meter } from './rules'
import { LARGEST_TRUSS_ORDER, truss } from './truss'

/** A pass over the edges that drops less than this share of them is the last. */
const LEAST_YIELD = 0.05
/** Where sums are not exact, the slope is lowered by this share of their terms. */
const MARGIN = 1e-9
/** The edge rule is given up after this much work on one graph. What is left by then is still valid. */
const MOST_WORK = 4e8
/** A core is cut for a slope that is lower by this share. */
const LEEWAY = 0.15
/** Earlier results are kept up to this many edges in all. */
const MOST_KEPT_EDGES = 4e6

interface Result extends Demand {
  remnant: Remnant
  /** The rules on bits hold for larger sets too, given a higher slope. The general ones hold only up to this size. */
  largestSize: number
}

/** Reduces one graph for many demands, each from the smallest earlier result that it can start from. */
export class Reducer implements Meter {
  work = 0
  /** What all positive edges weigh; 0 if they differ. */
  private readonly unit: number
  private readonly margin: number
  private kept: Result[] = []

  constructor(
    private readonly graph: Graph,
    private readonly peeled: Int32Array,
    private readonly peeledLoads: Float64Array,
    hasExactSums: boolean,
    private readonly largestTruss = LARGEST_TRUSS_ORDER,
  ) {
    const first = graph.weights.find((weight) => weight > 0) ?? 0
    this.unit = graph.weights.some((weight) => weight > 0 && weight !== first) ? 0 : first
    this.margin = hasExactSums ? 0 : MARGIN * largestMagnitude(graph)
  }

  /** Some of the graph that holds every set of at most `size` whose members each contribute more than `slope`. */
  reduce(asked: Demand): Remnant {
    const { size } = asked
    const slope = asked.slope - this.margin * size
    const known = this.kept.find((earlier) => earlier.size === size && earlier.slope === slope)
    return (known ?? this.keep(this.applyRules(this.startFor({ size, slope }), { size, slope })))
      .remnant
  }

  private startFor(demand: Demand): Result {
    const [smallest] = this.kept
      .filter((earlier) => this.serves(earlier, demand))
      .sort((a, b) => a.remnant.neighbours.length - b.remnant.neighbours.length)
    // The demands that follow are much like this one, and a somewhat larger core serves them too.
    const slope = demand.slope - LEEWAY * Math.abs(demand.slope)
    return (
      smallest ??
      this.keep({ size: Infinity, largestSize: Infinity, slope, remnant: this.core(slope) })
    )
  }

  private keep(result: Result): Result {
    let edges = 0
    this.kept = [result, ...this.kept].filter(
      (one, at) => (edges += one.remnant.neighbours.length / 2) < MOST_KEPT_EDGES || at < 3,
    )
    return result
  }

  /** Whether an earlier result holds all that meets a demand: a higher slope, and no fewer common neighbours. */
  private serves(earlier: Result, { size, slope }: Demand): boolean {
    if (slope < earlier.slope || size > earlier.largestSize) return false
    return size <= earlier.size || 2 * (slope - earlier.slope) >= (size - earlier.size) * this.unit
  }

  private core(slope: number): Remnant {
    const first = this.peeledLoads.findIndex((load) => load > slope)
    const vertices = this.peeled.slice(first < 0 ? this.peeled.length : first).sort()
    this.work += 4 * this.graph.vertexCount
    for (const v of vertices) this.work += 4 * (this.graph.offsets[v + 1] - this.graph.offsets[v])
    return remnantOf(this.graph, vertices)
  }

  private applyRules(start: Result, demand: Demand): Result {
    const { unit } = this
    const mostWork = this.work + MOST_WORK
    let largestSize = Math.min(start.largestSize, unit > 0 ? Infinity : demand.size)
    // Without its limit on a vertex's edges, the rule grows no weaker for a larger size.
    const forVertices = unit > 0 ? { ...demand, size: Infinity } : demand
    let remnant = dropWeakVertices(start.remnant, forVertices, this)
    for (let isWorthIt = true; isWorthIt && this.work <= mostWork;) {
      const { vertices, neighbours, gains } = remnant
      const asksNothing = unit > 0 && 2 * (demand.slope - leastOf(gains)) < demand.size * unit
      if (vertices.length === 0 || asksNothing) break
      if (unit > 0 && vertices.length <= this.largestTruss) {
        remnant = truss(remnant, unit, demand, this, mostWork)
        isWorthIt = 3 * (vertices.length - remnant.vertices.length) >= vertices.length
      } else {
        remnant = dropWeakVertices(dropWeakEdges(remnant, demand, this), forVertices, this)
        isWorthIt = remnant.neighbours.length < (1 - LEAST_YIELD) * neighbours.length
        largestSize = Math.min(largestSize, demand.size)
      }
    }
    return { ...demand, largestSize, remnant }
  }
}

const leastOf = (values: Float64Array): number => values.reduce((a, b) => Math.min(a, b), Infinity)
