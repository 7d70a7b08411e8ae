// The solver trusts its graph, and its bounds hold only for a symmetric one. So a graph from a
// project must prove to have every property that the readers give theirs.
import { sharedArray, type Graph, type LoadedGraph } from '../graph/graph'
import { isWeightInRange } from '../read/limits'
import { demand } from './damage'
import type { StoredGraph } from './schemas'
import type { Slices } from './slices'

export async function restoreGraph(stored: StoredGraph, slices: Slices): Promise<LoadedGraph> {
  const { names, summary } = stored
  const { vertexCount, offsets, neighbours, loops } = stored.graph
  const weights = stored.graph.weights ?? (await ones(neighbours.length, slices))
  demand(vertexCount > 0, 'its graph has no vertices')
  demand(
    [offsets.length - 1, names.offsets.length - 1, loops.length, summary.vertices].every(
      (length) => length === vertexCount,
    ) && [weights.length, 2 * summary.edges].every((length) => length === neighbours.length),
    'the sizes of its graph disagree',
  )
  await checkOffsets(names.offsets, names.bytes.length, 'names', slices)
  await checkOffsets(offsets, neighbours.length, 'edges', slices)
  await checkWeights(loops, (weight) => summary.weighted || weight === 0 || weight === 1, slices)
  await checkWeights(weights, (weight) => summary.weighted || weight === 1, slices)
  const graph = { vertexCount, offsets, neighbours, weights, loops }
  await checkRows(graph, slices)
  return { graph, names, summary }
}

async function ones(count: number, slices: Slices): Promise<Float64Array> {
  const weights = sharedArray(Float64Array, count)
  await slices.over(count, (from, to) => weights.fill(1, from, to))
  return weights
}

async function checkOffsets(
  offsets: Int32Array | Uint32Array,
  total: number,
  what: string,
  slices: Slices,
): Promise<void> {
  const cause = `the index of its graph’s ${what} is out of order`
  demand(offsets[0] === 0 && offsets.at(-1) === total, cause)
  await slices.over(offsets.length - 1, (from, to) => {
    for (let at = from; at < to; at++) demand(offsets[at] <= offsets[at + 1], cause)
  })
}

function checkWeights(
  weights: Float64Array,
  fitsSummary: (weight: number) => boolean,
  slices: Slices,
): Promise<void> {
  return slices.over(weights.length, (from, to) => {
    for (let at = from; at < to; at++) {
      demand(isWeightInRange(weights[at]), 'its graph has a weight that is out of range')
      demand(fitsSummary(weights[at]), 'its graph has weights but is said to have none')
    }
  })
}

/**
 * Each entry u–v with u < v ticks off the next entry of row v, which must be its twin. When row v's
 * turn comes, all that is left of it must ascend from above v.
 */
async function checkRows(graph: Graph, slices: Slices): Promise<void> {
  const { vertexCount, offsets, neighbours, weights } = graph
  const next = offsets.slice(0, vertexCount)
  const checkRow = (u: number): void => {
    for (let at = next[u], previous = u; at < offsets[u + 1]; at++) {
      const v = neighbours[at]
      demand(v >= 0 && v < vertexCount, 'its graph has an edge to a vertex that does not exist')
      const twin = next[v]++
      demand(
        v > previous && twin < offsets[v + 1] && neighbours[twin] === u,
        'its graph has an edge that is repeated, out of order or one-sided',
      )
      demand(weights[twin] === weights[at], 'its graph has an edge with two different weights')
      previous = v
    }
  }
  for (let u = 0; u < vertexCount; u++) {
    checkRow(u)
    if (slices.due(1 + offsets[u + 1] - offsets[u])) await slices.pause()
  }
}
