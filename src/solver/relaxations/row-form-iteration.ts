import type { Graph } from '../../graph/graph'
import type { Eigensolver } from '../kernels/eigensolver'
import type { Precision } from '../kernels/kernels'
import { copyBlock, symmetrize } from '../kernels/matrices'
import { Subspace } from '../kernels/subspace'
import { ROWS_PER_TASK, type Matrix, type Workspace } from '../kernels/workspace'
import type { CutMultipliers } from '../problem/evidence'
import { Anderson } from './anderson'
import { CutPool } from './cut-pool'
import type { WarmStart } from './relaxation'
import { writeWeights } from './scaling'
import { SpectraplexProjector } from './spectraplex'
import { OVER_RELAXATION, type Residuals } from './splitting'

// These match `kernels/assembly/row-projection.ts`.
const [SHIFT, DIAGONAL, ROW_NUMBERS] = [0, 1, 3]

export interface RowFormProblem {
  graph: Graph
  k: number
  nonnegative: boolean
  withCuts: boolean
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

  beta: number

  readonly t: Matrix
  readonly cuts?: CutPool

  private readonly space: Workspace
  private readonly rows: Float64Array
  private readonly cost: Matrix
  private readonly sums: Float64Array
  private readonly anderson: Anderson

  /** The matrices of doubles that it needs room for, at either precision. */
  static matrices(order: number, withCuts: boolean): number {
    const perCut = CutPool.capacity(order) / order ** 2
    return 3 + Subspace.MATRICES + (withCuts ? 2 * perCut : Anderson.matrices(order))
  }

  constructor(
    readonly problem: RowFormProblem,
    eigensolver: Eigensolver,
    readonly precision: Precision,
  ) {
    const { k } = problem
    const space = (this.space = eigensolver.space)
    const { order: n, stride } = space
    this.t = space.matrix(precision)
    if (problem.withCuts) this.cuts = new CutPool(space, space.take(precision, CutPool.capacity(n)))
    this.cost = space.matrix(precision)
    this.work = space.matrix(precision)
    this.rows = space.take('double', ROW_NUMBERS * n)
    this.sums = space.take('double', 5 * Math.ceil(n / ROWS_PER_TASK))
    this.projector = new SpectraplexProjector(eigensolver, precision, k)
    // Cuts come and go too often for a history to pay.
    this.anderson = new Anderson(space, this.t.data, problem.withCuts ? 0 : undefined)

    this.readWeights()
    // Start from the mean of yyᵀ over all k-subgraphs.
    for (let i = 0; i < n; i++) {
      this.t.data.fill((k * (k - 1)) / (n * (n - 1)), i * stride, i * stride + n)
      this.t.data[i * stride + i] = k / n
    }
    this.beta = (2 * problem.costNorm) / k || 1
  }

  readWeights(): void {
    const { graph, scale } = this.problem
    writeWeights(graph, 1 / 2 / scale, this.cost.data, this.space.stride)
    this.anderson.forget()
  }

  resume({ beta, entries, shifts, vectors, cuts }: WarmStart): void {
    const { order: n, stride } = this.space
    const { data } = this.t
    shifts.forEach((shift, i) => {
      for (let j = 0; j < n; j++) data[i * stride + j] = entries[i * n + j] + shift
      data[i * stride + i] = entries[i * n + i] - (this.problem.k - 1) * shift
      this.rows[ROW_NUMBERS * i + SHIFT] = shift
    })
    this.projector.subspace.adopt({ data: vectors, stride: n }, vectors.length / n)
    this.cuts?.adopt(cuts, 1 / beta)
    this.beta = beta
  }

  iterate(): Residuals {
    const { space, work, sums, beta, cuts } = this
    this.anderson.beforeStep()
    let moved = 0
    if (cuts?.count) {
      this.runOnRows('settleRows')
      moved = cuts.sweep(this.t, this.rows, this.problem.k)
    }
    this.combine(work, 2, -1, 1 / beta)
    cuts?.addTo(work, -1)
    symmetrize(space, work)
    this.projector.project(work)
    this.runOnRows('stepRows', work.data.byteOffset, OVER_RELAXATION, sums.byteOffset)
    const totals = [0, 0, 0, 0, 0]
    for (let at = 0; at < sums.length; at++) totals[at % 5] += sums[at]
    const [gg, xx, cx, cg, lag] = totals

    return { objective: cx + cg + beta * lag, distance: Math.sqrt(gg + moved), norm: Math.sqrt(xx) }
  }

  /** sym U = sym Z / β. It brings the shifts up to date too. */
  dualMatrix(): Matrix {
    this.combine(this.work, 1, -1, 1 / this.beta)
    this.cuts?.addTo(this.work, -1)
    symmetrize(this.space, this.work)
    return this.work
  }

  /** Off the diagonal, P_ij/β − (s_i + s_j)/2. */
  slackMatrix(): Matrix {
    this.combine(this.work, 1, -1, 0)
    symmetrize(this.space, this.work)
    return this.work
  }

  cutMultipliers(): CutMultipliers {
    return (
      this.cuts?.multipliers(this.beta) ?? { list: new Uint16Array(), gamma: new Float64Array() }
    )
  }

  /** Straight after `iterate`: see `CutPool.renew`. */
  renewCuts(least: number, most: number): number {
    return this.cuts?.renew(this.work, this.projector.subspace.spare, least, most) ?? 0
  }

  /** Each row's multiplier s; μ = β·s. */
  shifts(): Float64Array {
    return this.rows.filter((_, at) => at % ROW_NUMBERS === SHIFT)
  }

  /** diag X. */
  diagonal(): Float64Array {
    return this.rows.filter((_, at) => at % ROW_NUMBERS === DIAGONAL)
  }

  /** Multiplies β by `factor`, and keeps X and Z as they are. */
  scalePenalty(factor: number): void {
    this.combine(this.t, 1 - 1 / factor, 1 / factor, 0)
    for (let at = SHIFT; at < this.rows.length; at += ROW_NUMBERS) this.rows[at] /= factor
    this.cuts?.g.forEach((value, cut, g) => (g[cut] = value / factor))
    this.beta *= factor
    this.anderson.forget()
  }

  /** The same point in double precision, built where this one was: in the workspace from `mark` on. */
  promoted(eigensolver: Eigensolver, mark: number): RowFormIteration {
    const { order, stride } = this.space
    const { basis, size } = this.projector.subspace
    const t = { data: this.t.data.slice(), stride }
    const vectors = { data: basis.data.slice(0, size * stride), stride }
    const rows = this.rows.slice()
    const cuts = this.cutMultipliers()
    this.space.rewind(mark)
    const next = new RowFormIteration(this.problem, eigensolver, 'double')
    copyBlock(next.t, t, order, order)
    next.rows.set(rows)
    next.projector.subspace.adopt(vectors, size)
    next.cuts?.adopt(cuts, 1 / this.beta)
    next.beta = this.beta
    return next
  }

  /** out ← a·X + b·T + c·C */
  private combine(out: Matrix, a: number, b: number, c: number): void {
    this.runOnRows('combineRows', out.data.byteOffset, a, b, c)
  }

  private runOnRows(kernel: 'combineRows' | 'settleRows' | 'stepRows', ...args: number[]): void {
    const { order, stride } = this.space
    const { k, nonnegative, withCuts } = this.problem
    this.space.run(
      this.precision,
      kernel,
      Math.ceil(order / ROWS_PER_TASK),
      this.t.data.byteOffset,
      this.rows.byteOffset,
      this.cost.data.byteOffset,
      order,
      stride,
      k,
      +nonnegative + +withCuts,
      ...args,
    )
  }
}
