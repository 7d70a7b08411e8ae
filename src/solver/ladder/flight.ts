// From any b vertices, keep removing one that contributes at most δ. Either a are left, or a larger set
// in which all contribute more. So OPT(b) ≤ max(OPT(a) + (b − a)·δ, the best such set padded to size b).
import { largestMagnitude } from '../../graph/graph'
import { SubgraphCutter } from '../../graph/subgraph'
import { withStandIns, type Instance } from '../bounds/core'
import type { Problem } from '../problem/problem'
import { addUp } from '../problem/upward'
import type { Remnant } from './remnant'

/** The sizes above `from`, up to `size`. */
export interface Flight {
  from: number
  size: number
  slope: number
  /** Each such set lies within one of these. They ascend. */
  pieces: Int32Array[]
}

/**
 * A member that contributes more than the slope has so many neighbours in its set. Where that is half
 * of the set or more, the set is connected, and each component is a piece.
 */
export function piecesOf(
  remnant: Remnant,
  { from, size, slope }: Omit<Flight, 'pieces'>,
): Int32Array[] {
  const { vertices, gains, offsets, neighbours, weights } = remnant
  const most = (values: Float64Array): number => values.reduce((a, b) => Math.max(a, b), 0)
  // Of two components, the smaller has at most ⌊size/2⌋ members.
  const isConnected = most(gains) + ((size >> 1) - 1) * most(weights) <= slope
  if (!isConnected) return vertices.length > from ? [vertices] : []
  const isSeen = new Uint8Array(vertices.length)
  const pieces: Int32Array[] = []
  for (let first = 0; first < vertices.length; first++) {
    if (isSeen[first]) continue
    isSeen[first] = 1
    const component = [first]
    for (const u of component) {
      for (let at = offsets[u]; at < offsets[u + 1]; at++) {
        if (!isSeen[neighbours[at]]) isSeen[neighbours[at]] = +!!component.push(neighbours[at])
      }
    }
    if (component.length > from) pieces.push(Int32Array.from(component, (u) => vertices[u]).sort())
  }
  return pieces
}

/** More than the rounding of the rules can hide, on the way through all sizes. */
export const ladderMargin = ({ graph, k }: Problem): number =>
  4 * k * (k + 3) ** 2 * Number.EPSILON * largestMagnitude(graph)

/**
 * An instance for each piece: its vertices, and size − from − 1 isolated stand-ins that each weigh the
 * slope. The slopes of the flights above join its constant, and `below` is that of the last flight's foot.
 */
export function instancesOf(
  problem: Problem,
  flights: Flight[],
): { instances: Instance[]; below: number } {
  const cutter = new SubgraphCutter(problem.graph)
  const instances: Instance[] = []
  let constant = addUp(problem.constant, ladderMargin(problem))
  for (const { from, size, slope, pieces } of flights) {
    for (const piece of pieces) {
      const graph = withStandIns(
        cutter.induce(piece),
        new Float64Array(size - from - 1).fill(slope),
      )
      instances.push({ graph, k: size, constant, core: null, piece })
    }
    for (let step = from; step < size; step++) constant = addUp(constant, slope)
  }
  return { instances, below: constant }
}
