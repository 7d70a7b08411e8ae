import { largestIndices } from '../../graph/selection'
import { LoadBalancer } from '../bounds/loads'
import { fringeOf } from '../bounds/peeled-loads'
import type { Shares } from '../problem/evidence'
import { sumOfLargest } from '../problem/upward'
import type { SolveContext } from './solve-context'

/** Beyond this, the fringe is left out: that saves time, and makes a core's stand-ins a little heavier. */
const MOST_EDGES_TO_BALANCE = 100_000
const FIRST_STEPS = 25
const BALANCING_STEPS = 400

/** Evens out the loads, proves their bound on the way, and searches from the heaviest vertices. */
export function balanceLoads(
  context: SolveContext,
  shouldEnd: () => boolean,
  { isBrief = false } = {},
): LoadBalancer {
  const { graph, k } = context.problem
  context.report({ kind: 'phase', phase: 'balancing' })
  const { searcher } = context
  const isLarge = graph.neighbours.length / 2 > MOST_EDGES_TO_BALANCE
  const fringe = isLarge
    ? fringeOf(searcher.peeling, context.peeledLoads, k, 0.8 * context.bestShare)
    : undefined
  const balancer = new LoadBalancer(graph, fringe)
  const proveBy = (shares: Shares): void =>
    context.prove(sumOfLargest(balancer.loads(), k), { kind: 'loads', shares })
  const { balanced } = context.cache
  const unbalanced = fringe?.length ?? 0
  // Every fringe is a start of the same peeling order.
  if (balanced && balanced.fringe <= unbalanced) {
    balancer.adopt(balanced.shares)
    proveBy(balanced.shares)
  } else {
    let steps = 0
    let shares: Shares | undefined
    // Each report copies the shares, so reports grow rarer as the gains shrink.
    for (
      let goal = FIRST_STEPS;
      steps < (isBrief ? FIRST_STEPS : BALANCING_STEPS) && !shouldEnd();
      goal *= 2
    ) {
      for (; steps < goal && !shouldEnd(); steps++) balancer.step()
      proveBy((shares = balancer.split()))
    }
    if (shares && steps === BALANCING_STEPS)
      context.passOn({ balanced: { shares, fringe: unbalanced } })
  }
  if (!context.isSettled()) context.searcher.improve(largestIndices(balancer.loads(), k))
  return balancer
}
