import type { Graph } from '../../graph/graph'
import type { EigenvalueHint } from '../bounds/largest-eigenvalue'
import { Eigensolver } from '../kernels/eigensolver'
import { Subspace } from '../kernels/subspace'
import type { Helpers } from '../kernels/task-group'
import { Workspace, type Matrix } from '../kernels/workspace'
import { borderedObjective } from '../models/measures'
import type { Random } from '../problem/random'
import { Anderson } from './anderson'
import {
  isCheckpoint,
  type Checkpoint,
  type DualBound,
  type MatrixView,
  type RelaxationSolver,
} from './relaxation'
import { SignForm } from './sign-form'
import { SpectraplexProjector } from './spectraplex'
import { assess, OVER_RELAXATION, type Residuals } from './splitting'
import { Steering } from './steering'

/** Δ = X − T, which is zero away from the diagonal and the same all along the border. */
interface Correction {
  diagonal: Float64Array
  border: number
}

/**
 * Maximises N•S over S ⪰ 0, diag S = e and B•S = 2k−n. S keeps the cone and the trace n+1, and a copy
 * X keeps the linear constraints. As in the row form, a single matrix T is kept:
 *
 *     X = T + Δ, the projection of T           U = Δ + N/β
 *     S = the projection of X + U              T ← T + α·(S − X)
 */
export class UnitDiagonalAdmm implements RelaxationSolver {
  private readonly space: Workspace
  private readonly projector: SpectraplexProjector
  private readonly form: SignForm
  /** N, scaled. */
  private readonly cost: Float64Array
  private readonly t: Float64Array
  private readonly work: Matrix<Float64Array>
  private readonly anderson: Anderson
  private readonly steering = new Steering()
  /** Of the part of N that the constraints leave free: not the diagonal, nor the border's sum. */
  private readonly costNorm: number
  private beta: number
  /** The multipliers of the last checkpoint. */
  private dual!: { u: Float64Array; t: number; hint: EigenvalueHint }
  private iterations = 0

  constructor(
    private readonly graph: Graph,
    k: number,
    helpers?: Helpers,
  ) {
    const n = graph.vertexCount
    const matrices = 3 + Eigensolver.MATRICES + Subspace.MATRICES + Anderson.matrices(n + 1)
    const space = (this.space = new Workspace(n + 1, matrices, helpers))
    const { stride } = space
    const eigensolver = new Eigensolver(space)
    this.projector = new SpectraplexProjector(eigensolver, 'double', n + 1)
    this.form = new SignForm(graph, k, eigensolver)
    this.t = space.take('double', stride * stride)
    this.work = { data: space.take('double', stride * stride), stride }
    this.anderson = new Anderson(space, this.t)

    const cost = (this.cost = space.take('double', stride * stride))
    this.form.write({ data: cost, stride }, new Float64Array(n + 1), 0)
    const mean = this.form.balance / n
    let squares = 0
    for (let i = 1; i <= n; i++) {
      this.t.fill(mean * mean, i * stride, i * stride + n + 1)
      this.t[i] = this.t[i * stride] = mean
      this.t[i * stride + i] = 1
      squares += 2 * (cost[i] - cost[0] / n) ** 2
      for (let j = 1; j < i; j++) squares += 2 * cost[i * stride + j] ** 2
    }
    this.t[0] = 1
    this.costNorm = Math.sqrt(squares)
    this.beta = this.costNorm / (n + 1) || 1
  }

  advance(interrupted: () => boolean): Checkpoint {
    this.projector.careful = this.steering.needsFullSteps
    this.scalePenalty(this.steering.takePenaltyFactor())
    let residuals
    do residuals = this.iterate()
    while (!isCheckpoint(++this.iterations) && !interrupted())

    // Z = N + β·Δ = N − tB − Diag u. Near the solution, its leading eigenvectors are those of S.
    const { form, work, beta, iterations } = this
    const correction = this.correction()
    const u = correction.diagonal.map((entry) => -beta * entry)
    const t = -2 * beta * correction.border
    form.write(work, u, t)
    const [leading] = this.projector.subspace.leadingValues(work)
    const dual = { value: form.guess(u, t, leading), leading, trace: u.length }
    const { gap, infeasibility, hint } = assess(residuals, dual, this.costNorm)
    this.dual = { u, t, hint }
    this.steering.observe(iterations, gap, infeasibility)
    const estimate = borderedObjective(this.graph, this.solution())
    return { guess: form.scale * dual.value, estimate, infeasibility, iterations }
  }

  prove(): DualBound {
    const { u, t, hint } = this.dual
    return this.form.prove(u, t, hint)
  }

  memberships(): Float64Array {
    const { border } = this.correction()
    return this.t.slice(1, this.space.order).map((sign) => (1 + sign + border) / 2)
  }

  roundingScores(random: Random): Float64Array {
    const sample = this.projector.sample(random)
    return sample.subarray(1).map((entry) => entry * Math.sign(sample[0]))
  }

  /** S made feasible: scaled to a unit diagonal, then mixed with the subgraph of all vertices or none. */
  solution(): MatrixView {
    const s = this.projector.view(this.work)
    const n = this.space.order - 1
    const factors = new Float64Array(n + 1).map((_, i) => (s(i, i) > 0 ? s(i, i) ** -0.5 : 0))
    const border = factors.reduce((sum, factor, i) => sum + (i && s(0, i) * factors[0] * factor), 0)
    const sign = border < this.form.balance ? 1 : -1
    const share = (this.form.balance - border) / (sign * n - border)
    return (i, j) =>
      i === j ? 1 : (1 - share) * s(i, j) * factors[i] * factors[j] + share * (i && j ? 1 : sign)
  }

  close(): void {
    this.space.close()
  }

  private iterate(): Residuals {
    const { t, cost, beta } = this
    const s = this.work.data
    this.anderson.beforeStep()
    const correction = this.correction()
    for (let at = 0; at < s.length; at++) s[at] = t[at] + cost[at] / beta
    this.add(s, correction, 2)
    this.projector.project(this.work)

    // From here on `s` holds G = S − X. For a moment, `t` holds X.
    this.add(t, correction, 1)
    let [objective, gg, xx] = [0, 0, 0]
    for (let at = 0; at < s.length; at++) {
      objective += cost[at] * s[at]
      s[at] -= t[at]
      gg += s[at] * s[at]
      xx += t[at] * t[at]
      t[at] += OVER_RELAXATION * s[at]
    }
    this.add(t, correction, -1)
    correction.diagonal.forEach((entry, i) => {
      const row = i * this.space.stride
      objective += beta * (entry * s[row + i] + (i > 0 ? 2 * correction.border * s[row] : 0))
    })
    return { objective, distance: Math.sqrt(gg), norm: Math.sqrt(xx) }
  }

  /** Multiplies β by `factor`, and keeps X and Z as they are. */
  private scalePenalty(factor: number): void {
    if (factor === 1) return
    this.add(this.t, this.correction(), 1 - 1 / factor)
    this.beta *= factor
    this.anderson.forget()
  }

  private correction(): Correction {
    const { order, stride } = this.space
    const sum = this.t.subarray(1, order).reduce((total, entry) => total + entry)
    return {
      diagonal: new Float64Array(order).map((_, i) => 1 - this.t[i * stride + i]),
      border: (this.form.balance - sum) / (order - 1),
    }
  }

  /** M ← M + factor·Δ */
  private add(matrix: Float64Array, { diagonal, border }: Correction, factor: number): void {
    const { order, stride } = this.space
    for (let i = 0; i < order; i++) {
      matrix[i * stride + i] += factor * diagonal[i]
      if (i === 0) continue
      matrix[i] += factor * border
      matrix[i * stride] += factor * border
    }
  }
}
