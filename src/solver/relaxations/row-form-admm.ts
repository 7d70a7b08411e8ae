import type { Graph } from '../../graph/graph'
import type { RowFormMultipliers } from '../evidence'
import { Eigensolver } from '../kernels/eigensolver'
import type { Helpers } from '../kernels/team'
import { Workspace } from '../kernels/workspace'
import type { Random } from '../random'
import {
  isCheckpoint,
  type Checkpoint,
  type DualBound,
  type MatrixView,
  type RelaxationSolver,
} from './relaxation'
import { proveRowFormBound } from './row-form-dual'
import { RowFormIteration, type RowFormProblem } from './row-form-iteration'
import { weightScale } from './scaling'
import { assess } from './splitting'
import { Steering } from './steering'

/** Below this order, single precision saves nothing. */
const LEAST_SINGLE_ORDER = 48

/**
 * Maximises C•Y over Y ⪰ 0, tr Y = k, Ye = k·diag Y and, if `nonnegative`, Y ≥ 0, for C = A/2.
 *
 * Y is split into S, which keeps the first two constraints, and an unsymmetric X, which keeps the
 * others row by row. Z = β·U is the multiplier of X = S. The iterations are as rough as they can
 * afford to be; the proof starts again from the graph, in double precision.
 */
export class RowFormAdmm implements RelaxationSolver {
  private readonly problem: RowFormProblem

  private readonly eigensolver: Eigensolver
  private readonly steering = new Steering()
  /** Where the iteration's arrays begin. */
  private readonly mark: number
  private iteration: RowFormIteration
  private iterations = 0
  /** Of the last checkpoint, in the units of C: a guess at λmax(sym Z), and how far off it may be. */
  private hint = { estimate: 0, doubt: 0 }

  constructor(graph: Graph, k: number, nonnegative: boolean, helpers?: Helpers) {
    const n = graph.vertexCount
    const space = new Workspace(n, Eigensolver.MATRICES + RowFormIteration.matrices(n), helpers)
    const scale = weightScale(graph)
    const squares = (values: Float64Array): number =>
      values.reduce((sum, value) => sum + (value / scale / 2) ** 2, 0)
    const costNorm = Math.sqrt(squares(graph.weights) + squares(graph.loops))
    this.problem = { graph, k, nonnegative, scale, costNorm }

    this.eigensolver = new Eigensolver(space)
    this.mark = space.used
    this.iteration = new RowFormIteration(
      this.problem,
      this.eigensolver,
      n < LEAST_SINGLE_ORDER ? 'double' : 'single',
    )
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

    // Near the solution, the leading eigenvectors of Z are those of S.
    const leading =
      iteration.beta * iteration.projector.subspace.leadingValues(iteration.dualMatrix())[0]
    const dual = { value: k * leading, leading, trace: k }
    const { gap, infeasibility, hint } = assess(residuals, dual, costNorm)
    const { iterations } = this
    this.hint = hint
    this.steering.observe(iterations, gap, infeasibility)
    return {
      guess: scale * dual.value,
      estimate: scale * residuals.objective,
      infeasibility,
      iterations,
    }
  }

  prove(): DualBound {
    const { scale } = this.problem
    const multipliers = this.multipliers()
    const { bound, level } = proveRowFormBound(
      this.eigensolver,
      this.problem,
      multipliers,
      this.hint,
    )

    for (const values of [multipliers.mu, multipliers.slack ?? []]) {
      for (let at = 0; at < values.length; at++) values[at] *= scale
    }
    return { bound: scale * bound, dual: { ...multipliers, level: scale * level } }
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

  private steer(): void {
    if (this.iteration.precision === 'single' && this.steering.needsDoubles) {
      this.iteration = this.iteration.promoted(this.eigensolver, this.mark)
    }
    this.iteration.projector.careful = this.steering.needsFullSteps
    const factor = this.steering.takePenaltyFactor()
    if (factor !== 1) this.iteration.scalePenalty(factor)
  }

  /** Off the diagonal, Z_ij = C_ij − μ_i + (something ≥ 0). */
  private multipliers(): RowFormMultipliers {
    const { graph, scale, nonnegative } = this.problem
    const { beta, shifts, work } = this.iteration
    const n = graph.vertexCount
    const mu = shifts.map((shift) => beta * shift)
    if (!nonnegative) return { form: 'rows', mu, slack: null }
    const slack = new Float64Array((n * (n - 1)) / 2)
    const { data: u, stride } = work
    for (let i = 0, row = 0; i < n; row += i++) {
      for (let at = graph.offsets[i]; at < graph.offsets[i + 1] && graph.neighbours[at] < i; at++) {
        slack[row + graph.neighbours[at]] = -graph.weights[at] / scale / 2
      }
      for (let j = 0; j < i; j++) {
        const entry = slack[row + j] + beta * u[i * stride + j] + (mu[i] + mu[j]) / 2
        slack[row + j] = (entry + Math.abs(entry)) / 2
      }
    }
    return { form: 'rows', mu, slack }
  }
}
