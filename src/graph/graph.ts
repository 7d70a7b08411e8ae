/**
 * An undirected graph with symmetric weight matrix A, in compressed sparse rows. A set of vertices
 * with indicator y weighs ½ yᵀAy.
 */
export interface Graph {
  readonly vertexCount: number
  /** Vertex v's entries are `offsets[v]` up to `offsets[v + 1]`. */
  readonly offsets: Int32Array
  /** Ascending within each vertex, without repeats or the vertex itself. Each edge is in two rows. */
  readonly neighbours: Int32Array
  /** A_uv, beside `neighbours`. */
  readonly weights: Float64Array
  /** A_vv: choosing v adds half of it. */
  readonly loops: Float64Array
}

/** The vertices' names as UTF-8: name v is `bytes` from `offsets[v]` up to `offsets[v + 1]`. */
export interface Names {
  readonly bytes: Uint8Array
  readonly offsets: Uint32Array
}

/** What `thicket info` says of a graph. */
export interface GraphSummary {
  format: string
  vertices: number
  /** Distinct unordered pairs of different vertices. */
  edges: number
  /** Of those edges, after merging. */
  totalWeight: number
  weighted: boolean
  /** Each thing that was merged, dropped, guessed or skipped, with its count. */
  notes: string[]
}

/** A graph as read from a file. Its arrays lie in shared memory, so threads pass it at no cost. */
export interface LoadedGraph {
  readonly graph: Graph
  readonly names: Names
  readonly summary: GraphSummary
}

interface TypedArrayType<T> {
  new (buffer: SharedArrayBuffer): T
  readonly BYTES_PER_ELEMENT: number
}

export function sharedArray<T>(type: TypedArrayType<T>, length: number): T {
  return new type(new SharedArrayBuffer(length * type.BYTES_PER_ELEMENT))
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true })

export function vertexName(names: Names, vertex: number): string {
  return decoder.decode(names.bytes.slice(names.offsets[vertex], names.offsets[vertex + 1]))
}

export function degree(graph: Graph, vertex: number): number {
  return graph.offsets[vertex + 1] - graph.offsets[vertex]
}

/** max |A_ij|, diagonal included. */
export function largestMagnitude(graph: Graph): number {
  let largest = 0
  for (const values of [graph.weights, graph.loops]) {
    for (let at = 0; at < values.length; at++) largest = Math.max(largest, Math.abs(values[at]))
  }
  return largest
}
