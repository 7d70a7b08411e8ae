import { degree, largestMagnitude, type Graph } from '../../graph/graph'
import { nthLargest } from '../../graph/selection'
import { sumOfLargest, sumUp } from '../problem/upward'

/** A subgraph of size j holds at most j(j−1)/2 edges and j loops: take the heaviest of each, for each j up to k. */
export function heaviestEdgesBounds(graph: Graph, k: number): Float64Array {
  const { vertexCount, offsets, neighbours, weights } = graph
  const positive = new Float64Array(neighbours.length / 2)
  let count = 0
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let at = offsets[vertex]; at < offsets[vertex + 1] && neighbours[at] < vertex; at++) {
      if (weights[at] > 0) positive[count++] = weights[at]
    }
  }
  const edges = ascendingLargest(positive.subarray(0, count), (k * (k - 1)) / 2)
  const loops = ascendingLargest(graph.loops.slice(), k)
  const bounds = new Float64Array(k + 1)
  for (let size = 1, taken = 0, sum = 0, magnitudes = 0; size <= k; size++) {
    const loop = loops[k - size] / 2
    let added = 0
    for (; taken < Math.min((size * (size - 1)) / 2, edges.length); taken++) {
      added += edges[edges.length - 1 - taken]
    }
    sum += added + loop
    magnitudes += added + Math.abs(loop)
    bounds[size] = sumUp(sum, magnitudes, taken + 2 * size)
  }
  return bounds
}

/** Reorders the values. */
function ascendingLargest(values: Float64Array, count: number): Float64Array {
  if (count > 0 && count < values.length) nthLargest(values, count)
  return values.subarray(Math.max(values.length - count, 0)).sort()
}

export const heaviestEdgesBound = (graph: Graph, k: number): number =>
  heaviestEdgesBounds(graph, k)[k]

/** A member adds half its loop and half of each of at most k−1 edges: take the best k members. */
export function degreeBound(graph: Graph, k: number): number {
  const { vertexCount, offsets, weights, loops } = graph
  const most = new Float64Array(vertexCount)
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const [start, end] = [offsets[vertex], offsets[vertex + 1]]
    // For any t ≥ 0, k−1 of the edges weigh at most (k−1)·t + Σ max(w − t, 0).
    const crowded = degree(graph, vertex) >= k
    const level = crowded ? Math.max(nthLargest(weights.slice(start, end), k), 0) : 0
    let sum = (k - 1) * level
    for (let at = start; at < end; at++) if (weights[at] > level) sum += weights[at] - level
    most[vertex] = sumUp(sum + loops[vertex], sum + Math.abs(loops[vertex]), end - start + 2) / 2
  }
  return sumOfLargest(most, k)
}

/** How many of their pairs k vertices of this weight lack, counted at the heaviest weight. */
export const missingPairs = (graph: Graph, k: number, weight: number): number =>
  (k * (k - 1)) / 2 - weight / largestMagnitude(graph)

export const isNearlyFull = (graph: Graph, k: number, weight: number): boolean =>
  missingPairs(graph, k, weight) <= k / 4
