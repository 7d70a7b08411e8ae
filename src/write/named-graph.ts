import type { Graph } from '../graph/graph'

/** What a writer is given. */
export interface NamedGraph {
  graph: Graph
  names: string[]
  /** Whether the file needs weights. */
  weighted: boolean
  /** In a whole graph, 1 for each member of the subgraph. */
  marks?: Uint8Array
}

/** The attribute that is true of the members, and of the edges between two of them. */
export const MARK = 'in_subgraph'

export function isMarked(marks: Uint8Array, vertex: number, other = vertex): boolean {
  return marks[vertex] === 1 && marks[other] === 1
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

/** Exact, and with a point, without which GML and typed readers of JSON see an integer. */
export function realText(value: number): string {
  return String(value).replace(/^-?\d+(?=e|$)/, '$&.0')
}
