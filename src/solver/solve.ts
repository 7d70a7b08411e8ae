import { largestMagnitude } from '../graph/graph'
import { largestIndices } from '../graph/selection'
import { coreInstance, standInWeight } from './bounds/core'
import { degreeBound, heaviestEdgesBound } from './bounds/counting'
import { enumerate } from './bounds/enumeration'
import { fringeOf } from './bounds/fringe'
import { LoadBalancer } from './bounds/loads'
import { sumOfLargest } from './bounds/upward'

import type { Shares } from './evidence'
import { branch } from './exact/branch'
import { searchDownwards } from './exact/search-downwards'
import { LARGEST_ORDER } from './memory'
import { MODELS, type ModelName } from './models/registry'
import { relax, resultsFor } from './relax'
import { SolveContext, type Request } from './solve-context'
import type { Monitor } from './standing'

/** Below this order, cutting a core saves too little to be worth a weaker bound. */
const SMALLEST_CORE = 150
/** Up to this order, a relaxation's first rounding comes as soon as a search would end. */
const LARGEST_QUICK_ORDER = 500
/** The time of a solve grows about as the square of its order. */
const ORDER_IN_A_SECOND = 650
/** Beyond this, the fringe is left out: that saves time, and makes a core's stand-ins a little heavier. */
const MOST_EDGES_TO_BALANCE = 750_000
/** Backtracking does about this much work in a second, and is given half of what a relaxation would cost. */
const WORK_IN_A_SECOND = 1e8
const WORK_PER_ENTRY = 150
const FIRST_STEPS = 25
const BALANCING_STEPS = 400

const QUICK_SEARCH = { starts: 10, work: 2e7 }
const SEARCH_BEFORE_CORE = { starts: 30, work: 6e7 }
const FULL_SEARCH = { starts: 60, work: 4e8 }
const LONG_SEARCH = { starts: 5000, work: 1e10 }

/**
 * The leading thread of a solve: from a first answer through ever tighter bounds, until nothing more
 * can be gained. `largestOrder` caps the relaxation's matrix.
 */
export function solve(request: Request, monitor: Monitor, largestOrder = LARGEST_ORDER): void {
  const context = new SolveContext(request, monitor)
  const { settings, problem } = context
  answerAtOnce(context)
  const automatic = settings.relaxation === 'auto'
  // On a small graph, the roundings of a named model are search enough.
  const searches = automatic || problem.graph.vertexCount > LARGEST_QUICK_ORDER
  const { members } = context.headStart
  if (members && !context.isSettled()) context.searcher.improve(context.placesOf(members))
  if (searches) context.searcher.explore(QUICK_SEARCH)
  if (settings.relaxation !== 'auto') solveModel(context, settings.relaxation, largestOrder)
  if (automatic || settings.exact) proveOptimal(context, largestOrder)
  if (searches && !context.isSettled()) {
    context.report({ kind: 'phase', phase: 'searching' })
    // Where no relaxation has guided the search, its time goes to searching longer.
    const lastSearch = context.standing.models.length === 0 ? LONG_SEARCH : FULL_SEARCH
    context.searcher.explore(automatic ? lastSearch : QUICK_SEARCH)
  }
  if (automatic || settings.exact) searchToTheEnd(context)
}

/** A further thread of a solve: it searches beside the leading one. */
export function searchAlongside(request: Request, monitor: Monitor, stream: number): void {
  const { problem, searcher } = new SolveContext(request, monitor, stream)
  if (problem.k > 0) searcher.explore(LONG_SEARCH)
}

/** A subgraph and a bound in linear time, even if the run is already stopped. */
function answerAtOnce(context: SolveContext): void {
  const { searcher } = context
  const { graph, k } = context.problem
  context.reportGrid()
  const enumerated = enumerate(graph, k)
  if (enumerated !== null) {
    searcher.offer(enumerated.members)
    context.prove(enumerated.bound, { kind: 'enumeration' })
    return
  }
  const worths = graph.loops.map((loop, vertex) => {
    let worth = loop / 2
    for (let at = graph.offsets[vertex]; at < graph.offsets[vertex + 1]; at++) {
      worth += graph.weights[at]
    }
    return worth
  })
  searcher.offer(largestIndices(worths, k))
  context.prove(heaviestEdgesBound(graph, k), { kind: 'heaviest-edges' })
  context.prove(degreeBound(graph, k), { kind: 'degrees' })
}

function solveModel(context: SolveContext, name: ModelName, largestOrder: number): void {
  const { problem } = context
  const order = problem.graph.vertexCount
  const bound = context.standing.upperBound
  const isFull = problem.k === order && (MODELS[name].exactWhenFull || order === 1)
  if (problem.k === 0 || isFull || largestMagnitude(problem.graph) === 0) {
    // A = 0, or only one point is feasible: the model's value is the enumerated optimum.
    const models = resultsFor(name, { bound, converged: true, iterations: 0, order, seconds: 0 })
    context.report({ kind: 'relaxation', models })
    return
  }
  if (context.interrupted()) return
  if (order <= largestOrder) {
    relax(context, name, { ...problem, core: null })
    return
  }
  const balancer = balanceLoads(context, () => context.interrupted())
  const size = firstCoreSize(context, balancer, coreLimit(context, largestOrder))
  if (size === null || context.interrupted()) return
  relax(context, name, coreInstance(problem, balancer, size))
}

/** Loads, a short backtracking search, then branching on a core that doubles while its stand-ins are in the way. */
function proveOptimal(context: SolveContext, largestOrder: number): void {
  if (context.isSettled()) return
  const { problem, settings } = context
  const { graph, k } = problem
  const balancer = balanceLoads(context, () => context.isSettled())
  // A better weight now may settle the matter, and makes the core smaller.
  if (graph.vertexCount > SMALLEST_CORE) context.searcher.explore(SEARCH_BEFORE_CORE)
  if (context.isSettled()) return

  const limit = coreLimit(context, largestOrder)
  const fitsWhole = graph.vertexCount <= limit
  let size = firstCoreSize(context, balancer, fitsWhole ? Infinity : limit)
  if (size === null) return
  // A large relaxation may take all the time that is left.
  if (size > LARGEST_QUICK_ORDER) context.searcher.explore(FULL_SEARCH)
  const order = Math.min(size + k, graph.vertexCount)
  searchDownwards(
    context,
    Math.min(WORK_PER_ENTRY * order ** 2, (WORK_IN_A_SECOND * settings.timeLimit) / 10),
  )

  while (size !== null && !context.isSettled()) {
    if (size + k >= graph.vertexCount) return branch(context, { ...problem, core: null }, false)
    const instance = coreInstance(problem, balancer, size)
    const larger: number = fitsWhole ? 2 * size : Math.min(2 * size, limit - k)
    if (standInWeight(instance) < context.upperBound) branch(context, instance, larger > size)
    size = larger > size ? larger : null
  }
}

/** Where no matrix could close the gap, backtracking gets the time that is left. */
function searchToTheEnd(context: SolveContext): void {
  const { exact, timeLimit } = context.settings
  searchDownwards(context, exact ? Infinity : WORK_IN_A_SECOND * timeLimit)
  if (!exact || context.isSettled()) return
  const text =
    'The answer could not be proved optimal: the dense part of the graph is too large for this k.'
  context.report({ kind: 'note', text })
}

/**
 * The largest order whose DNN comes near its value within the time limit. It goes by the settings and
 * not by the clock, so that a run is repeatable.
 */
function coreLimit({ problem, settings }: SolveContext, largestOrder: number): number {
  const timely = Math.round(ORDER_IN_A_SECOND * Math.sqrt(settings.timeLimit))
  return Math.min(Math.max(timely, LARGEST_QUICK_ORDER, 4 * problem.k), largestOrder)
}

function balanceLoads(context: SolveContext, shouldEnd: () => boolean): LoadBalancer {
  const { graph, k } = context.problem
  context.report({ kind: 'phase', phase: 'balancing' })
  const { searcher } = context
  const isLarge = graph.neighbours.length / 2 > MOST_EDGES_TO_BALANCE
  const fringe = isLarge ? fringeOf(graph, searcher.peeling, k, 0.8 * context.bestShare) : undefined
  const balancer = new LoadBalancer(graph, fringe)
  const proveBy = (shares: Shares): void =>
    context.prove(sumOfLargest(balancer.loads(), k), { kind: 'loads', shares })
  const { balanced } = context.headStart
  const unbalanced = fringe?.length ?? 0
  // Every fringe is a start of the same peeling order.
  if (balanced && balanced.fringe <= unbalanced) {
    balancer.adopt(balanced.shares)
    proveBy(balanced.shares)
  } else {
    let steps = 0
    // Each report copies the shares, so reports grow rarer as the gains shrink.
    for (let goal = FIRST_STEPS; steps < BALANCING_STEPS && !shouldEnd(); goal *= 2) {
      for (; steps < goal && !shouldEnd(); steps++) balancer.step()
      proveBy(balancer.split())
    }
    if (steps === BALANCING_STEPS)
      context.passOn(() => ({ balanced: { shares: balancer.split(), fringe: unbalanced } }))
  }
  if (!context.isSettled()) context.searcher.improve(largestIndices(balancer.loads(), k))
  return balancer
}

/**
 * The vertices whose load exceeds the best weight's share for each member, and at least 2k, as far as
 * they fit beside k stand-ins. Null, with a note, if not even k fit.
 */
function firstCoreSize(
  context: SolveContext,
  balancer: LoadBalancer,
  largestOrder: number,
): number | null {
  const { k } = context.problem
  if (2 * k > largestOrder) {
    const limit = largestOrder.toLocaleString('en-US')
    const most = Math.floor(largestOrder / 2).toLocaleString('en-US')
    const text = `No relaxation was run: on more than ${limit} vertices it needs k of at most ${most}.`
    context.report({ kind: 'note', text })
    return null
  }
  const share = context.bestShare
  const heavy = balancer.loads().reduce((count, load) => count + +(load > share), 0)
  return Math.min(Math.max(heavy, 2 * k, SMALLEST_CORE), largestOrder - k)
}
