import type { Graph } from '../graph/graph'

/** The largest dense matrix that a relaxation is run on. */
export const LARGEST_ORDER = 2000

const THREAD_BYTES = 30e6

/** Generous estimates of the bytes that a solve's threads need beside the shared graph. */
export function memoryNeeds(graph: Graph, k: number): { leader: number; searcher: number } {
  const entries = graph.neighbours.length
  // A search window is the subgraph on about 3k vertices.
  const window = 12 * Math.min(entries, 9 * k * k)
  const searcher = THREAD_BYTES + 64 * graph.vertexCount + 2 * window
  const loads = 16 * entries + 48 * graph.vertexCount
  const matrices = 52 * Math.min(graph.vertexCount, LARGEST_ORDER) ** 2
  return { leader: searcher + loads + matrices, searcher }
}
