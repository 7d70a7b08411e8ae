import { degree, type Graph } from '../../graph/graph'
import { nthLargest } from '../../graph/selection'
import { roundUp, sumOfLargest, sumUp } from '../problem/upward'

/** A k-subgraph holds at most k(k−1)/2 edges and k loops: take the heaviest of each. */
export function heaviestEdgesBound(graph: Graph, k: number): number {
  const { vertexCount, offsets, neighbours, weights } = graph
  const positive = new Float64Array(neighbours.length / 2)
  let count = 0
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let at = offsets[vertex]; at < offsets[vertex + 1] && neighbours[at] < vertex; at++) {
      if (weights[at] > 0) positive[count++] = weights[at]
    }
  }
  const edges = sumOfLargest(positive.subarray(0, count), (k * (k - 1)) / 2)
  return roundUp(edges + sumOfLargest(graph.loops, k) / 2)
}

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
