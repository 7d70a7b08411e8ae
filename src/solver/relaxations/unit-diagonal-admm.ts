import type { Graph } from '../../graph/graph'
import { Eigensolver } from '../kernels/eigensolver'
import { Workspace } from '../kernels/workspace'
import type { Random } from '../random'
import { isCheckpoint, type Checkpoint, type MatrixView, type RelaxationSolver } from './relaxation'
import { SignForm } from './sign-form'
import { SpectraplexProjector } from './spectraplex'
import { measureSplit, OVER_RELAXATION } from './splitting'

/**
 * Maximises N•S over S ⪰ 0, diag S = e and B•S = 2k−n. S keeps the cone and the trace n+1, and a copy
 * X keeps the linear constraints. Z = β·U is the multiplier of X = S.
 */
export class UnitDiagonalAdmm implements RelaxationSolver {
  private readonly eigensolver: Eigensolver
  private readonly projector: SpectraplexProjector
  private readonly form: SignForm
  private readonly x: Float64Array
  private readonly u: Float64Array
  private readonly beta: number
  private iterations = 0

  constructor(graph: Graph, k: number) {
    const n = graph.vertexCount
    const space = new Workspace(n + 1, 4 + SpectraplexProjector.MATRICES)
    this.eigensolver = new Eigensolver(space)
    this.projector = new SpectraplexProjector(this.eigensolver, n + 1)
    this.form = new SignForm(graph, k, this.eigensolver)
    this.x = space.matrix()
    this.u = space.matrix()

    const { cost, balance } = this.form
    const { stride } = space
    const mean = balance / n
    // The constraints fix the diagonal and the border's sum, so only the rest of N sets the penalty.
    let squares = 0
    for (let i = 1; i <= n; i++) {
      this.x.fill(mean * mean, i * stride, i * stride + n + 1)
      this.x[i] = this.x[i * stride] = mean
      this.x[i * stride + i] = 1
      squares += 2 * (cost[i] - cost[0] / n) ** 2
      for (let j = 1; j < i; j++) squares += 2 * cost[i * stride + j] ** 2
    }
    this.x[0] = 1
    this.beta = Math.sqrt(squares) / (n + 1) || 1
  }

  advance(interrupted: () => boolean): Checkpoint {
    do this.iterate()
    while (!isCheckpoint(this.iterations) && !interrupted())
    const { form, u, beta, iterations } = this
    const { order, stride } = this.eigensolver.space
    const { objective, infeasibility } = measureSplit(
      form.cost,
      this.x,
      this.eigensolver.matrix,
      u,
      beta,
    )
    // After an iteration, Z = N − tB − Diag u.
    const multiplier = (at: number): number => form.cost[at] - beta * u[at]
    const diagonal = new Float64Array(order).map((_, i) => multiplier(i * stride + i))
    const proved = form.prove(diagonal, 2 * multiplier(1))
    return { ...proved, estimate: objective * form.scale, infeasibility, iterations }
  }

  memberships(): Float64Array {
    return this.x.slice(1, this.eigensolver.space.order).map((sign) => (1 + sign) / 2)
  }

  roundingScores(random: Random): Float64Array {
    const sample = this.projector.sample(random)
    return sample.subarray(1).map((entry) => entry * Math.sign(sample[0]))
  }

  solution(): MatrixView {
    return this.projector.view()
  }

  private iterate(): void {
    const { x, u, beta } = this
    const { cost, balance } = this.form
    const { matrix: s, space } = this.eigensolver
    const { kernels, order, stride } = space
    kernels.symmetrizeSum(x.byteOffset, u.byteOffset, stride, s.byteOffset)
    this.projector.project()
    // With M = α·S + (1−α)·X: X ← the projection of M + N/β − U, and U ← U + X − M. Away from the
    // diagonal and the border the projection changes nothing.
    for (let at = 0; at < x.length; at++) {
      x[at] += OVER_RELAXATION * (s[at] - x[at]) + cost[at] / beta - u[at]
      u[at] = cost[at] / beta
    }
    const move = (at: number, change: number): void => {
      x[at] += change
      u[at] += change
    }
    const border = x.subarray(1, order).reduce((sum, entry) => sum + entry)
    const shift = (balance - border) / (order - 1)
    for (let i = 0; i < order; i++) {
      move(i * stride + i, 1 - x[i * stride + i])
      if (i > 0) for (const at of [i, i * stride]) move(at, shift)
    }
    this.iterations++
  }
}
