import type { Graph } from '../../graph/graph'

/** The largest dense matrix that a relaxation is run on. */
export const LARGEST_ORDER = 5000

export const THREAD_BYTES = 30e6
/** What a relaxation needs for each entry of its matrix. */
const ENTRY_BYTES = 48
/** What it reserves for each, written or not, and the most that it reserves beside. */
const RESERVED_ENTRY_BYTES = 128
const RESERVED_HISTORY_BYTES = 40e6

/** The largest matrix that fits in these `bytes` of memory and this much address `space`. */
export function affordableOrder(bytes: number, space: number): number {
  const reservable = (space - RESERVED_HISTORY_BYTES) / RESERVED_ENTRY_BYTES
  const entries = Math.max(Math.min(bytes / ENTRY_BYTES, reservable), 0)
  return Math.min(Math.floor(Math.sqrt(entries) / 100) * 100, LARGEST_ORDER)
}

/** Generous estimates of the bytes that a solve's threads need beside the shared graph, and that its leader reserves. */
export function memoryNeeds(
  graph: Graph,
  k: number,
  largestOrder: number,
): { leader: number; searcher: number; reserved: number } {
  const entries = graph.neighbours.length
  // A search window is the subgraph on about 3k vertices.
  const window = 12 * Math.min(entries, 9 * k * k)
  const searcher = THREAD_BYTES + 64 * graph.vertexCount + 2 * window
  const loads = 16 * entries + 48 * graph.vertexCount
  const matrix = Math.min(graph.vertexCount, largestOrder) ** 2
  const reserved = searcher + loads + RESERVED_HISTORY_BYTES + RESERVED_ENTRY_BYTES * matrix
  return { leader: searcher + loads + ENTRY_BYTES * matrix, searcher, reserved }
}
