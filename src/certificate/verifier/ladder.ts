import { largestMagnitude } from '../../graph/graph'
import type { CertifiedFlight } from '../format'
import { addUp } from './arithmetic'
import { heaviestEdgesBound } from './combinatorial'
import { demandVertices, induced, type Problem } from './problem'
import { dropEdges, dropVertices, piecesOf, type Remnant } from './reduction'
import { demand } from './refutation'
import { treeBound } from './tree'

/**
 * From `size` vertices, keep removing one that contributes at most the slope. Either `from` are left, and
 * the next flight goes on from there; or a larger set is left in which all contribute more. That set lies in
 * one of the pieces, and with a stand-in for each vertex that was removed, it weighs no less than before.
 */
export function ladderBound({ graph, k, constant }: Problem, flights: CertifiedFlight[]): number {
  const largest = largestMagnitude(graph)
  demand(largest < 1e290 && (largest > 1e-290 || largest === 0), 'the weights are too extreme')
  // A rule adds up at most k + 3 terms, so a vertex may contribute a little more than the slope that it is held to.
  let above = addUp(constant, 4 * k * (k + 3) ** 2 * Number.EPSILON * largest)
  const whole = { ...graph, numbers: Int32Array.from(graph.loops.keys()) }
  // What the gentlest slope leaves holds the sets of all flights.
  const gentlest = flights.reduce((least, { slope }) => Math.min(least, slope), Infinity)
  const start = dropVertices(whole, { size: k, slope: gentlest })
  let [highest, reached] = [-Infinity, k]
  for (const flight of flights) {
    const { from, size, slope, pieces } = flight
    const fits = size === reached && Number.isInteger(from) && from >= 1 && from < size
    demand(fits, 'its flights do not lead down from k')
    demand(Math.abs(slope) < 1e290, 'a slope is too extreme')
    for (const { vertices } of pieces) demandVertices(graph, vertices)
    checkPieces(start, flight)
    for (const { vertices, steps } of pieces) {
      const instance = induced(graph, vertices, new Array(size - from - 1).fill(2 * slope))
      highest = Math.max(highest, treeBound({ graph: instance, k: size, constant: above }, steps))
    }
    for (; reached > from; reached--) above = addUp(above, slope)
  }
  return Math.max(highest, addUp(above, heaviestEdgesBound(graph, reached)))
}

/** Reduces the graph until each set of more than `from` vertices that may be left lies in a listed piece. */
function checkPieces(start: Remnant, flight: CertifiedFlight): void {
  const pieceOf = new Map(flight.pieces.flatMap(({ vertices }, at) => vertices.map((v) => [v, at])))
  const isListed = (vertices: number[]): boolean =>
    vertices.length <= flight.from ||
    vertices.every((v) => pieceOf.has(v) && pieceOf.get(v) === pieceOf.get(vertices[0]))
  let left = dropVertices(start, flight)
  for (let isRough = true; !piecesOf(left, flight).every(isListed);) {
    const edges = left.weights.length
    left = dropVertices(dropEdges(left, flight, isRough), flight)
    if (left.weights.length < edges) continue
    demand(isRough, `its pieces lack vertices that the rules leave for size ${flight.size}`)
    isRough = false
  }
}
