import { ExactSum } from './exact-sum'
import type { Graph } from './graph'

/** A longer list is not kept for the next cut. */
const LONGEST_SCRATCH = 2 ** 18

/** Cuts subgraphs out of one graph, each in time proportional to its vertices' degrees. */
export class SubgraphCutter {
  /** One more than a vertex's place in the current cut; 0 outside it. */
  private readonly place: Int32Array
  private scratch: Int32Array = new Int32Array()

  constructor(private readonly graph: Graph) {
    this.place = new Int32Array(graph.vertexCount)
  }

  /** The subgraph on `vertices`, which must ascend. Its vertex i is `vertices[i]`. */
  induce(vertices: Int32Array): Graph {
    const { graph, place } = this
    this.mark(vertices)
    const offsets = new Int32Array(vertices.length + 1)
    // Where the entries that stay stand in the graph.
    let kept: Int32Array = this.scratch
    for (let index = 0; index < vertices.length; index++) {
      const room = offsets[index] + vertices.length
      if (room > kept.length) {
        const full = kept
        kept = new Int32Array(2 * room)
        kept.set(full)
      }
      offsets[index + 1] = this.keepMarked(vertices[index], kept, offsets[index])
    }
    if (kept.length <= LONGEST_SCRATCH) this.scratch = kept
    const neighbours = new Int32Array(offsets[vertices.length])
    const weights = new Float64Array(neighbours.length)
    for (let entry = 0; entry < neighbours.length; entry++) {
      neighbours[entry] = place[graph.neighbours[kept[entry]]] - 1
      weights[entry] = graph.weights[kept[entry]]
    }
    this.unmark(vertices)
    const loops = new Float64Array(vertices.length).map((_, index) => graph.loops[vertices[index]])
    return { vertexCount: vertices.length, offsets, neighbours, weights, loops }
  }

  /** ½ yᵀAy. */
  weigh(vertices: Int32Array): number {
    const { graph, place } = this
    const sum = new ExactSum()
    this.mark(vertices)
    for (const vertex of vertices) {
      sum.add(graph.loops[vertex] / 2)
      for (let at = graph.offsets[vertex]; at < graph.offsets[vertex + 1]; at++) {
        const other = graph.neighbours[at]
        if (other > vertex) break
        if (place[other] > 0) sum.add(graph.weights[at])
      }
    }
    this.unmark(vertices)
    return sum.value
  }

  /** Appends the vertex's entries to marked neighbours, without a branch: each is written, and stays if it counts. */
  private keepMarked(vertex: number, kept: Int32Array, count: number): number {
    const { place } = this
    const { offsets, neighbours } = this.graph
    for (let at = offsets[vertex], end = offsets[vertex + 1]; at < end; at++) {
      kept[count] = at
      count += (0 - place[neighbours[at]]) >>> 31
    }
    return count
  }

  private mark(vertices: Int32Array): void {
    vertices.forEach((vertex, index) => (this.place[vertex] = index + 1))
  }

  private unmark(vertices: Int32Array): void {
    for (const vertex of vertices) this.place[vertex] = 0
  }
}
