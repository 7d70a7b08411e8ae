import type { Graph } from '../../graph/graph'
import { addUp, sumUp, up } from './arithmetic'

/** How far reading a decimal may leave it from its true value. */
const READING_ERROR = 16 * Number.EPSILON

function distanceFromGrid(term: number, unit: number): number {
  const rest = Math.abs(term % unit) // exact
  return Math.min(rest, up(unit - rest))
}

/** Whether a weight is a multiple of `unit` as far as a double can be, and that says something. */
export function isOnGrid(term: number, unit: number): boolean {
  return distanceFromGrid(term, unit) <= Math.min(READING_ERROR * Math.abs(term), unit / 64)
}

/**
 * Any `unit` is safe to try. A subgraph's weight is within `drift` of a multiple of it, and the drift
 * is measured here: for a false unit it is so large that the bound does not fall.
 */
export function roundDown(graph: Graph, k: number, bound: number, unit: number): number {
  let offGrid = 0
  const measure = (term: number): void => {
    offGrid = Math.max(offGrid, distanceFromGrid(term, unit))
  }
  graph.weights.forEach(measure)
  graph.loops.forEach((loop) => measure(loop / 2))
  const drift = up((k + Math.min((k * (k - 1)) / 2, graph.weights.length / 2)) * offGrid)
  const reach = addUp(bound, drift)
  // x − x % unit is the multiple next to x on the side of zero.
  const rest = reach % unit
  const rounded = sumUp([reach, -rest, rest < 0 ? -unit : 0, drift])
  return rounded < bound ? rounded : bound
}
