import {
  allVertices,
  membersOf,
  withConstant,
  type Problem,
  type Restriction,
} from '../problem/problem'
import type { Branch, DualBound } from '../relaxations/relaxation'
import type { RowFormAdmm } from '../relaxations/row-form-admm'
import type { Branching, Part } from './nodes'

/** Raising the dual's bound by this share of the gap makes its matrix definite enough to fix vertices. */
const RAISE = 0.1
/** A split at a vertex with about this y gives the smallest trees: leaving it out then costs as much as taking it. */
const SPLIT_SHARE = 0.75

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

  const y = solver.memberships()
  const distance = (place: number): number => Math.abs(y[place] - SPLIT_SHARE)
  const chosen = free.reduce((best, place) => (distance(place) < distance(best) ? place : best))
  const rest = free.filter((place) => place !== chosen)
  const parts = [Int32Array.of(...taken, chosen).sort(), taken].map((held) =>
    partOf({ taken: held, free: rest, split: chosen }),
  )
  return { fixing, split: vertexAt(chosen), parts }
}
