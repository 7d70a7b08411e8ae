import { largestMagnitude, type Graph } from '../../graph/graph'
import { Eigensolver } from '../kernels/eigensolver'
import { Workspace } from '../kernels/workspace'
import type { Random } from '../random'
import type { Checkpoint, RelaxationSolver } from './relaxation'
import { proveRowFormBound, type RowFormDual } from './row-form-dual'
import { SpectraplexProjector } from './spectraplex'

const OVER_RELAXATION = 1.6
const CHECK_INTERVAL = 10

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
  /** C divided by `scale`, a power of two, so that no bit is lost. */
  private readonly cost: Float64Array
  private readonly scale: number
  private readonly x: Float64Array
  private readonly u: Float64Array
  /** Each row's multiplier s; μ = β·s. */
  private readonly shifts: Float64Array
  private readonly scratch: Float64Array
  private readonly dual: RowFormDual
  private beta: number
  private iterations = 0
  private bound = Infinity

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
    const slack = nonnegative ? new Float64Array((n * (n - 1)) / 2) : null
    this.dual = { mu: new Float64Array(n), slack }

    this.scale = 2 ** Math.round(Math.log2(largestMagnitude(graph) || 1))
    const { stride } = this.space
    for (let i = 0; i < n; i++) {
      for (let at = graph.offsets[i]; at < graph.offsets[i + 1]; at++) {
        this.cost[i * stride + graph.neighbours[at]] = graph.weights[at] / this.scale / 2
      }
      this.cost[i * stride + i] = graph.loops[i] / this.scale / 2
      // Start from the mean of yyᵀ over all k-subgraphs.
      this.x.fill((k * (k - 1)) / (n * (n - 1)), i * stride, i * stride + n)
      this.x[i * stride + i] = k / n
    }
    this.beta = (2 * Math.sqrt(this.cost.reduce((sum, entry) => sum + entry * entry, 0))) / k || 1
  }

  advance(interrupted: () => boolean): Checkpoint {
    // The first checkpoint comes at once, so that even the shortest run has this model's bound.
    do this.iterate()
    while (this.iterations > 1 && this.iterations % CHECK_INTERVAL !== 0 && !interrupted())
    const { estimate, infeasibility } = this.measure()
    this.readDual()
    const bound = proveRowFormBound(this.eigensolver, this.cost, this.k, this.dual) * this.scale
    if (bound < this.bound) this.bound = bound
    return { bound: this.bound, estimate, infeasibility, iterations: this.iterations }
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

  /** C•X − Z•(X − S), the objective corrected to first order, and ‖X − S‖ / ‖S‖. */
  private measure(): Pick<Checkpoint, 'estimate' | 'infeasibility'> {
    const { cost, x, u, beta } = this
    const s = this.eigensolver.matrix
    let objective = 0
    let residual = 0
    let size = 0
    for (let at = 0; at < x.length; at++) {
      const difference = x[at] - s[at]
      objective += cost[at] * x[at] - beta * u[at] * difference
      residual += difference * difference
      size += s[at] * s[at]
    }
    return { estimate: objective * this.scale, infeasibility: Math.sqrt(residual / size) }
  }

  /** After an iteration, Z_ij = C_ij − μ_i + (something ≥ 0) off the diagonal. */
  private readDual(): void {
    const { cost, u, beta } = this
    const { order, stride } = this.space
    const { mu, slack } = this.dual
    for (let i = 0; i < order; i++) mu[i] = beta * this.shifts[i]
    if (slack === null) return
    for (let i = 0, pair = 0; i < order; i++) {
      for (let j = 0; j < i; j++) {
        const z = (beta * (u[i * stride + j] + u[j * stride + i])) / 2
        slack[pair++] = Math.max(z - cost[i * stride + j] + (mu[i] + mu[j]) / 2, 0)
      }
    }
  }
}
