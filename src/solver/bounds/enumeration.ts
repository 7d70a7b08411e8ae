import { ExactSum } from '../../graph/exact-sum'
import { largestMagnitude, type Graph } from '../../graph/graph'
import { largestIndices } from '../../graph/selection'
import { sumUp } from '../problem/upward'

export interface Enumerated {
  members: Int32Array
  /** The optimum, rounded up. */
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
  const total = new ExactSum()
  for (const entries of [weights, loops]) for (const entry of entries) total.add(entry / 2)
  let weakest = 0
  let bound = dropped === 0 ? total.upper : -Infinity
  for (let vertex = 0; vertex < dropped * vertexCount; vertex++) {
    const rest = total.copy().add(-loops[vertex] / 2)
    for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) rest.add(-weights[at])
    const { upper } = rest
    if (upper > bound) [weakest, bound] = [vertex, upper]
  }
  const members = new Int32Array(vertexCount - dropped).map((_, index) =>
    index < weakest ? index : index + dropped,
  )
  return { members, bound }
}

function bestPair(graph: Graph): Enumerated {
  const { vertexCount, offsets, neighbours, weights, loops } = graph
  const byLoop = new Int32Array(vertexCount).map((_, vertex) => vertex)
  byLoop.sort((a, b) => loops[b] - loops[a])
  const adjacentTo = new Int32Array(vertexCount).fill(-1)
  const members = new Int32Array(2)
  let bound = -Infinity
  const tryPair = (u: number, v: number, edge: number): void => {
    const [first, second] = [loops[u] / 2, loops[v] / 2]
    const loopSize = Math.abs(first) + Math.abs(second)
    const most = loopSize === 0 ? edge : sumUp(edge + first + second, Math.abs(edge) + loopSize, 2)
    if (most <= bound) return
    const { upper } = new ExactSum().add(edge).add(first).add(second)
    if (upper <= bound) return
    bound = upper
    members.set([u, v])
  }
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    adjacentTo[vertex] = vertex
    for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
      adjacentTo[neighbours[at]] = vertex
      if (neighbours[at] > vertex) tryPair(vertex, neighbours[at], weights[at])
    }
    const stranger = byLoop.find((other) => adjacentTo[other] !== vertex)
    if (stranger !== undefined) tryPair(vertex, stranger, 0)
  }
  return { members: members.sort(), bound }
}
