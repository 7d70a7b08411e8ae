import { missingPairs } from '../bounds/counting'
import { Backtracking, LARGEST_BACKTRACKED_K, searchMargin } from '../exact/backtracking'
import type { SearchArgument } from '../problem/evidence'
import type { Problem } from '../problem/problem'
import { roundUp } from '../problem/upward'
import { ceilingAbove, roundDown } from '../problem/weight-grid'
import type { SolveContext } from './solve-context'

/** The shares of the gap to close in turn. A hopeless search fails at the first, and so costs little. */
const STAGES = [0.25, 0.5, 0.75, 1]
/** Up to this k, the work grows so slowly with the share that one success earns the whole allowance. */
const SMALL_K = 30
/** Even the smallest graph gets a millisecond. */
const LEAST_WORK = 1e5
/** A relaxation is at its weakest, and colouring at its best, when the best subgraph is almost a clique. */
const NEAR_CLIQUE = { missingPairs: 3, work: 1e8 }
const WORK_BETWEEN_CHECKS = 2e5

export interface Goal {
  /** The bound to prove, the problem's constant included. It may change. */
  bound(): number
  offer(members: Int32Array): void
  /** The work that the search may do. */
  allowance: number
}

export const marginOf = ({ graph, k, constant }: Problem): number =>
  searchMargin(graph, k) + 8 * Number.EPSILON * Math.abs(constant)

/** Whether a margin for rounding is so wide that a better subgraph could hide in it. */
export const hidesGains = (context: SolveContext, margin: number): boolean =>
  4 * margin > context.ceiling - context.incumbentWeight

/** A bound on the problem's graph that meets the goal at its highest, or null if the search gave up. */
export function backtrack(
  context: SolveContext,
  problem: Problem,
  goal: Goal,
): { bound: number; argument: SearchArgument } | null {
  const { graph, k, constant } = problem
  const margin = marginOf(problem)
  if (k > LARGEST_BACKTRACKED_K || hidesGains(context, margin)) return null
  let ceiling = -Infinity
  // The goal may fall, but what was passed over under a higher ceiling stays passed over.
  const raiseCeiling = (): void => {
    ceiling = Math.max(ceiling, goal.bound() - constant - 2 * margin)
  }
  raiseCeiling()
  let nextCheck = 0
  const isDone = new Backtracking(graph, k).run({
    ceiling: () => ceiling,
    found: (members) => {
      goal.offer(members)
      raiseCeiling()
    },
    isSpent: (work) => {
      if (work < nextCheck) return work > goal.allowance
      nextCheck = work + WORK_BETWEEN_CHECKS
      raiseCeiling()
      return work > goal.allowance || context.isSettled()
    },
  })
  return isDone ? { bound: roundUp(ceiling + margin), argument: { kind: 'search', ceiling } } : null
}

/** Backtracks over the whole graph under ever lower ceilings. The lowest may take `allowance` of work. */
export function searchDownwards(
  context: SolveContext,
  allowance: number,
  { isBrief = false } = {},
): void {
  const { state, problem, searcher } = context
  const top = context.upperBound
  const { k } = problem
  const missing = missingPairs(problem.graph, k, context.bestShare * k)
  const leastWork = !isBrief && missing <= NEAR_CLIQUE.missingPairs ? NEAR_CLIQUE.work : LEAST_WORK
  let isPromising = false
  for (const share of STAGES) {
    if (context.isSettled()) return
    const weight = context.incumbentWeight
    const target = ceilingAbove(
      roundDown(weight + (1 - share) * (top - weight), state.grid),
      state.grid,
    )
    const bound = (): number => (share === 1 ? context.ceiling : Math.max(target, context.ceiling))
    if (bound() >= context.upperBound) continue
    context.report({ kind: 'phase', phase: 'branching' })
    const proved = backtrack(context, problem, {
      bound,
      offer: (members) => searcher.offer(members),
      allowance: Math.max(allowance * (isPromising ? 1 : share ** 2), leastWork),
    })
    if (proved === null) return
    context.prove(proved.bound, proved.argument)
    isPromising = k <= SMALL_K
  }
}
