import type { Graph } from '../graph/graph'

/** The largest dense matrix that a relaxation is run on. */
export const LARGEST_ORDER = 5000

const THREAD_BYTES = 30e6
/** What a relaxation needs for each entry of its matrix. */
const ENTRY_BYTES = 48
/** Even a machine that is short of memory is asked for this order. */
const LEAST_AFFORDABLE_ORDER = 1500

/** The largest matrix that fits in `bytes`. */
export function affordableOrder(bytes: number): number {
  const order = Math.floor(Math.sqrt(Math.max(bytes, 0) / ENTRY_BYTES) / 100) * 100
  return Math.min(Math.max(order, LEAST_AFFORDABLE_ORDER), LARGEST_ORDER)
}

/** Generous estimates of the bytes that a solve's threads need beside the shared graph. */
export function memoryNeeds(
  graph: Graph,
  k: number,
  largestOrder: number,
): { leader: number; searcher: number } {
  const entries = graph.neighbours.length
  // A search window is the subgraph on about 3k vertices.
  const window = 12 * Math.min(entries, 9 * k * k)
  const searcher = THREAD_BYTES + 64 * graph.vertexCount + 2 * window
  const loads = 16 * entries + 48 * graph.vertexCount
  const matrices = ENTRY_BYTES * Math.min(graph.vertexCount, largestOrder) ** 2
  return { leader: searcher + loads + matrices, searcher }
}
