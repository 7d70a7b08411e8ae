import { largestMagnitude } from '../graph/graph'
import { isOutOfMemory } from '../system/memory-error'
import { largestIndices } from '../graph/selection'
import { balanceLoads } from './balance-loads'
import { degreeBound, heaviestEdgesBound } from './bounds/counting'
import { enumerate } from './bounds/enumeration'
import type { LoadBalancer } from './bounds/loads'
import { finestTerm } from './bounds/weight-grid'
import {
  coreLimit,
  countHeavy,
  densestCore,
  firstCoreSize,
  fittingCore,
  heaviestCore,
  LARGEST_QUICK_ORDER,
  SMALLEST_CORE,
} from './core-choice'
import { branch } from './exact/branch'
import { hidesGains, marginOf, searchDownwards } from './exact/search-downwards'
import { LARGEST_ORDER } from './memory'
import { MODELS, type ModelName } from './models/registry'
import { clipPenalties } from './penalties'
import type { Problem } from './problem'
import { relax, resultsFor } from './relax'
import { settleBorder } from './settle-border'
import { SolveContext, type Request } from './solve-context'
import type { Monitor } from './standing'

/** Backtracking does about this much work in a second, and is given half of what a relaxation would cost. */
const WORK_IN_A_SECOND = 1e8
const WORK_PER_ENTRY = 150

const QUICK_SEARCH = { starts: 10, work: 2e7 }
const SEARCH_BEFORE_CORE = { starts: 30, work: 6e7 }
const SEARCH_BEFORE_LARGE_CORE = { starts: 60, work: 1.5e8 }
const FULL_SEARCH = { starts: 60, work: 4e8 }
const LONG_SEARCH = { starts: 5000, work: 1e10 }

/**
 * The leading thread of a solve: from a first answer through ever tighter bounds, until nothing more
 * can be gained. `largestOrder` caps the relaxation's matrix.
 */
export function solve(request: Request, monitor: Monitor, largestOrder = LARGEST_ORDER): void {
  const context = new SolveContext(request, monitor)
  answerAtOnce(context)
  const { settings, problem } = context
  const automatic = settings.relaxation === 'auto'
  // On a small graph, the roundings of a named model are search enough.
  const searches = automatic || problem.graph.vertexCount > LARGEST_QUICK_ORDER
  const { members } = context.headStart
  if (members && !context.isSettled()) context.searcher.improve(context.placesOf(members))
  if (searches) context.searcher.explore(QUICK_SEARCH)
  try {
    if (settings.relaxation !== 'auto') solveModel(context, settings.relaxation, largestOrder)
    if (automatic || settings.exact) proveOptimal(context, largestOrder)
  } catch (error) {
    if (!isOutOfMemory(error)) throw error
    const text = 'There was not enough memory for a relaxation, so the run went on without it.'
    context.report({ kind: 'note', text })
  }
  if (searches && !context.isSettled()) {
    context.report({ kind: 'phase', phase: 'searching' })
    // Where no relaxation has guided the search, its time goes to searching longer.
    const lastSearch = context.standing.models.length === 0 ? LONG_SEARCH : FULL_SEARCH
    context.searcher.explore(automatic ? lastSearch : QUICK_SEARCH)
  }
  if (automatic || settings.exact) searchToTheEnd(context)
  if (mayHideAnEdge(context)) context.polish(QUICK_SEARCH)
}

/** A further thread of a solve: it searches beside the leading one. */
export function searchAlongside(request: Request, monitor: Monitor, stream: number): void {
  const context = new SolveContext(request, monitor, stream)
  if (context.problem.k === 0) return
  clipPenalties(context)
  context.searcher.explore(LONG_SEARCH)
}

/** A subgraph and a bound in linear time, even if the run is already stopped. */
function answerAtOnce(context: SolveContext): void {
  const enumerated = enumerate(context.problem.graph, context.problem.k)
  context.searcher.offer(enumerated?.members ?? heaviestVertices(context.problem))
  if (enumerated === null) clipPenalties(context)
  context.reportGrid()
  if (enumerated !== null) return context.prove(enumerated.bound, { kind: 'enumeration' })
  const { graph, k } = context.problem
  context.prove(heaviestEdgesBound(graph, k), { kind: 'heaviest-edges' })
  context.prove(degreeBound(graph, k), { kind: 'degrees' })
}

function heaviestVertices({ graph: { offsets, weights, loops }, k }: Problem): Int32Array {
  const worths = loops.map((loop, vertex) => {
    let worth = loop / 2
    for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) worth += weights[at]
    return worth
  })
  return largestIndices(worths, k)
}

/** Beside a huge weight, whole edges fit into the gap that "optimal" allows. */
function mayHideAnEdge({ standing, terms }: SolveContext): boolean {
  const { isOptimal, proof, grid, weight, upperBound } = standing
  if (!isOptimal || grid.unit > 0 || proof === 'enumeration') return false
  return upperBound - weight >= finestTerm(terms)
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
  const { clip } = context.standing.grid
  if (clip > -Infinity) {
    const text = `The model saw each weight below ${Number(clip.toPrecision(6))} raised to that, which still rules its pair out.`
    context.report({ kind: 'note', text })
  }
  if (order <= largestOrder) {
    relax(context, name, { ...problem, core: null })
    return
  }
  const balancer = balanceLoads(context, () => context.interrupted())
  const size = firstCoreSize(context, balancer, coreLimit(context, largestOrder))
  if (size === null || context.interrupted()) return
  relax(context, name, heaviestCore(context, balancer, size).instance())
}

/** Loads, a short backtracking search, then branching on a core. */
function proveOptimal(context: SolveContext, largestOrder: number): void {
  if (context.isSettled()) return
  const { problem, settings, searcher } = context
  const { graph, k } = problem
  const balancer = balanceLoads(context, () => context.isSettled())
  // A better weight now may settle the matter, and makes the core smaller.
  if (graph.vertexCount > SMALLEST_CORE) searcher.explore(SEARCH_BEFORE_CORE)
  if (context.isSettled()) return

  const limit = coreLimit(context, largestOrder)
  const fitsWhole = graph.vertexCount <= limit
  const most = fitsWhole ? graph.vertexCount : limit - k
  const size = firstCoreSize(context, balancer, fitsWhole ? Infinity : limit)
  if (size === null) return
  // A large relaxation may take all the time that is left.
  if (size > LARGEST_QUICK_ORDER)
    searcher.explore(size < most ? SEARCH_BEFORE_LARGE_CORE : FULL_SEARCH)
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
function searchToTheEnd(context: SolveContext): void {
  const { exact, timeLimit } = context.settings
  searchDownwards(context, exact ? Infinity : WORK_IN_A_SECOND * timeLimit)
  if (!exact || context.interrupted() || context.isOptimal) return
  const cause = hidesGains(context, marginOf(context.problem))
    ? 'beside the largest weights, rounding hides the differences between the best subgraphs'
    : 'the dense part of the graph is too large for this k'
  context.report({ kind: 'note', text: `The answer could not be proved optimal: ${cause}.` })
}
