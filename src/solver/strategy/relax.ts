import { largestMagnitude } from '../../graph/graph'
import { largestIndices } from '../../graph/selection'
import type { Instance } from '../bounds/core'
import { MODELS, modelsSolvedWith, type ModelName } from '../models/registry'
import type { ProvedBound } from '../problem/evidence'
import { relativeGap } from '../problem/optimality'
import { allVertices, withConstant } from '../problem/problem'
import {
  allowedError,
  hasConverged,
  type Checkpoint,
  type RelaxationSolver,
} from '../relaxations/relaxation'
import type { ModelResult } from '../run'
import type { SolveContext } from './solve-context'
import { inheritedPoint, realVertices } from './sweep-cache'

const LEVELLING = { share: 0.15, most: 0.01 }

/** A proof costs several iterations, so the next is due after three times as many, or 100 more. */
export class ProofSchedule {
  private next = 1

  isDue(iterations: number): boolean {
    return iterations >= this.next
  }

  proved(iterations: number): void {
    this.next = Math.min(3 * iterations, iterations + 100)
  }
}

/** The same figures for the named model and those that share its solve. */
export function resultsFor(name: ModelName, figures: Omit<ModelResult, 'name'>): ModelResult[] {
  return modelsSolvedWith(name).map((model) => {
    const { sharesSolveWith } = MODELS[model]
    return { name: model, ...figures, ...(sharesSolveWith && { sharesSolveWith }) }
  })
}

/**
 * Solves one model to the tolerance, reporting each proved bound and rounding its solution on the way. As a
 * `prelude` to cuts, it ends once its bound has levelled off, and leaves them its point.
 */
export function relax(
  context: SolveContext,
  name: ModelName,
  instance: Instance,
  { prelude = false } = {},
): void {
  const { tolerance } = context.settings
  const { graph, k, constant, core } = instance
  const sizes = { constant, largest: largestMagnitude(context.problem.graph) }
  context.report({ kind: 'phase', phase: 'relaxing' })

  let resumedAt = performance.now()
  const solver = MODELS[name].createSolver(graph, k, {
    helpers: context.helpers,
    start: inheritedPoint(context.cache, instance),
  })
  const schedule = new ProofSchedule()
  let models: ModelResult[] = []
  let bound = Infinity
  let seconds = 0
  let nextRounding = 10
  const isAccurate = (value: number, checkpoint: Checkpoint): boolean =>
    // The model's value lies between any subgraph's weight and the bound.
    value - context.incumbentWeight <=
      allowedError(context.incumbentWeight, tolerance, sizes) / 2 ||
    hasConverged(value, checkpoint, tolerance, sizes)

  for (; ; resumedAt = performance.now()) {
    const checkpoint = solver.advance(() => context.interrupted())
    checkpoint.guess += constant
    checkpoint.estimate += constant
    const { iterations, guess } = checkpoint
    const isLevel = prelude && hasConverged(guess, checkpoint, levelling(context, guess), sizes)
    const isOver =
      isLevel || (prelude ? context.isSettled() || guess <= context.ceiling : context.interrupted())
    const mayEnd = (isAccurate(guess, checkpoint) && !isAccurate(bound, checkpoint)) || isOver
    let proved: ProvedBound | undefined
    if (guess < bound && (mayEnd || schedule.isDue(iterations))) {
      const { dual, bound: own } = solver.prove()
      const latest = withConstant(instance, own)
      schedule.proved(iterations)
      if (latest < bound) {
        bound = latest
        proved = { bound, argument: { kind: 'relaxation', model: name, core, dual } }
      }
    }
    seconds += (performance.now() - resumedAt) / 1000
    const converged = isAccurate(bound, checkpoint)
    if (bound < Infinity) {
      models = resultsFor(name, { bound, converged, iterations, order: graph.vertexCount, seconds })
      context.report({ kind: 'relaxation', models, proved })
    }
    if (iterations >= nextRounding || converged) {
      roundOnInstance(context, instance, solver, converged ? 6 : 1)
      nextRounding = 3 * iterations
    }
    if (converged || isOver) break
  }
  // The point is a copy of a matrix, which only a sweep or a tree goes on from.
  if (prelude || context.isInSweep || context.settings.exact) passOnPoint(context, instance, solver)
  reportSolution(context, instance, solver, models)
  solver.close()
}

/** The tolerance at which little of the gap is left for the model to close. */
function levelling({ incumbentWeight }: SolveContext, bound: number): number {
  return Math.min(LEVELLING.share * relativeGap(incumbentWeight, bound), LEVELLING.most)
}

export function passOnPoint(
  context: SolveContext,
  instance: Instance,
  solver: RelaxationSolver,
): void {
  const whole = { taken: new Int32Array(), free: allVertices(instance.graph) }
  const point = solver.warmStart?.(whole)
  if (point) context.passOn({ relaxed: { point, vertices: realVertices(instance) } })
}

/** Searches from the roundings of a solution, without its stand-ins. */
export function roundOnInstance(
  context: SolveContext,
  { k, core }: Instance,
  solver: RelaxationSolver,
  draws: number,
): void {
  for (const scores of roundingStarts(context, solver, draws)) {
    const chosen = largestIndices(scores.subarray(0, core?.vertices.length), k)
    context.searcher.improve(core ? chosen.map((index) => core.vertices[index]) : chosen)
  }
}

/** Scores whose k largest start a search: the memberships, then `draws` random roundings. */
export function* roundingStarts(
  context: SolveContext,
  solver: RelaxationSolver,
  draws: number,
): Generator<Float64Array> {
  for (let draw = 0; draw <= draws && !context.isSettled(); draw++) {
    yield draw === 0 ? solver.memberships() : solver.roundingScores(context.random)
  }
}

/** The last iterate: its measure in each model's own terms, and its y. */
export function reportSolution(
  context: SolveContext,
  instance: Instance,
  solver: RelaxationSolver,
  models: ModelResult[],
): void {
  const { graph, k, constant } = instance
  const solution = solver.solution()
  const measured = models.map((result) => {
    const { objective, residuals } = MODELS[result.name as ModelName].measure(graph, k, solution)
    return { ...result, objective: objective + constant, residuals }
  })
  if (measured.length > 0) context.report({ kind: 'relaxation', models: measured })
  context.reportMemberships(realVertices(instance), solver.memberships())
}
