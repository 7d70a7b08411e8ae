// The strategy of `auto`: loads, backtracking, the ladder and a core, each where it promises most.
import type { LoadBalancer } from '../bounds/loads'
import { foreseeLoads } from '../bounds/peeled-loads'
import { balanceLoads } from './balance-loads'
import { Ladder } from './climb'
import { coreLimit, LARGEST_QUICK_ORDER, SMALLEST_CORE } from './core-choice'
import { branchOnCore } from './core-route'
import { hidesGains, marginOf, searchDownwards } from './search-downwards'
import { SEARCH } from './search-effort'
import type { SolveContext } from './solve-context'

/** Backtracking and reducing do about this much work in a second. */
const WORK_IN_A_SECOND = 1e8
/** For each entry of a relaxation's matrix: about half of what solving it would cost. */
const WORK_PER_ENTRY = 150
/** For each edge: about what peeling and the first search have cost. */
const WORK_PER_EDGE = 20
/** Loads come first if they may bring the bound this near to the weight, relatively. */
const LOADS_REACH = 0.01
/** Below this, balancing is quicker than a further search. */
const MANY_EDGES = 100_000
/** Up to this order, a core is solved as soon as a ladder is planned. */
const LARGEST_PLAIN_CORE = 250
/** The ladder is taken unless it costs this many times as much as the core, whose stand-ins may be in the way. */
const LADDER_ALLOWANCE = 2
/** In entries of matrices. */
const LONG_CLIMB = 2e6
/** Several flights share the time, so a piece may have this share of a core's order. */
const PIECE_SHARE = 0.55

export function proveOptimal(context: SolveContext, largestOrder: number): void {
  if (context.isSettled()) return
  const { problem, settings, searcher } = context
  const { graph, k } = problem
  const edges = graph.neighbours.length / 2
  const timely = (work: number): number =>
    Math.min(work, (WORK_IN_A_SECOND * settings.timeLimit) / 10)
  const foresee = (): { bound: number; heavy: number } =>
    foreseeLoads(context.peeledLoads, k, context.bestShare)
  let balancer: LoadBalancer | undefined
  const balance = (): LoadBalancer =>
    (balancer ??= balanceLoads(context, () => context.isSettled()))

  const balanceBriefly = (): LoadBalancer =>
    balanceLoads(context, () => context.isSettled(), { isBrief: true })

  const limit = coreLimit(context, largestOrder)
  let ladder: Ladder | undefined
  const climbIfCheaper = (order: number): void => {
    if (order <= Math.min(LARGEST_PLAIN_CORE, limit) || context.isSettled()) return
    ladder ??= new Ladder(context, (cost) => {
      // A long climb should have a bound and a good weight behind it.
      if (cost < LONG_CLIMB) return
      if (!balancer) balanceBriefly()
      searcher.explore(SEARCH.beforeLargeCore)
    })
    ladder.climb({
      order: Math.min(
        order,
        Math.max(PIECE_SHARE * limit, Math.min(limit, LARGEST_QUICK_ORDER) - k),
      ),
      limit,
      cost: order > limit ? Infinity : LADDER_ALLOWANCE * order ** 2,
      work: Math.min(4 * WORK_PER_ENTRY * order ** 2, 2 * timely(Infinity)),
    })
  }
  const coreOrder = (): number => Math.min(Math.max(foresee().heavy, 2 * k) + k, graph.vertexCount)
  const loadsMayClose = (): boolean => foresee().bound <= (1 + LOADS_REACH) * k * context.bestShare

  if (graph.vertexCount > SMALLEST_CORE) {
    if (edges < MANY_EDGES && loadsMayClose()) balance()
    // A better weight now may settle the matter, and makes every later stage smaller.
    searcher.explore(SEARCH.beforeCore)
    searchDownwards(context, timely(WORK_PER_EDGE * edges), { isBrief: true })
    // Balancing costs about as much as a relaxation with an entry for each edge.
    if (loadsMayClose()) climbIfCheaper(Math.min(Math.sqrt(edges), coreOrder(), limit))
    if (loadsMayClose() && !context.isSettled()) balance()
  }
  // Where a large k meets an even graph, neither rules nor loads will make it any smaller.
  const isEven = coreOrder() === graph.vertexCount && 4 * k >= graph.vertexCount && !loadsMayClose()
  if (!isEven) climbIfCheaper(coreOrder())
  else if (edges >= MANY_EDGES) balancer ??= balanceBriefly()
  if (context.isSettled()) return
  branchOnCore(context, balance(), limit, {
    backtrack: (order) => searchDownwards(context, timely(WORK_PER_ENTRY * order ** 2)),
    climbIfCheaper: isEven ? () => {} : climbIfCheaper,
  })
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
