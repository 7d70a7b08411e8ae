import type { Graph } from '../../graph/graph'
import type { RowFormMultipliers } from '../evidence'
import { Eigensolver } from '../kernels/eigensolver'
import { Workspace } from '../kernels/workspace'
import type { Random } from '../random'
import { isCheckpoint, type Checkpoint, type MatrixView, type RelaxationSolver } from './relaxation'
import { proveRowFormBound } from './row-form-dual'
import { weightScale, writeWeights } from './scaling'
import { SpectraplexProjector } from './spectraplex'
import { measureSplit, OVER_RELAXATION } from './splitting'

/**
 * Maximises C•Y over Y ⪰ 0, tr Y = k, Ye = k·diag Y and, if `nonnegative`, Y ≥ 0, for C = A/2.
 *
 * Y is split into S, which keeps the first two constraints, and an unsymmetric X, which keeps the
 * others row by row. Z = β·U is the multiplier of X = S.
 */
export class RowFormAdmm implements RelaxationSolver {
  private readonly nonnegative: boolean
  private readonly space: Workspace
  private readonly eigensolver: Eigensolver
  private readonly projector: SpectraplexProjector
  /** C divided by `scale`. */
  private readonly cost: Float64Array
  private readonly scale: number
  private readonly x: Float64Array
  private readonly u: Float64Array
  /** Each row's multiplier s; μ = β·s. */
  private readonly shifts: Float64Array
  private readonly scratch: Float64Array
  private readonly beta: number
  private iterations = 0

  constructor(
    graph: Graph,
    private readonly k: number,
    { nonnegative }: { nonnegative: boolean },
  ) {
    const n = graph.vertexCount
    this.nonnegative = nonnegative
    this.space = new Workspace(n, 4 + SpectraplexProjector.MATRICES)
    this.eigensolver = new Eigensolver(this.space)
    this.projector = new SpectraplexProjector(this.eigensolver, k)
    this.cost = this.space.matrix()
    this.x = this.space.matrix()
    this.u = this.space.matrix()
    this.shifts = this.space.vectors(1)
    this.scratch = this.space.vectors(1)

    this.scale = weightScale(graph)
    const { stride } = this.space
    writeWeights(graph, 1 / 2 / this.scale, this.cost, stride)
    for (let i = 0; i < n; i++) {
      // Start from the mean of yyᵀ over all k-subgraphs.
      this.x.fill((k * (k - 1)) / (n * (n - 1)), i * stride, i * stride + n)
      this.x[i * stride + i] = k / n
    }
    this.beta = (2 * Math.sqrt(this.cost.reduce((sum, entry) => sum + entry * entry, 0))) / k || 1
  }

  advance(interrupted: () => boolean): Checkpoint {
    do this.iterate()
    while (!isCheckpoint(this.iterations) && !interrupted())
    const { cost, eigensolver, scale, iterations } = this
    const { objective, infeasibility } = measureSplit(
      cost,
      this.x,
      eigensolver.matrix,
      this.u,
      this.beta,
    )
    const multipliers = this.multipliers()
    const { bound, level } = proveRowFormBound(eigensolver, cost, this.k, multipliers)
    for (const values of [multipliers.mu, multipliers.slack ?? []]) {
      for (let at = 0; at < values.length; at++) values[at] *= scale
    }
    const dual = { ...multipliers, level: scale * level }
    return { bound: scale * bound, dual, estimate: scale * objective, infeasibility, iterations }
  }

  memberships(): Float64Array {
    return new Float64Array(this.space.order).map((_, i) => this.x[i * this.space.stride + i])
  }

  roundingScores(random: Random): Float64Array {
    if (random.next() < 0.5) return this.projector.sample(random)
    // Column j of S is the solution given that j is a member. Draw j with probability y_j / k.
    let rest = random.next() * this.k
    const drawn = this.memberships().findIndex((share) => (rest -= share) < 0)
    return this.projector.column(Math.max(drawn, 0))
  }

  solution(): MatrixView {
    return this.projector.view()
  }

  private iterate(): void {
    const { kernels, order, stride } = this.space
    const [s, x, u] = [this.eigensolver.matrix.byteOffset, this.x.byteOffset, this.u.byteOffset]
    kernels.symmetrizeSum(x, u, stride, s)
    this.projector.project()
    kernels.updateRows(
      s,
      x,
      u,
      this.cost.byteOffset,
      order,
      stride,
      this.k,
      OVER_RELAXATION,
      this.beta,
      this.nonnegative,
      this.shifts.byteOffset,
      this.scratch.byteOffset,
    )
    this.iterations++
  }

  /** After an iteration, Z_ij = C_ij − μ_i + (something ≥ 0) off the diagonal. */
  private multipliers(): RowFormMultipliers {
    const { cost, u, beta } = this
    const { order, stride } = this.space
    const mu = this.shifts.slice(0, order).map((shift) => beta * shift)
    if (!this.nonnegative) return { form: 'rows', mu, slack: null }
    const slack = new Float64Array((order * (order - 1)) / 2)
    for (let i = 0, pair = 0; i < order; i++) {
      for (let j = 0; j < i; j++) {
        const z = (beta * (u[i * stride + j] + u[j * stride + i])) / 2
        slack[pair++] = Math.max(z - cost[i * stride + j] + (mu[i] + mu[j]) / 2, 0)
      }
    }
    return { form: 'rows', mu, slack }
  }
}
