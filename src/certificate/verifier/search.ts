import { largestMagnitude, type Graph } from '../../graph/graph'
import { addUp } from './arithmetic'
import { demand } from './refutation'
import {
  above,
  boundsWithEach,
  candidatesOf,
  colourClasses,
  colouringBound,
  plusEdges,
  top,
  topWithEach,
  worths,
  type Candidates,
} from './search-rules'

/** The search recurses once for each member. */
const LARGEST_K = 200
/** These only set the pace: when to choose rather than drop, and how many choices share one set of bounds. */
const SHARES = { open: 0.8, batch: 0.1 }

/** Shows by backtracking that no k-subgraph weighs more than `ceiling`, but for the rounding of its sums. */
export function searchedBound(graph: Graph, k: number, ceiling: number): number {
  demand(k >= 1 && k <= LARGEST_K, `subgraphs of ${k} vertices cannot be searched`)
  const largest = largestMagnitude(graph)
  demand(
    largest < 1e290 && (largest > 1e-290 || largest === 0),
    'the weights are too extreme to search',
  )
  search(candidatesOf(graph), k, ceiling)
  return addUp(ceiling, 16 * (graph.vertexCount + k * k) * k * k * Number.EPSILON * largest)
}

/** No set of `size` may add more than `room`. A candidate leaves once that is shown for the sets with it. */
function search(rest: Candidates, size: number, room: number): void {
  while (top(worths(rest, size), size).sum > room) {
    demand(size > 1, 'a subgraph is heavier than its ceiling')
    // A set with u adds at most gain_u + Σ (h_v + w_uv) over its other members.
    const h = worths(rest, size - 1)
    const bounds = boundsWithEach(rest, h, size - 1)
    const open: number[] = []
    // An h of −∞ keeps a candidate that has left out of all later sets.
    bounds.forEach((bound, u) => (bound <= room ? (h[u] = -Infinity) : open.push(u)))
    if (open.length < size) return
    if (open.length >= SHARES.open * bounds.length) {
      open.sort((u, v) => rest.gains[v] - rest.gains[u] || bounds[v] - bounds[u])
      if (colouringBound(rest, colourClasses(rest, open), size) <= room) return
      for (const u of open.slice(-Math.ceil(SHARES.batch * bounds.length)).reverse()) {
        h[u] = bounds[u] = -Infinity
        searchWith(u, rest, h, size, room)
      }
    }
    rest = above(rest, bounds, room)
  }
}

/** The same for the sets that hold u. The other members have what room its gain leaves. */
function searchWith(
  u: number,
  rest: Candidates,
  h: Float64Array,
  size: number,
  room: number,
): void {
  const left = room - rest.gains[u]
  const bounds = topWithEach(plusEdges(rest, u, h), size - 1)
  if (bounds.every((bound) => bound <= left)) return
  const gains = plusEdges(rest, u, rest.gains)
  search(above({ ...rest, gains }, bounds, left), size - 1, left)
}
