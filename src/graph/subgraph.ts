import { ExactSum } from './exact-sum'
import type { Graph } from './graph'

/** Cuts subgraphs out of one graph, each in time proportional to its vertices' degrees. */
export class SubgraphCutter {
  /** One more than a vertex's place in the current cut; 0 outside it. */
  private readonly place: Int32Array

  constructor(private readonly graph: Graph) {
    this.place = new Int32Array(graph.vertexCount)
  }

  /** The subgraph on `vertices`, which must ascend. Its vertex i is `vertices[i]`. */
  induce(vertices: Int32Array): Graph {
    const { graph, place } = this
    this.mark(vertices)
    const offsets = new Int32Array(vertices.length + 1)
    let entries = 0
    vertices.forEach((vertex, index) => {
      for (let at = graph.offsets[vertex]; at < graph.offsets[vertex + 1]; at++) {
        if (place[graph.neighbours[at]] > 0) entries++
      }
      offsets[index + 1] = entries
    })
    const neighbours = new Int32Array(entries)
    const weights = new Float64Array(entries)
    entries = 0
    for (const vertex of vertices) {
      for (let at = graph.offsets[vertex]; at < graph.offsets[vertex + 1]; at++) {
        const other = place[graph.neighbours[at]]
        if (other === 0) continue
        neighbours[entries] = other - 1
        weights[entries++] = graph.weights[at]
      }
    }
    this.unmark(vertices)
    const loops = Float64Array.from(vertices, (vertex) => graph.loops[vertex])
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

  private mark(vertices: Int32Array): void {
    vertices.forEach((vertex, index) => (this.place[vertex] = index + 1))
  }

  private unmark(vertices: Int32Array): void {
    for (const vertex of vertices) this.place[vertex] = 0
  }
}
