import type { Graph } from '../../graph/graph'
import { leeway } from '../bounds/largest-eigenvalue'
import { Eigensolver } from '../kernels/eigensolver'
import type { RowFormDual, RowFormMultipliers } from '../problem/evidence'

import { Workspace } from '../kernels/workspace'
import type { Random } from '../problem/random'
import { conditionalBounds, type ConditionalBounds } from './conditional-bounds'
import {
  isCheckpoint,
  type Branch,
  type Checkpoint,
  type DualBound,
  type MatrixView,
  type RelaxationSolver,
  type SolverAids,
  type WarmStart,
} from './relaxation'
import { proveRowFormBound } from './row-form-dual'
import { RowFormIteration, type RowFormProblem } from './row-form-iteration'
import { readMultipliers } from './row-form-multipliers'
import { weightScale } from './scaling'
import { assess } from './splitting'
import { Steering } from './steering'
import { warmStartFor } from './warm-start'

/** Below this order, single precision saves nothing. */
const LEAST_SINGLE_ORDER = 48

/**
 * With cuts: every `interval` iterations, `perVertex` cuts for each vertex may be added, and β is fixed at
 * `penalty` times its usual start. Many new cuts at once upset a large solve. Its multipliers have far to
 * go at first, so β starts `boost` times higher and halves at each checkpoint.
 */
const CUTTING = {
  small: { interval: 10, perVertex: 15, penalty: 0.4, boost: 1 },
  large: { interval: 20, perVertex: 3, penalty: 0.3, boost: 4 },
}
export const LARGEST_SMALL_ORDER = 200
/** A cut is added only if it is broken by this much, or by this many times the solve's error if that is less. */
const LEAST_EXCESS = 0.01
const EXCESS_PER_ERROR = 20
/** Rounding the multipliers moves λmax by a small part of its norm: P is 0 where the leading eigenvectors are large. */
const NOISE_PER_LEEWAY = 4

export interface RowFormOptions extends SolverAids {
  nonnegative: boolean
  /** Adds triangle inequalities as they are found broken. */
  withCuts?: boolean
  /** Keeps β from starting high, for a caller that steers by the first checkpoints. */
  isSteady?: boolean
}

/**
 * Maximises C•Y over Y ⪰ 0, tr Y = k, Ye = k·diag Y and, if `nonnegative`, Y ≥ 0, for C = A/2.
 *
 * Y is split into S, which keeps the first two constraints, and an unsymmetric X, which keeps the
 * others row by row. Z = β·U is the multiplier of X = S. The iterations are as rough as they can
 * afford to be; the proof starts again from the graph, in double precision.
 */
export class RowFormAdmm implements RelaxationSolver {
  private readonly problem: RowFormProblem
  private readonly cutting: typeof CUTTING.small

  private readonly eigensolver: Eigensolver
  private readonly steering = new Steering()
  /** Where the iteration's arrays begin. */
  private readonly mark: number
  private iteration: RowFormIteration
  private iterations = 0
  /** By how much S broke any cut, when they were last renewed. */
  private worstExcess = 0
  private error = 1
  /** How far β is still above its place. */
  private boost = 1
  /** Of the last checkpoint, in the units of C: a guess at λmax(sym Z), and how far off it may be. */
  private hint = { estimate: 0, doubt: 0 }

  constructor(graph: Graph, k: number, options: RowFormOptions) {
    const { nonnegative, withCuts = false, helpers, start } = options
    const n = graph.vertexCount
    const space = new Workspace(
      n,
      Eigensolver.MATRICES + RowFormIteration.matrices(n, withCuts),
      helpers,
    )
    const scale = start?.scale ?? weightScale(graph)
    const squares = (values: Float64Array): number =>
      values.reduce((sum, value) => sum + (value / scale / 2) ** 2, 0)
    const costNorm = Math.sqrt(squares(graph.weights) + squares(graph.loops))
    this.problem = { graph, k, nonnegative, withCuts, scale, costNorm }
    this.cutting = n <= LARGEST_SMALL_ORDER ? CUTTING.small : CUTTING.large

    this.eigensolver = new Eigensolver(space)
    this.mark = space.used
    this.iteration = new RowFormIteration(
      this.problem,
      this.eigensolver,
      n < LEAST_SINGLE_ORDER ? 'double' : 'single',
    )
    if (withCuts) this.iteration.beta *= this.cutting.penalty
    if (withCuts && !start && !options.isSteady)
      this.iteration.beta *= this.boost = this.cutting.boost
    const { beta } = this.iteration
    if (start) this.iteration.resume(start)
    if (start?.isInherited) this.iteration.scalePenalty(beta / start.beta)
  }

  /** Of S. */
  get rank(): number {
    return this.iteration.projector.rank
  }

  advance(interrupted: () => boolean): Checkpoint {
    this.steer()
    const { iteration } = this
    const { k, scale, costNorm } = this.problem
    let residuals
    do residuals = iteration.iterate()
    while (!isCheckpoint(++this.iterations) && !interrupted())

    const { beta, cuts } = iteration
    if (cuts) {
      residuals.objective -= beta * cuts.weighedExcess(iteration.work)
      this.renewCuts()
    }
    // Near the solution, the leading eigenvectors of Z are those of S.
    const leading = beta * iteration.projector.subspace.leadingValues(iteration.dualMatrix())[0]
    const dual = { value: k * leading + beta * (cuts?.allowance() ?? 0), leading, trace: k }
    const { gap, infeasibility, hint } = assess(residuals, dual, costNorm)
    const { iterations } = this
    this.hint = hint
    this.error = Math.max(gap, infeasibility)
    this.steering.observe(iterations, gap, infeasibility)
    return {
      guess: scale * dual.value,
      estimate: scale * residuals.objective,
      infeasibility: Math.max(infeasibility, this.worstExcess / EXCESS_PER_ERROR),
      iterations,
    }
  }

  prove(): DualBound {
    const multipliers = this.multipliers()
    const { bound, level } = proveRowFormBound(
      this.eigensolver,
      this.problem,
      multipliers,
      this.hint,
    )
    return { bound: this.problem.scale * bound, dual: this.unscaled(multipliers, level) }
  }

  /** Bounds for each vertex being taken and left out, from the last checkpoint's dual at a higher `level`. */
  proveConditionally(level: number): (ConditionalBounds & { dual: RowFormDual }) | null {
    const dual = { ...this.unscaled(this.multipliers(), 0), level }
    const bounds = conditionalBounds(this.eigensolver, this.problem, dual)
    return bounds && { ...bounds, dual }
  }

  warmStart(part: Branch): WarmStart {
    const { iteration } = this
    const dual = { u: iteration.dualMatrix(), leading: this.hint.estimate / iteration.beta }
    return warmStartFor(iteration, dual, part)
  }

  /** Goes on from the same point, with other loops. A proof must wait for the next checkpoint. */
  changeLoops(loops: Float64Array): void {
    this.problem.graph = { ...this.problem.graph, loops }
    this.iteration.readWeights()
  }

  memberships(): Float64Array {
    return this.iteration.diagonal()
  }

  roundingScores(random: Random): Float64Array {
    const { projector } = this.iteration
    if (random.next() < 0.5) return projector.sample(random)
    // Column j of S is the solution given that j is a member. Draw j with probability y_j / k.
    let rest = random.next() * this.problem.k
    const drawn = this.memberships().findIndex((share) => (rest -= share) < 0)
    return projector.column(Math.max(drawn, 0))
  }

  solution(): MatrixView {
    return this.iteration.projector.view(this.iteration.work)
  }

  close(): void {
    this.eigensolver.space.close()
  }

  private multipliers(): RowFormMultipliers {
    const noise = NOISE_PER_LEEWAY * leeway(this.eigensolver.space.order, this.hint)
    return readMultipliers(this.iteration, noise)
  }

  private unscaled(multipliers: RowFormMultipliers, level: number): RowFormDual {
    const { scale } = this.problem
    const { mu, step, cuts } = multipliers
    for (const values of [mu, cuts?.gamma ?? []]) {
      for (let at = 0; at < values.length; at++) values[at] *= scale
    }
    return { ...multipliers, ...(step && { step: scale * step }), level: scale * level }
  }

  private renewCuts(): void {
    const { order } = this.eigensolver.space
    const { interval, perVertex } = this.cutting
    if (this.iterations % interval !== 0) return
    const least = Math.min(LEAST_EXCESS, (EXCESS_PER_ERROR * this.error) / 4)
    this.worstExcess = this.iteration.renewCuts(least, perVertex * order)
  }

  private steer(): void {
    if (this.iteration.precision === 'single' && this.steering.needsDoubles) {
      this.iteration = this.iteration.promoted(this.eigensolver, this.mark)
    }
    this.iteration.projector.careful = this.steering.needsFullSteps
    if (this.boost > 1 && this.iterations > 1) {
      this.boost /= 2
      this.iteration.scalePenalty(1 / 2)
    }
    const factor = this.steering.takePenaltyFactor()
    if (factor !== 1 && !this.problem.withCuts) this.iteration.scalePenalty(factor)
  }
}
