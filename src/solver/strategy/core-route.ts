import type { LoadBalancer } from '../bounds/loads'
import { isDense } from '../search/starts'
import { branch } from './branch'
import {
  countHeavy,
  densestCore,
  firstCoreSize,
  fittingCore,
  LARGEST_QUICK_ORDER,
  SMALLEST_CORE,
} from './core-choice'
import { relax } from './relax'
import { fairShare, SEARCH } from './search-effort'
import { settleBorder } from './settle-border'
import type { SolveContext } from './solve-context'

/** What may spare a core of this order. */
interface Rivals {
  backtrack(order: number): void
  climbIfCheaper(order: number): void
}

/** Branch and bound on the whole graph or a core, of order up to `limit`. */
export function branchOnCore(
  context: SolveContext,
  balancer: LoadBalancer,
  limit: number,
  rivals: Rivals,
): void {
  if (context.isSettled()) return
  const { graph, k } = context.problem
  const fitsWhole = graph.vertexCount <= limit
  const most = fitsWhole ? graph.vertexCount : limit - k
  const size = firstCoreSize(context, balancer, fitsWhole ? Infinity : limit)
  if (size === null) return
  // A large relaxation may take all the time that is left.
  if (size > SMALLEST_CORE && isDense(graph)) {
    context.searcher.explore(fairShare(size, context.settings.timeLimit))
  } else if (size > LARGEST_QUICK_ORDER) {
    context.searcher.explore(size < most ? SEARCH.beforeLargeCore : SEARCH.full)
  }
  rivals.backtrack(Math.min(size + k, graph.vertexCount))
  if (context.isSettled()) return

  if (countHeavy(context, balancer) > most && context.bestShare > 0) {
    const instance = settleBorder(context, densestCore(context, balancer, most))
    if (!context.isSettled()) branch(context, { instances: [instance], mayGrow: false })
  } else branchOnGrowingCores(context, balancer, Math.min(size, most), { most, limit }, rivals)
}

/** The core doubles while its stand-ins are in the way. */
function branchOnGrowingCores(
  context: SolveContext,
  balancer: LoadBalancer,
  first: number,
  { most, limit }: { most: number; limit: number },
  rivals: Rivals,
): void {
  for (let least = first; !context.isSettled();) {
    const { instance, floor, size } = fittingCore(context, balancer, least, most)
    // A core whose stand-ins outweigh the incumbent cannot prove it optimal.
    rivals.climbIfCheaper(instance.graph.vertexCount * (floor > context.ceiling ? 2 : 1))
    if (context.isSettled()) return
    // Without cuts the bound falls faster at first, and that may be all there is time for.
    if (
      instance.graph.vertexCount > limit / 2 &&
      instance.graph.vertexCount > 2 * LARGEST_QUICK_ORDER &&
      context.settings.relaxation === 'auto'
    ) {
      relax(context, 'dnn', instance, { prelude: true })
      if (context.isSettled()) return
    }
    const mayGrow = size < most && floor <= context.ceiling
    if (floor < context.upperBound) branch(context, { instances: [instance], mayGrow })
    if (size >= most) return
    least = Math.min(2 * size, most)
  }
}
