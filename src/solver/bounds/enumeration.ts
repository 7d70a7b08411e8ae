import { largestMagnitude, type Graph } from '../../graph/graph'
import { largestIndices } from '../../graph/selection'
import { SubgraphCutter } from '../../graph/subgraph'
import { sumUp } from './upward'

export interface Enumerated {
  members: Int32Array
  /** The optimum, raised by the rounding error of the comparisons. */
  bound: number
}

/** The optimum where every subgraph can be tried in about linear time: k ≤ 2, k ≥ n−1 or A = 0. */
export function enumerate(graph: Graph, k: number): Enumerated | null {
  if (k === 0) return { members: new Int32Array(), bound: 0 }
  if (k === 1 || largestMagnitude(graph) === 0) {
    const members = largestIndices(graph.loops, k)
    return { members, bound: graph.loops[members[0]] / 2 }
  }
  if (k >= graph.vertexCount - 1) return allButWeakest(graph, graph.vertexCount - k)
  return k === 2 ? bestPair(graph) : null
}

function allButWeakest(graph: Graph, dropped: number): Enumerated {
  const { vertexCount, offsets, weights, loops } = graph
  let weakest = 0
  let least = Infinity
  let worstError = 0
  let magnitudes = 0
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    let worth = loops[vertex] / 2
    let size = Math.abs(worth)
    for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
      worth += weights[at]
      size += Math.abs(weights[at])
    }
    if (worth < least) [weakest, least] = [vertex, worth]
    worstError = Math.max(worstError, sumUp(0, size, offsets[vertex + 1] - offsets[vertex]))
    magnitudes += size
  }
  const members = new Int32Array(vertexCount - dropped).map((_, index) =>
    index < weakest ? index : index + dropped,
  )
  const weight = new SubgraphCutter(graph).weigh(members)
  // A compensated sum errs by under two roundings of the sum of magnitudes.
  return { members, bound: sumUp(weight, magnitudes, 2) + 2 * dropped * worstError }
}

function bestPair(graph: Graph): Enumerated {
  const { vertexCount, offsets, neighbours, weights, loops } = graph
  const byLoop = new Int32Array(vertexCount).map((_, vertex) => vertex)
  byLoop.sort((a, b) => loops[b] - loops[a])
  const adjacentTo = new Int32Array(vertexCount).fill(-1)
  const members = new Int32Array(2)
  let best = -Infinity
  let bound = -Infinity
  const tryPair = (u: number, v: number, edge: number): void => {
    const weight = edge + (loops[u] + loops[v]) / 2
    const magnitudes = Math.abs(edge) + Math.abs(loops[u]) + Math.abs(loops[v])
    bound = Math.max(bound, sumUp(weight, magnitudes, 2))
    if (weight <= best) return
    best = weight
    members.set([u, v])
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    adjacentTo[vertex] = vertex
    for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
      adjacentTo[neighbours[at]] = vertex
      tryPair(vertex, neighbours[at], weights[at])
    }
    const stranger = byLoop.find((other) => adjacentTo[other] !== vertex)
    if (stranger !== undefined) tryPair(vertex, stranger, 0)
  }
  return { members: members.sort(), bound }
}
