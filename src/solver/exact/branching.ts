import type { Instance } from '../bounds/core'
import { largestIndices } from '../../graph/selection'
import {
  allVertices,
  membersOf,
  withConstant,
  type Problem,
  type Restriction,
} from '../problem/problem'
import type { Branch, DualBound } from '../relaxations/relaxation'
import type { RowFormAdmm } from '../relaxations/row-form-admm'
import { Dominance } from './dominance'
import type { Branching, Part } from './nodes'

/** Raising the dual's bound by this share of the gap makes its matrix definite enough to fix vertices. */
const RAISE = 0.1
/** A smaller y is taken for 0. */
const NEGLIGIBLE = 0.02

/** The places of a node's free vertices that its dual settles. */
export type Fixed = NonNullable<Branching['fixing']>

/** The vertices that every subgraph above `ceiling` must hold or lack. `last` is the solver's last proof. */
export function fixVertices(
  solver: RowFormAdmm,
  problem: Problem,
  last: DualBound,
  ceiling: number,
): Fixed | null {
  const gap = withConstant(problem, last.bound) - ceiling
  const bounds = solver.proveConditionally(last.dual.level + (RAISE * gap) / problem.k)
  if (bounds === null) return null
  let bound = -Infinity
  const rulesOut = (own: number): boolean => {
    const isLight = withConstant(problem, own) <= ceiling
    if (isLight) bound = Math.max(bound, withConstant(problem, own))
    return isLight
  }
  const places = allVertices(problem.graph)
  const left = places.filter((v) => rulesOut(bounds.ifTaken[v]))
  const isLeft = new Set(left)
  const taken = places.filter((v) => !isLeft.has(v) && rulesOut(bounds.ifLeft[v]))

  return bound === -Infinity ? null : { dual: bounds.dual, taken, left, bound }
}

export const countFixed = (fixed: Fixed | null): number =>
  fixed ? fixed.taken.length + fixed.left.length : 0

/** The parts of a node: what `fixed` leaves, and with `splits`, that split at an undecided vertex. */
export function divide(
  solver: RowFormAdmm,
  instance: Instance,
  whole: Restriction,
  fixed: Fixed | null,
  splits: boolean,
): Branching {
  const taken = fixed?.taken ?? new Int32Array()
  const settled = new Set([...taken, ...(fixed?.left ?? [])])
  const free = whole.free.map((_, place) => place).filter((place) => !settled.has(place))
  const vertexAt = (place: number): number => whole.free[place]
  const partOf = (places: Branch): Part => ({
    taken: membersOf(whole, places.taken),
    free: places.free.map(vertexAt),
    start: places.free.length > 0 ? solver.warmStart(places) : undefined,
  })
  const fixing = fixed && { ...fixed, taken: taken.map(vertexAt), left: fixed.left.map(vertexAt) }

  if (!splits || free.length === 0) return { fixing, split: null, parts: [partOf({ taken, free })] }

  const open = { taken: membersOf(whole, taken), free: free.map(vertexAt) }
  const { graph } = instance
  const dominance = new Dominance(graph, open, instance)
  const y = new Float64Array(graph.vertexCount)
  solver.memberships().forEach((share, place) => (y[vertexAt(place)] = share))
  const split = splitVertex(open.free, y, dominance)
  const chosen = whole.free.indexOf(split)
  const dominated = dominance.among(open.free, split)
  const isDominated = new Set(dominated)
  const rest = free.filter((place) => place !== chosen)
  const parts = [
    { taken: Int32Array.of(...taken, chosen).sort(), free: rest },
    { taken, free: rest.filter((place) => !isDominated.has(vertexAt(place))) },
  ].map((places) => partOf({ ...places, split: chosen }))
  return { fixing, split, parts, ...(dominated.length > 0 && { dominated }) }
}

/**
 * Taking a vertex moves the solution by 1 − y, and leaving it out by the y of all that go with it. The score
 * peaks at y = ¾ for a vertex that goes alone, which gives the smallest trees: both parts then gain as much.
 */
function splitVertex(free: Int32Array, y: Float64Array, dominance: Dominance): number {
  const undecided = free.filter((v) => y[v] > NEGLIGIBLE && y[v] < 1 - NEGLIGIBLE)
  const scores = Float64Array.from(free, (v) => {
    const gone = y[v] > NEGLIGIBLE ? dominance.among(undecided, v) : new Int32Array()
    return (
      Math.min(
        gone.reduce((sum, u) => sum + y[u], y[v]),
        1,
      ) **
        3 *
      (1 - y[v])
    )
  })
  return free[largestIndices(scores, 1)[0]]
}
