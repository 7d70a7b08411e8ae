// A huge negative weight says "never both". It would drown all other weights in a relaxation, in a
// search and in the margins for rounding, so it is raised to a size that says the same.
import type { Graph } from '../../graph/graph'
import { degreeBound } from '../bounds/counting'
import { pinnedProblem } from '../problem/pins'
import { finestTerm } from '../problem/weight-grid'
import { SEARCH } from './search-effort'
import type { SolveContext } from './solve-context'

/** No weight within this factor of the largest positive one is a penalty. */
const ORDINARY_RANGE = 4
/** Clipping changes a named model's value, so it must shrink the penalties by this factor to be worth that. */
const LEAST_GAIN = { proof: 1, model: 256 }
const SAFETY = 1.01

/**
 * With U a bound on the positive weights and L the best weight found, a subgraph that holds a weight
 * below −(U − L) is lighter than L, also once that weight is clipped there. Each clip lets the search
 * see finer differences, and so may allow a tighter one.
 */
export function clipPenalties(context: SolveContext): void {
  const { graph, settings, pinned } = context.request
  const { k, relaxation, exact } = settings
  const { lowest, highest } = termRange(context.problem.graph)
  const leastGain = LEAST_GAIN[relaxation === 'auto' || exact ? 'proof' : 'model']
  if (-lowest <= leastGain * ORDINARY_RANGE * highest) return
  const { problem } = pinnedProblem(graph, k, pinned, 0)
  const finest = finestTerm(context.terms)
  const most = degreeBound(problem.graph, problem.k)

  for (let toBeat = lowest / leastGain; !context.interrupted();) {
    context.searcher.explore(SEARCH.quick)
    const room = most + problem.constant - context.state.weight
    const size = Math.max(SAFETY * room, ORDINARY_RANGE * highest, finest)
    // A multiple of a weight keeps the unit of the weights.
    const clip = -finest * Math.ceil(size / finest)
    if (!(clip > toBeat)) return
    context.clipAt(clip)
    toBeat = clip / 2
  }
}

/** Of 0, the edge weights and the half loops. */
function termRange({ weights, loops }: Graph): { lowest: number; highest: number } {
  let [lowest, highest] = [0, 0]
  const take = (term: number): void => {
    if (term < lowest) lowest = term
    if (term > highest) highest = term
  }
  for (let at = 0; at < weights.length; at++) take(weights[at])
  for (let at = 0; at < loops.length; at++) take(loops[at] / 2)
  return { lowest, highest }
}
