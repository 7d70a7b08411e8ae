import type { Graph } from '../../graph/graph'
import type { CertifiedShares } from '../format'
import { addUp, exactParts, largest, sumUp, UpperSum } from './arithmetic'
import { demand } from './refutation'

/** Visits each edge u < v once, in the order of the graph's rows. */
export function forEachEdge(
  graph: Graph,
  visit: (u: number, v: number, weight: number) => void,
): void {
  for (let u = 0; u < graph.vertexCount; u++) {
    for (let at = graph.offsets[u]; at < graph.offsets[u + 1]; at++) {
      if (graph.neighbours[at] > u) visit(u, graph.neighbours[at], graph.weights[at])
    }
  }
}

export const rowOf = (graph: Graph, vertex: number): Float64Array =>
  graph.weights.subarray(graph.offsets[vertex], graph.offsets[vertex + 1])

const positive = (values: Float64Array): Float64Array => values.filter((value) => value > 0)

/** k vertices span at most k(k−1)/2 edges, and each edge stands twice among the weights. */
export function heaviestEdgesBound(graph: Graph, k: number): number {
  const edges = sumUp(largest(positive(graph.weights), k * (k - 1)))
  return addUp(edges, sumUp(largest(graph.loops, k))) / 2
}

/** A member adds half its loop and half of each of at most k−1 edges. */
export function degreeBound(graph: Graph, k: number): number {
  const most = graph.loops.map((loop, vertex) =>
    addUp(loop, sumUp(largest(positive(rowOf(graph, vertex)), k - 1))),
  )
  return sumUp(largest(most, k)) / 2
}

/** The optimum for k ≤ 2, k ≥ n−1 or a graph without weighted edges. */
export function enumeratedBound(graph: Graph, k: number): number {
  const { vertexCount, offsets, neighbours, loops } = graph
  if (k <= 1 || graph.weights.every((weight) => weight === 0)) return sumUp(largest(loops, k)) / 2
  if (k >= vertexCount - 1) {
    const total = [...exactParts(graph.weights), ...exactParts(loops)].map((part) => part / 2)
    const without = (loop: number, v: number): number =>
      sumUp([...total, -loop / 2, ...exactParts(rowOf(graph, v)).map((part) => -part)])
    return k === vertexCount ? sumUp(total) : largest(loops.map(without), 1)[0]
  }
  demand(k === 2, `subgraphs of ${k} vertices cannot be enumerated`)
  let best = -Infinity
  const tryPair = (u: number, v: number, weight: number): void => {
    best = Math.max(best, sumUp([weight, loops[u] / 2, loops[v] / 2]))
  }
  forEachEdge(graph, tryPair)
  const byLoop = Int32Array.from(loops.keys()).sort((a, b) => loops[b] - loops[a])
  for (let u = 0; u < vertexCount; u++) {
    const adjacent = new Set(neighbours.subarray(offsets[u], offsets[u + 1]))
    const stranger = byLoop.find((v) => v !== u && !adjacent.has(v))
    if (stranger !== undefined) tryPair(u, stranger, 0)
  }
  return best
}

/**
 * Each vertex's half loop plus its shares of the positive edges that are not inside `core`. A subgraph
 * weighs no more than the loads of its members and its edges inside the core.
 */
export function loads(
  graph: Graph,
  split: CertifiedShares,
  core = new Set<number>(),
): Float64Array {
  demand(split.length <= graph.weights.length / 2, 'it has more shares than edges')
  const shares = split.read()
  const sums = Array.from(graph.loops, (loop) => new UpperSum().add(loop / 2))
  let edge = 0
  forEachEdge(graph, (u, v, weight) => {
    if (weight <= 0) return
    const share = shares[edge++]
    demand(share >= 0 && share <= weight, 'an edge has no share between 0 and its weight')
    if (core.has(u) && core.has(v)) return
    if (share > 0) sums[u].add(share)
    if (share < weight) sums[v].add(weight).add(-share)
  })
  return Float64Array.from(sums, (sum) => sum.value)
}
