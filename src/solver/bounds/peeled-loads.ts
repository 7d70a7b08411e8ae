import type { Graph } from '../../graph/graph'

/** What each vertex of a peeling order adds to the later ones: half its loop and its positive edges. */
export function peeledLoads(graph: Graph, peeled: Int32Array): Float64Array {
  const { offsets, neighbours, weights, loops } = graph
  const isGone = new Uint8Array(graph.vertexCount)
  return Float64Array.from(peeled, (vertex) => {
    let load = loops[vertex] / 2
    for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
      if (weights[at] > 0 && !isGone[neighbours[at]]) load += weights[at]
    }
    isGone[vertex] = 1
    return load
  })
}

/**
 * What balancing would give, foreseen from the ends of the peeling order. The k largest balanced loads are at least
 * `bound`, and about `heavy` vertices have a load above `share`: those that maximise weight − share·size.
 */
export function foreseeLoads(
  loads: Float64Array,
  k: number,
  share: number,
): { bound: number; heavy: number } {
  let [bound, heavy, surplus] = [-Infinity, 0, 0]
  for (let size = 1, weight = 0; size <= loads.length; size++) {
    weight += loads[loads.length - size]
    if (size >= k) bound = Math.max(bound, (k * weight) / size)
    if (weight - share * size > surplus) [heavy, surplus] = [size, weight - share * size]
  }
  return { bound, heavy }
}

/**
 * The start of the peeling order, as far as its vertices can each take all their edges to later ones
 * and still be light: at most `most`, and at most half of what the last k vertices reach. Balancing
 * would leave k loads above that half, so these vertices need no balancing.
 */
export function fringeOf(
  peeled: Int32Array,
  loads: Float64Array,
  k: number,
  most: number,
): Int32Array {
  const highest = loads.subarray(0, loads.length - k + 1).reduce((a, b) => Math.max(a, b))
  const limit = Math.min(most, highest / 2)
  return peeled.subarray(
    0,
    Math.max(
      loads.findIndex((load) => load > limit),
      0,
    ),
  )
}
