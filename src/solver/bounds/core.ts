import { sharedArray, type Graph } from '../../graph/graph'
import { largestIndices } from '../../graph/selection'
import { SubgraphCutter } from '../../graph/subgraph'
import type { Core } from '../problem/evidence'
import type { Problem } from '../problem/problem'
import { loadsOf, type Split } from './loads'

/** A problem on which every bound also holds for the whole graph. */
export interface Instance extends Problem {
  /** Null for the whole graph. Else the core's vertices come first in `graph`, then the stand-ins. */
  core: Core | null
  /** Only on a core: how far rounding may have left each half loop from a verifier's. */
  doubts?: Float64Array
  /** Only in a flight of the ladder, whose bound holds for some subgraphs: its vertices before the stand-ins. */
  piece?: Int32Array
}

/**
 * Some vertices with their edges, and up to k isolated stand-ins that carry the largest loads outside
 * them. A core vertex's shares of the edges that leave the core join its loop. Swapping a subgraph's
 * outer members for stand-ins then loses no weight.
 */
export class CoreCut {
  /** Each vertex's row; −1 outside the core. */
  readonly rows: Int32Array
  /** At first, each edge that leaves the core goes wholly to its outer end. Any split is valid. */
  readonly split: Split
  private readonly inner: Graph

  constructor(
    readonly problem: Problem,
    balanced: Split,
    readonly vertices: Int32Array,
  ) {
    const rows = (this.rows = new Int32Array(problem.graph.vertexCount).fill(-1))
    vertices.forEach((vertex, row) => (rows[vertex] = row))
    const { tails, heads, weights } = balanced
    const shares = balanced.shares.map((share, edge) => {
      const isHeadInside = rows[heads[edge]] >= 0
      return rows[tails[edge]] >= 0 === isHeadInside ? share : +isHeadInside * weights[edge]
    })
    this.split = { tails, heads, weights, shares }
    this.inner = new SubgraphCutter(problem.graph).induce(vertices)
  }

  /** Without the edges inside the core. */
  loads(): Float64Array {
    return loadsOf(this.problem.graph, this.split, this.rows)
  }

  graph(): Graph {
    const { rows, vertices, inner } = this
    const loads = this.loads()
    const outer = loads.filter((_, vertex) => rows[vertex] < 0)
    const standIns = Float64Array.from(largestIndices(outer, this.problem.k), (at) => outer[at])
    const loops = Float64Array.from(vertices, (vertex) => 2 * loads[vertex])
    return withStandIns({ ...inner, loops }, standIns.sort().reverse())
  }

  instance(): Instance {
    const shares = sharedArray(Float64Array, this.split.shares.length)
    shares.set(this.split.shares)
    const graph = this.graph()
    // A load is a sum of at most n terms, of which only the half loop can be negative.
    const { vertexCount, loops } = this.problem.graph
    const largest = loops.reduce((most, loop) => Math.max(most, Math.abs(loop)), 0)
    const roundoff = 4 * (vertexCount + 4) * Number.EPSILON
    const doubts = graph.loops.map((loop, row) =>
      loop === this.inner.loops[row] ? 0 : roundoff * (Math.abs(loop) + largest),
    )
    return { ...this.problem, graph, doubts, core: { vertices: this.vertices, shares } }
  }
}

/** The graph, followed by an isolated vertex that weighs each of the `loads`. */
export function withStandIns(graph: Graph, loads: Float64Array): Graph {
  const vertexCount = graph.vertexCount + loads.length
  const offsets = new Int32Array(vertexCount + 1).fill(graph.neighbours.length)
  offsets.set(graph.offsets)
  const loops = Float64Array.from([...graph.loops, ...loads.map((load) => 2 * load)])
  return { ...graph, vertexCount, offsets, loops }
}
