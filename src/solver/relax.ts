import { largestIndices } from '../graph/selection'
import type { Instance } from './bounds/core'
import { provesOptimal, relativeGap } from './bounds/weight-grid'
import { RELAXATIONS, type RelaxationName } from './relaxations/registry'
import { hasConverged, type Checkpoint, type RelaxationSolver } from './relaxations/relaxation'
import type { SolveContext } from './solve-context'

/** `auto` may go past the tolerance, to this many times the iterations, to prove optimality. */
const MOST_OVERTIME = 10

/**
 * Solves one model on an instance, reporting each proved bound and rounding its solution on the way.
 * Returns the last memberships y.
 */
export function relax(
  context: SolveContext,
  name: RelaxationName,
  instance: Instance,
): Float64Array {
  const { k, tolerance, relaxation } = context.settings
  const { grid } = context.standing
  const automatic = relaxation === 'auto'
  const shouldEnd = (): boolean => (automatic ? context.isSettled() : context.interrupted())
  context.report({ kind: 'phase', phase: 'relaxing' })

  const solver = RELAXATIONS[name](instance.graph, k)
  let convergedAt = Infinity
  let nextRounding = 10
  for (;;) {
    const checkpoint = solver.advance(shouldEnd)
    const { bound, iterations } = checkpoint
    // The model's value lies between any subgraph's weight and the bound.
    const pinched = relativeGap(context.bestWeight, bound, grid.largest) <= tolerance / 2
    if (pinched || hasConverged(checkpoint, tolerance, grid.largest)) {
      convergedAt = Math.min(convergedAt, iterations)
    }
    const converged = convergedAt <= iterations
    if (bound < Infinity) {
      const order = instance.graph.vertexCount
      context.report({ kind: 'relaxation', result: { name, bound, converged, iterations, order } })
    }
    if (iterations >= nextRounding || iterations === convergedAt) {
      round(context, solver, instance, converged ? 8 : 1)
      nextRounding = 1.5 * iterations
    }
    const overtime =
      automatic && iterations < MOST_OVERTIME * convergedAt && mayProve(context, checkpoint)
    if (shouldEnd() || (converged && !overtime)) return solver.memberships()
  }
}

/** Whether the model's value may be low enough to prove the best subgraph optimal. */
function mayProve(context: SolveContext, { bound, estimate }: Checkpoint): boolean {
  const lowest = bound - 3 * Math.abs(bound - estimate)
  return provesOptimal(context.bestWeight, lowest, context.standing.grid)
}

/** Searches from the k largest memberships, and from `draws` random roundings. */
function round(
  context: SolveContext,
  solver: RelaxationSolver,
  { vertices }: Instance,
  draws: number,
): void {
  for (let draw = 0; draw <= draws && !context.isSettled(); draw++) {
    const scores = draw === 0 ? solver.memberships() : solver.roundingScores(context.random)
    const chosen = largestIndices(scores.subarray(0, vertices.length), context.settings.k)
    context.searcher.improve(chosen.map((index) => vertices[index]))
  }
}
