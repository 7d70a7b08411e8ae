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
const LEEWAY = 0.15
/** Earlier results are kept up to this many edges in all. */
const MOST_KEPT_EDGES = 4e6

/** Reduces one graph for many demands, each from the smallest earlier result that it can start from. */
export class Reducer implements Meter {
  work = 0
  /** What all positive edges weigh; 0 if they differ. */
  private readonly unit: number
  private readonly margin: number
  private kept: (Demand & { remnant: Remnant })[] = []

  constructor(
    private readonly graph: Graph,
    private readonly peeled: Int32Array,
    private readonly peeledLoads: Float64Array,
    hasExactSums: boolean,
  ) {
    const first = graph.weights.find((weight) => weight > 0) ?? 0
    this.unit = graph.weights.some((weight) => weight > 0 && weight !== first) ? 0 : first
    this.margin = hasExactSums ? 0 : MARGIN * largestMagnitude(graph)
  }

  /** Some of the graph that holds every set of at most `size` whose members each contribute more than `slope`. */
  reduce(asked: Demand): Remnant {
    const demand = { size: asked.size, slope: asked.slope - this.margin * asked.size }
    const known = this.kept.find(
      ({ size, slope }) => size === demand.size && slope === demand.slope,
    )
    return known?.remnant ?? this.keep(demand, this.applyRules(this.startFor(demand), demand))
  }

  private startFor(demand: Demand): Remnant {
    // The demands that follow are much like this one, and a somewhat larger core serves them too.
    const slope = demand.slope - LEEWAY * Math.abs(demand.slope)
    return this.smallestFor(demand) ?? this.keep({ size: Infinity, slope }, this.core(slope))
  }

  private smallestFor(demand: Demand): Remnant | undefined {
    const fitting = this.kept.filter((earlier) => this.implies(demand, earlier))
    return fitting
      .map(({ remnant }) => remnant)
      .sort((a, b) => a.neighbours.length - b.neighbours.length)[0]
  }

  private keep(demand: Demand, remnant: Remnant): Remnant {
    let edges = 0
    this.kept = [{ ...demand, remnant }, ...this.kept].filter(
      (one, at) => (edges += one.remnant.neighbours.length / 2) < MOST_KEPT_EDGES || at < 3,
    )
    return remnant
  }

  /** Whether all that meets the `strong` demand meets the `weak` one. */
  private implies(strong: Demand, weak: Demand): boolean {
    if (strong.slope < weak.slope) return false
    if (this.unit === 0) return strong.size <= weak.size
    return 2 * (strong.slope - weak.slope) >= (strong.size - weak.size) * this.unit
  }

  private core(slope: number): Remnant {
    const first = this.peeledLoads.findIndex((load) => load > slope)
    const vertices = this.peeled.slice(first < 0 ? this.peeled.length : first).sort()
    this.work += 4 * this.graph.vertexCount
    for (const v of vertices) this.work += 4 * (this.graph.offsets[v + 1] - this.graph.offsets[v])
    return remnantOf(this.graph, vertices)
  }

  private applyRules(start: Remnant, demand: Demand): Remnant {
    const { unit } = this
    const mostWork = this.work + MOST_WORK
    // Without its limit on a vertex's edges, the rule grows no weaker for a larger size.
    const forVertices = unit > 0 ? { ...demand, size: Infinity } : demand
    for (let before = dropWeakVertices(start, forVertices, this); ;) {
      const count = before.vertices.length
      const asksNothing =
        unit > 0 && 2 * (demand.slope - leastOf(before.gains)) < demand.size * unit
      if (count === 0 || asksNothing || this.work > mostWork) return before
      if (unit > 0 && count <= LARGEST_TRUSS_ORDER) {
        before = truss(before, unit, demand, this, mostWork)
        if (3 * (count - before.vertices.length) < count) return before
        continue
      }
      const after = dropWeakVertices(dropWeakEdges(before, demand, this), forVertices, this)
      if (after.neighbours.length >= (1 - LEAST_YIELD) * before.neighbours.length) return after
      before = after
    }
  }
}

const leastOf = (values: Float64Array): number => values.reduce((a, b) => Math.min(a, b), Infinity)
