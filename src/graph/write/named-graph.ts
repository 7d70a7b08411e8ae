import type { Graph } from '../graph'

/** What a writer is given. */
export interface NamedGraph {
  graph: Graph
  names: string[]
  /** Whether the file needs weights. */
  weighted: boolean
}

/** The lower triangle by columns: each edge once, and each loop. */
export function* entries(graph: Graph): Generator<[low: number, high: number, weight: number]> {
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    if (graph.loops[vertex] !== 0) yield [vertex, vertex, graph.loops[vertex]]
    for (let at = graph.offsets[vertex]; at < graph.offsets[vertex + 1]; at++) {
      if (graph.neighbours[at] > vertex) yield [vertex, graph.neighbours[at], graph.weights[at]]
    }
  }
}
