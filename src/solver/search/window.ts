import type { Graph } from '../../graph/graph'

/**
 * The weights among a few vertices as a dense matrix, whose places count from 1. A row is read from
 * the graph when it is first wanted, since most of a window's vertices never move.
 */
export class Window {
  /** A_uv is `entries[row(u) + v]`. It begins with a row of zeros. */
  entries = new Float64Array()
  /** The vertex at each place. */
  vertices: Int32Array = new Int32Array(1)
  /** Vertices and edges visited so far. */
  work = 0
  /** Each vertex's place. Those outside have 0, a column that nothing reads, which saves a branch. */
  private readonly places: Uint16Array
  /** Where each row starts; 0 until it is read. */
  private starts = new Int32Array()
  private filled = 0

  constructor(private readonly graph: Graph) {
    this.places = new Uint16Array(graph.vertexCount)
  }

  /** Its places go to `first` and then to `second`. */
  open(first: Int32Array, second: Int32Array): void {
    const { places } = this
    for (const vertex of this.vertices) places[vertex] = 0
    const width = 1 + first.length + second.length
    const vertices = (this.vertices = new Int32Array(width))
    vertices.set(first, 1)
    vertices.set(second, 1 + first.length)
    for (let place = 1; place < width; place++) places[vertices[place]] = place
    if (this.entries.length < width * width) this.entries = new Float64Array(width * width)
    this.entries.fill(0, 0, (this.filled = width))
    this.starts = new Int32Array(width)
  }

  row(place: number): number {
    return this.starts[place] || this.read(place)
  }

  private read(place: number): number {
    const { entries, places, filled: start } = this
    const { offsets, neighbours, weights } = this.graph
    const vertex = this.vertices[place]
    entries.fill(0, start, (this.filled += this.vertices.length))
    const end = offsets[vertex + 1]
    for (let at = offsets[vertex]; at < end; at++) {
      entries[start + places[neighbours[at]]] = weights[at]
    }
    this.work += end - offsets[vertex]
    return (this.starts[place] = start)
  }
}
