// What checking a certificate takes, so that it can be refused before memory runs out.
import type { Graph } from '../graph/graph'
import type { Certificate } from './format'

/** The file's chunks, its bytes, its text, the parsed text and the decoded numbers. */
export const READING_BYTES_PER_BYTE = 5
/** Up to three triangles of doubles. */
const ENTRY_BYTES = 12

export function checkingBytes({ bounds, k }: Certificate, graph: Graph): number {
  // A larger matrix is refuted before it is made.
  const order = Math.min(largestOrder(bounds), graph.vertexCount + k + 1)
  return ENTRY_BYTES * order ** 2 + 48 * graph.vertexCount
}

/** A dual has a multiplier for each row of its matrix. */
function largestOrder(part: unknown): number {
  if (part === null || typeof part !== 'object' || ArrayBuffer.isView(part)) return 0
  const { mu, u } = part as { mu?: Float64Array; u?: Float64Array }
  const parts: unknown[] = Object.values(part)
  return (
    (mu ?? u)?.length ?? parts.reduce((most: number, each) => Math.max(most, largestOrder(each)), 0)
  )
}
