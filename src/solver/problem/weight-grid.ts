import { largestMagnitude, type Graph } from '../../graph/graph'
import { allowedGap, meetsBound, type Resolution } from './optimality'
import { roundUp } from './upward'

/** Where the weights of a graph's k-subgraphs can lie: within `drift` of a multiple of `unit`. */
export interface WeightGrid {
  /** 0 when the weights have no common unit. */
  unit: number
  /** 0 when the multiples are exact in binary, as integers are and 0.1 is not. */
  drift: number
}

/** Any doubles share some tiny unit. One finer than this is an accident, unless they are integers or cents. */
const MOST_STEPS = 2 ** 24
const CENT = 0.01
/** How far a decimal that was read, merged and divided may lie from its true value. */
const DECIMAL_ERROR = 4 * Number.EPSILON
/** As a share of the unit. */
const MOST_DRIFT = 1 / 64

export function weightGrid(graph: Graph, k: number): WeightGrid {
  const largest = largestMagnitude(graph)
  if (largest === 0) return { unit: 1, drift: 0 }
  const terms = k + Math.min((k * (k - 1)) / 2, graph.neighbours.length / 2)

  const exact = foldTerms(graph, 0, commonDivisor)
  const isNatural = exact >= 0.5 || largest / exact <= MOST_STEPS
  // Sums are exact while they span under 53 bits, counted from the unit's lowest bit.
  const lowestBit = commonDivisor(exact, 2 ** Math.ceil(Math.log2(exact)))
  if (isNatural && (terms * largest) / lowestBit < 2 ** 48) return { unit: exact, drift: 0 }

  const unit = decimalUnit(graph, largest)
  // That unit is a guess. The drift is measured, and the proof rests on it alone.
  // Doubling it leaves room for the verifier's own rounding.
  const offGrid = foldTerms(graph, 0, (worst, term) =>
    Math.max(worst, distanceFromGrid(term, unit) + Number.EPSILON * term),
  )
  const drift = 2 * terms * offGrid
  return drift < MOST_DRIFT * unit ? { unit, drift } : { unit: 0, drift: 0 }
}

/** The least magnitude of an edge weight or half loop, but for 0. */
export const finestTerm = (graph: Graph): number => foldTerms(graph, Infinity, Math.min)

/** A unit that is not exact in binary, or 0. */
function decimalUnit(graph: Graph, largest: number): number {
  const least = finestTerm(graph)
  const mostParts = (MOST_STEPS * least) / largest
  const parts = foldTerms(graph, 1, (count, term) =>
    count > mostParts ? count : count * denominator((term / least) * count, mostParts),
  )
  if (parts <= mostParts) return least / parts
  return foldTerms(graph, CENT, (unit, term) =>
    distanceFromGrid(term, CENT) <= DECIMAL_ERROR * term ? unit : 0,
  )
}

const distanceFromGrid = (term: number, unit: number): number =>
  Math.abs(term - Math.round(term / unit) * unit)

/** The greatest weight at or below `bound` that a subgraph can have. */
export function roundDown(bound: number, { unit, drift }: WeightGrid): number {
  if (unit === 0) return bound
  const steps = Math.floor(roundUp(roundUp(bound + drift) / unit))
  return Math.min(bound, drift === 0 ? steps * unit : roundUp(roundUp(steps * unit) + drift))
}

export function provesOptimal(
  weight: number,
  bound: number,
  grid: WeightGrid & Resolution,
): boolean {
  return meetsBound(weight, roundDown(bound, grid), grid)
}

/** Nearly the highest bound that proves a subgraph of this weight optimal. */
export function ceilingAbove(weight: number, grid: WeightGrid & Resolution): number {
  const { unit, drift, constant } = grid
  if (unit === 0) return weight + 0.9 * allowedGap(weight, constant)
  const near = weight + 0.995 * unit - 3 * drift
  return provesOptimal(weight, near, grid) ? near : weight + unit / 4
}

/** Folds the magnitudes of the edge weights and half loops, but for zeros and runs of one value. */
function foldTerms(
  graph: Graph,
  start: number,
  combine: (result: number, term: number) => number,
): number {
  let result = start
  let last = 0
  const take = (term: number): void => {
    if (term !== 0 && term !== last) result = combine(result, (last = term))
  }
  for (let at = 0; at < graph.weights.length; at++) take(Math.abs(graph.weights[at]))
  for (let at = 0; at < graph.loops.length; at++) take(Math.abs(graph.loops[at]) / 2)
  return result
}

/** Euclid's algorithm; the remainder of doubles is exact. It gives up on a useless unit with NaN. */
function commonDivisor(divisor: number, term: number): number {
  if (Number.isNaN(divisor)) return divisor
  let rest = divisor
  let result = term
  while (rest > 0) [result, rest] = [rest, result % rest]
  return term / result > 2 ** 48 ? NaN : result
}

/** The least q that makes q·x nearly whole, by continued fractions; above `most` if there is none. */
function denominator(x: number, most: number): number {
  let [previous, current] = [0, 1]
  let rest = x
  while (current <= most) {
    const multiple = current * x
    if (Math.abs(multiple - Math.round(multiple)) <= DECIMAL_ERROR * multiple) break
    rest = 1 / (rest - Math.floor(rest))
    ;[previous, current] = [current, Math.floor(rest) * current + previous]
  }
  return current
}
