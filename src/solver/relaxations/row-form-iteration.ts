import type { Graph } from '../../graph/graph'
import type { Eigensolver } from '../kernels/eigensolver'
import type { Precision } from '../kernels/kernels'
import { copyBlock, symmetrize } from '../kernels/matrices'
import { Subspace } from '../kernels/subspace'
import { ROWS_PER_TASK, type Matrix, type Workspace } from '../kernels/workspace'
import { Anderson } from './anderson'
import { writeWeights } from './scaling'
import { OVER_RELAXATION, type Residuals } from './splitting'
import { SpectraplexProjector } from './spectraplex'

export interface RowFormProblem {
  graph: Graph
  k: number
  nonnegative: boolean
  /** C is A/2 divided by this. */
  scale: number
  /** ‖C‖_F */
  costNorm: number
}

/**
 * The ADMM iteration at one precision, in the form that keeps a single matrix T:
 *
 *     X = the projection of T, row by row      U = X − T + C/β
 *     S = the projection of sym(X + U)         T ← T + α·(S − X)
 */
export class RowFormIteration {
  readonly projector: SpectraplexProjector
  /** Holds in turn sym(X + U) and S; after `dualMatrix`, sym U. */
  readonly work: Matrix
  /** Each row's multiplier s; μ = β·s. */
  readonly shifts: Float64Array
  beta: number

  private readonly space: Workspace
  private readonly t: Matrix
  private readonly cost: Matrix
  private readonly sums: Float64Array
  private readonly anderson: Anderson

  /** The matrices of doubles that it needs room for, at either precision. */
  static matrices(order: number): number {
    return 3 + Subspace.MATRICES + Anderson.matrices(order)
  }

  constructor(
    private readonly problem: RowFormProblem,
    eigensolver: Eigensolver,
    readonly precision: Precision,
  ) {
    const { graph, k, scale } = problem
    const space = (this.space = eigensolver.space)
    const { order: n, stride } = space
    this.t = space.matrix(precision)
    this.cost = space.matrix(precision)
    this.work = space.matrix(precision)
    this.shifts = space.take('double', n)
    this.sums = space.take('double', 5 * Math.ceil(n / ROWS_PER_TASK))
    this.projector = new SpectraplexProjector(eigensolver, precision, k)
    this.anderson = new Anderson(space, this.t.data)

    writeWeights(graph, 1 / 2 / scale, this.cost.data, stride)
    // Start from the mean of yyᵀ over all k-subgraphs.
    for (let i = 0; i < n; i++) {
      this.t.data.fill((k * (k - 1)) / (n * (n - 1)), i * stride, i * stride + n)
      this.t.data[i * stride + i] = k / n
    }
    this.beta = (2 * problem.costNorm) / k || 1
  }

  iterate(): Residuals {
    const { space, work, sums, beta } = this
    this.anderson.beforeStep()
    this.combine(work, 2, -1, 1 / beta)
    symmetrize(space, work)
    this.projector.project(work)
    this.runOnRows('stepRows', work.data.byteOffset, OVER_RELAXATION, sums.byteOffset)
    const totals = [0, 0, 0, 0, 0]
    for (let at = 0; at < sums.length; at++) totals[at % 5] += sums[at]
    const [gg, xx, cx, cg, lag] = totals

    return { objective: cx + cg + beta * lag, distance: Math.sqrt(gg), norm: Math.sqrt(xx) }
  }

  /** sym U = sym Z / β. It brings the shifts up to date too. */
  dualMatrix(): Matrix {
    this.combine(this.work, 1, -1, 1 / this.beta)
    symmetrize(this.space, this.work)
    return this.work
  }

  /** diag X. */
  diagonal(): Float64Array {
    const { data, stride } = this.t
    return this.shifts.map((shift, i) => data[i * stride + i] + (this.problem.k - 1) * shift)
  }

  /** Multiplies β by `factor`, and keeps X and Z as they are. */
  scalePenalty(factor: number): void {
    this.combine(this.t, 1 - 1 / factor, 1 / factor, 0)
    this.shifts.forEach((shift, i) => (this.shifts[i] = shift / factor))
    this.beta *= factor
    this.anderson.forget()
  }

  /** The same point in double precision, built where this one was: in the workspace from `mark` on. */
  promoted(eigensolver: Eigensolver, mark: number): RowFormIteration {
    const { order, stride } = this.space
    const { basis, size } = this.projector.subspace
    const t = { data: this.t.data.slice(), stride }
    const vectors = { data: basis.data.slice(0, size * stride), stride }
    const shifts = this.shifts.slice()
    this.space.rewind(mark)
    const next = new RowFormIteration(this.problem, eigensolver, 'double')
    copyBlock(next.t, t, order, order)
    next.shifts.set(shifts)
    next.projector.subspace.adopt(vectors, size)
    next.beta = this.beta
    return next
  }

  /** out ← a·X + b·T + c·C */
  private combine(out: Matrix, a: number, b: number, c: number): void {
    this.runOnRows('combineRows', out.data.byteOffset, a, b, c)
  }

  private runOnRows(kernel: 'combineRows' | 'stepRows', ...args: number[]): void {
    const { order, stride } = this.space
    const { k, nonnegative } = this.problem
    this.space.run(
      this.precision,
      kernel,
      Math.ceil(order / ROWS_PER_TASK),
      this.t.data.byteOffset,
      this.shifts.byteOffset,
      this.cost.data.byteOffset,
      order,
      stride,
      k,
      +nonnegative,
      ...args,
    )
  }
}
