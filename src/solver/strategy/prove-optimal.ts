import type { LoadBalancer } from '../bounds/loads'
import { balanceLoads } from './balance-loads'
import { branch } from './branch'
import {
  coreLimit,
  countHeavy,
  densestCore,
  firstCoreSize,
  fittingCore,
  LARGEST_QUICK_ORDER,
  SMALLEST_CORE,
} from './core-choice'
import { hidesGains, marginOf, searchDownwards } from './search-downwards'
import { settleBorder } from './settle-border'
import { SolveContext } from './solve-context'

import { SEARCH } from './search-effort'

/** Backtracking does about this much work in a second, and is given half of what a relaxation would cost. */
const WORK_IN_A_SECOND = 1e8
const WORK_PER_ENTRY = 150

/** Loads, a short backtracking search, then branching on a core. */
export function proveOptimal(context: SolveContext, largestOrder: number): void {
  if (context.isSettled()) return
  const { problem, settings, searcher } = context
  const { graph, k } = problem
  const balancer = balanceLoads(context, () => context.isSettled())
  // A better weight now may settle the matter, and makes the core smaller.
  if (graph.vertexCount > SMALLEST_CORE) searcher.explore(SEARCH.beforeCore)
  if (context.isSettled()) return

  const limit = coreLimit(context, largestOrder)
  const fitsWhole = graph.vertexCount <= limit
  const most = fitsWhole ? graph.vertexCount : limit - k
  const size = firstCoreSize(context, balancer, fitsWhole ? Infinity : limit)
  if (size === null) return
  // A large relaxation may take all the time that is left.
  if (size > LARGEST_QUICK_ORDER)
    searcher.explore(size < most ? SEARCH.beforeLargeCore : SEARCH.full)
  const order = Math.min(size + k, graph.vertexCount)
  searchDownwards(
    context,
    Math.min(WORK_PER_ENTRY * order ** 2, (WORK_IN_A_SECOND * settings.timeLimit) / 10),
  )
  if (context.isSettled()) return

  if (countHeavy(context, balancer) > most && context.bestShare > 0) {
    const instance = settleBorder(context, densestCore(context, balancer, most))
    if (!context.isSettled()) branch(context, instance, false)
  } else branchOnGrowingCores(context, balancer, Math.min(size, most), most)
}

/** The core doubles while its stand-ins are in the way. */
function branchOnGrowingCores(
  context: SolveContext,
  balancer: LoadBalancer,
  first: number,
  most: number,
): void {
  for (let least = first; !context.isSettled();) {
    const { instance, floor, size } = fittingCore(context, balancer, least, most)
    if (floor < context.upperBound)
      branch(context, instance, size < most && floor <= context.ceiling)
    if (size >= most) return
    least = Math.min(2 * size, most)
  }
}

/** Where no matrix could close the gap, backtracking gets the time that is left. */
export function searchToTheEnd(context: SolveContext): void {
  const { exact, timeLimit } = context.settings
  searchDownwards(context, exact ? Infinity : WORK_IN_A_SECOND * timeLimit)
  if (!exact || context.interrupted() || context.isOptimal) return
  const cause = hidesGains(context, marginOf(context.problem))
    ? 'beside the largest weights, rounding hides the differences between the best subgraphs'
    : 'the dense part of the graph is too large for this k'
  context.report({ kind: 'note', text: `The answer could not be proved optimal: ${cause}.` })
}
