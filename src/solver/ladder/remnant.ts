import type { Graph } from '../../graph/graph'
import { allCandidates, type Candidates } from '../exact/candidates'
import { allVertices } from '../problem/problem'

/**
 * What a reduction has left of a graph: some vertices, ascending, each with half its loop as its gain,
 * and some positive edges. Each row's weights descend.
 */
export type Remnant = Candidates

/** The positive edges among `vertices`, which ascend. */
export function remnantOf(graph: Graph, vertices: Int32Array): Remnant {
  const isAlive = new Uint8Array(graph.vertexCount)
  for (const vertex of vertices) isAlive[vertex] = 1
  const gains = graph.loops.map((loop) => loop / 2)
  const left = compacted({ ...graph, vertices: allVertices(graph), gains }, isAlive)
  const loops = left.gains.map((gain) => 2 * gain)
  return { ...allCandidates({ ...left, vertexCount: vertices.length, loops }), vertices }
}

/** Without the vertices that are not alive, and without the edges whose weight is not positive. */
export function compacted(from: Remnant, isAlive: Uint8Array): Remnant {
  const places = new Int32Array(isAlive.length)
  let [count, room] = [0, 0]
  for (let u = 0; u < isAlive.length; u++) {
    places[u] = isAlive[u] ? count++ : -1
    for (let at = from.offsets[u]; isAlive[u] && at < from.offsets[u + 1]; at++) {
      if (from.weights[at] > 0) room += isAlive[from.neighbours[at]]
    }
  }
  const [vertices, gains] = [new Int32Array(count), new Float64Array(count)]
  const [neighbours, weights] = [new Int32Array(room), new Float64Array(room)]
  const offsets = new Int32Array(count + 1)
  for (let u = 0, filled = 0; u < isAlive.length; u++) {
    if (!isAlive[u]) continue
    for (let at = from.offsets[u], end = from.offsets[u + 1]; at < end; at++) {
      const other = places[from.neighbours[at]]
      if (other < 0 || !(from.weights[at] > 0)) continue
      neighbours[filled] = other
      weights[filled++] = from.weights[at]
    }
    vertices[places[u]] = from.vertices[u]
    gains[places[u]] = from.gains[u]
    offsets[places[u] + 1] = filled
  }
  return { vertices, gains, offsets, neighbours, weights }
}
