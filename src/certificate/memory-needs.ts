// What checking a certificate takes, so that it can be refused before memory runs out.
import type { Graph } from '../graph/graph'
import { dualsIn, mostCuts, orderOf, type Certificate } from './format'

/** The file's chunks, its bytes, its text, the parsed text and the decoded numbers. */
export const READING_BYTES_PER_BYTE = 5
/** Up to three triangles of doubles. */
const ENTRY_BYTES = 12
/** A cut and its multiplier, inflated and in order. */
const CUT_BYTES = 32

export function checkingBytes({ bounds, k }: Certificate, graph: Graph): number {
  let most = 0
  for (const dual of dualsIn(bounds)) {
    // A larger matrix, or more cuts, are refuted before they are unpacked.
    const order = Math.min(orderOf(dual), graph.vertexCount + k + 1)
    const cuts = dual.form === 'rows' ? (dual.cuts?.gamma.length ?? 0) : 0
    most = Math.max(most, ENTRY_BYTES * order ** 2 + CUT_BYTES * Math.min(cuts, mostCuts(order)))
  }
  return most + 48 * graph.vertexCount
}
