import { largestIndices } from '../graph/selection'
import type { Instance } from './bounds/core'
import { provesOptimal, relativeGap, roundDown } from './bounds/weight-grid'
import type { ProvedBound } from './evidence'
import { MODELS, modelsSolvedWith, type ModelName } from './models/registry'
import { hasConverged, type Checkpoint, type RelaxationSolver } from './relaxations/relaxation'
import { allVertices, withConstant } from './problem'
import type { ModelResult } from './run'
import type { SolveContext } from './solve-context'

/** `auto` may go past the tolerance, to this many times the iterations, to prove optimality. */
const MOST_OVERTIME = 10
/** `auto` gives up a model that for this many iterations has not looked like lowering the bound. */
const PATIENCE = 300
/** The next proof is due after this many times the iterations, or this many more. */
const PROOF_SPACING = 3
const MOST_UNPROVED_ITERATIONS = 100

/** The same figures for the named model and those that share its solve. */
export function resultsFor(name: ModelName, figures: Omit<ModelResult, 'name'>): ModelResult[] {
  return modelsSolvedWith(name).map((model) => {
    const { sharesSolveWith } = MODELS[model]
    return { name: model, ...figures, ...(sharesSolveWith && { sharesSolveWith }) }
  })
}

/**
 * Solves one model on an instance, reporting each proved bound and rounding its solution on the way.
 * Returns the last memberships y.
 */
export function relax(context: SolveContext, name: ModelName, instance: Instance): Float64Array {
  const { tolerance, relaxation } = context.settings
  const { grid } = context.standing
  const { graph, k, constant, core } = instance
  const automatic = relaxation === 'auto'
  const shouldEnd = (): boolean => (automatic ? context.isSettled() : context.interrupted())
  context.report({ kind: 'phase', phase: 'relaxing' })

  let resumedAt = performance.now()
  const solver = MODELS[name].createSolver(graph, k, context.helpers)
  let models: ModelResult[] = []
  let bound = Infinity
  let seconds = 0
  let convergedAt = Infinity
  let nextProof = 1
  let nextRounding = 10
  let lastHope = 0
  const isAccurate = (value: number, checkpoint: Checkpoint): boolean =>
    // The model's value lies between any subgraph's weight and the bound.
    relativeGap(context.bestWeight, value, grid.largest) <= tolerance / 2 ||
    hasConverged(value, checkpoint, tolerance, grid.largest)
  const provesBest = (value: number): boolean => provesOptimal(context.bestWeight, value, grid)

  for (; ; resumedAt = performance.now()) {
    const checkpoint = solver.advance(shouldEnd)
    checkpoint.guess += constant
    checkpoint.estimate += constant
    const { iterations, estimate, guess } = checkpoint
    // A proof costs several iterations, so it waits until it is due or looks like the last one.
    const mayEnd =
      (convergedAt === Infinity &&
        isAccurate(guess, checkpoint) &&
        !isAccurate(bound, checkpoint)) ||
      (automatic && provesBest(guess)) ||
      shouldEnd()
    let proved: ProvedBound | undefined
    if (guess < bound && (mayEnd || iterations >= nextProof)) {
      const { dual, bound: own } = solver.prove()
      const latest = withConstant(instance, own)
      nextProof = Math.min(PROOF_SPACING * iterations, iterations + MOST_UNPROVED_ITERATIONS)
      if (latest < bound) {
        bound = latest
        proved = { bound, argument: { kind: 'relaxation', model: name, core, dual } }
      }
    }
    seconds += (performance.now() - resumedAt) / 1000
    if (isAccurate(bound, checkpoint)) convergedAt = Math.min(convergedAt, iterations)
    const converged = convergedAt <= iterations
    if (bound < Infinity) {
      models = resultsFor(name, { bound, converged, iterations, order: graph.vertexCount, seconds })
      context.report({ kind: 'relaxation', models, proved })
    }
    if (iterations >= nextRounding || iterations === convergedAt) {
      round(context, solver, instance, converged ? 6 : 1)
      nextRounding = 3 * iterations
    }
    // About the lowest that the model's value may be.
    const least = Math.min(bound, guess)
    const floor = least - 3 * Math.abs(least - estimate)
    const overtime = automatic && provesBest(floor) && iterations < MOST_OVERTIME * convergedAt
    const doubt = checkpoint.infeasibility * Math.abs(estimate)
    if (roundDown(floor - doubt, grid) < context.standing.upperBound) lastHope = iterations
    const hopeless = automatic && iterations - lastHope >= PATIENCE
    if (shouldEnd() || hopeless || (converged && !overtime)) break
  }

  const solution = solver.solution()
  solver.close()
  const measured = models.map((result) => {
    const { objective, residuals } = MODELS[result.name as ModelName].measure(graph, k, solution)
    return { ...result, objective: objective + constant, residuals }
  })
  if (measured.length > 0) context.report({ kind: 'relaxation', models: measured })
  const shares = solver.memberships()
  context.reportMemberships(core?.vertices ?? allVertices(graph), shares)
  return shares
}

/** Searches from the k largest memberships, and from `draws` random roundings. */
function round(
  context: SolveContext,
  solver: RelaxationSolver,
  { k, core }: Instance,
  draws: number,
): void {
  for (let draw = 0; draw <= draws && !context.isSettled(); draw++) {
    const scores = draw === 0 ? solver.memberships() : solver.roundingScores(context.random)
    const chosen = largestIndices(scores.subarray(0, core?.vertices.length), k)
    context.searcher.improve(core ? chosen.map((index) => core.vertices[index]) : chosen)
  }
}
