import { degree, vertexName, type Graph, type LoadedGraph } from './graph'

/** How each vertex of a graph is tied to a subgraph. */
export interface Ties {
  member: Uint8Array
  innerDegree: Int32Array
  innerWeight: Float64Array
}

export interface TiedVertex {
  /** The vertex's index in the whole graph. */
  id: number
  name: string
  /** In the whole graph. */
  degree: number
  /** Its number of edges to members, and their weight. */
  innerDegree: number
  innerWeight: number
}

export function tiesTo(graph: Graph, members: Iterable<number>): Ties {
  const member = new Uint8Array(graph.vertexCount)
  const innerDegree = new Int32Array(graph.vertexCount)
  const innerWeight = new Float64Array(graph.vertexCount)
  for (const vertex of members) {
    member[vertex] = 1
    for (let at = graph.offsets[vertex]; at < graph.offsets[vertex + 1]; at++) {
      innerDegree[graph.neighbours[at]]++
      innerWeight[graph.neighbours[at]] += graph.weights[at]
    }
  }
  return { member, innerDegree, innerWeight }
}

export function tiedVertex({ graph, names }: LoadedGraph, ties: Ties, id: number): TiedVertex {
  return {
    id,
    name: vertexName(names, id),
    degree: degree(graph, id),
    innerDegree: ties.innerDegree[id],
    innerWeight: ties.innerWeight[id],
  }
}
