import { isOutOfMemory } from '../../system/memory-error'
import { finestTerm } from '../problem/weight-grid'
import { LARGEST_QUICK_ORDER } from './core-choice'
import { LARGEST_ORDER } from './memory'
import { clipPenalties } from './penalties'
import { SolveContext, type Request } from './solve-context'
import type { Monitor } from './solve-state'

import { answerAtOnce } from './first-answer'
import { solveModel } from './named-model'
import { proveOptimal, searchToTheEnd } from './prove-optimal'
import { SEARCH } from './search-effort'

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
  const { members } = context.cache
  if (members && !context.isSettled()) context.searcher.improve(context.placesOf(members))
  if (searches) context.searcher.explore(SEARCH.quick)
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
    const lastSearch = context.state.models.length === 0 ? SEARCH.long : SEARCH.full
    context.searcher.explore(automatic ? lastSearch : SEARCH.quick)
  }
  if (automatic || settings.exact) searchToTheEnd(context)
  if (mayHideAnEdge(context)) context.polish(SEARCH.quick)
}

/** A further thread of a solve: it searches beside the leading one. */
export function searchAlongside(request: Request, monitor: Monitor, stream: number): void {
  const context = new SolveContext(request, monitor, stream)
  if (context.problem.k === 0) return
  clipPenalties(context)
  context.searcher.explore(SEARCH.long)
}

/** Beside a huge weight, whole edges fit into the gap that "optimal" allows. */
function mayHideAnEdge({ state, terms }: SolveContext): boolean {
  const { isOptimal, proof, grid, weight, upperBound } = state
  if (!isOptimal || grid.unit > 0 || proof === 'enumeration') return false
  return upperBound - weight >= finestTerm(terms)
}
