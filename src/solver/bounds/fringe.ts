import type { Graph } from '../../graph/graph'

/**
 * The start of the peeling order, as far as its vertices can each take all their edges to later ones
 * and still be light: at most `most`, and at most half of what the last k vertices reach. Balancing
 * would leave k loads above that half, so these vertices need no balancing.
 */
export function fringeOf(graph: Graph, peeled: Int32Array, k: number, most: number): Int32Array {
  const { offsets, neighbours, weights, loops } = graph
  const gone = new Uint8Array(graph.vertexCount)
  const highest = new Float64Array(peeled.length - k + 1)
  for (let step = 0, high = -Infinity; step < highest.length; step++) {
    const vertex = peeled[step]
    let load = loops[vertex] / 2
    for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
      if (weights[at] > 0 && !gone[neighbours[at]]) load += weights[at]
    }
    gone[vertex] = 1
    highest[step] = high = Math.max(high, load)
  }
  const limit = Math.min(most, highest[highest.length - 1] / 2)
  return peeled.subarray(
    0,
    Math.max(
      highest.findIndex((high) => high > limit),
      0,
    ),
  )
}
