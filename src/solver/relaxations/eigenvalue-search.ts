import type { Graph } from '../../graph/graph'
import { Eigensolver } from '../kernels/eigensolver'
import { Workspace } from '../kernels/workspace'
import type { Random } from '../problem/random'
import type { Checkpoint, DualBound, MatrixView, RelaxationSolver } from './relaxation'
import { SignForm } from './sign-form'

/** A leading eigenvector x of N − tB with xᵀx = n+1, and the tangent to f that it gives. */
interface Tangent {
  t: number
  x: Float64Array
  /** λmax. */
  largest: number
  /** xᵀNx: the tangent's height at 0. */
  objective: number
  /** 2k−n − xᵀBx. */
  slope: number
}

/**
 * Maximises N•S over S ⪰ 0, tr S = n+1 and B•S = 2k−n through its dual, the convex function
 * f(t) = (n+1)·λmax(N − tB) + t(2k−n). A falling and a rising tangent bracket the minimum, and each
 * step tries where they cross. The mixture of their xxᵀ with slope 0 is feasible.
 */
export class EigenvalueSearch implements RelaxationSolver {
  private readonly eigensolver: Eigensolver
  private readonly form: SignForm
  private latest!: Tangent
  private falling?: Tangent
  private rising?: Tangent
  private iterations = 0

  constructor(graph: Graph, k: number) {
    const space = new Workspace(graph.vertexCount + 1, Eigensolver.MATRICES)
    this.eigensolver = new Eigensolver(space)
    this.form = new SignForm(graph, k, this.eigensolver)
  }

  advance(): Checkpoint {
    const tangent = (this.latest = this.tangentAt(this.nextTrial()))
    if (tangent.slope < 0) this.falling = tangent
    else this.rising = tangent
    const objective = this.mixture().reduce((sum, [share, part]) => sum + share * part.objective, 0)
    return {
      guess:
        this.form.scale *
        this.form.guess(new Float64Array(tangent.x.length), tangent.t, tangent.largest),
      estimate: objective * this.form.scale,
      infeasibility: this.falling && this.rising ? 0 : Math.abs(tangent.slope) / tangent.x.length,
      iterations: ++this.iterations,
    }
  }

  prove(): DualBound {
    const { x, t, largest } = this.latest
    return this.form.prove(new Float64Array(x.length), t, {
      estimate: largest,
      doubt: 1e-10 * (Math.abs(largest) + Math.abs(t) + 1),
    })
  }

  memberships(): Float64Array {
    const s = this.solution()
    return new Float64Array(this.eigensolver.space.order - 1).map((_, i) => (1 + s(0, i + 1)) / 2)
  }

  roundingScores(random: Random): Float64Array {
    return this.memberships().map((share) => share + 0.1 * random.normal())
  }

  solution(): MatrixView {
    const parts = this.mixture()
    return (i, j) => parts.reduce((sum, [share, { x }]) => sum + share * x[i] * x[j], 0)
  }

  close(): void {
    this.eigensolver.space.close()
  }

  private nextTrial(): number {
    const { falling, rising } = this
    if (falling && rising) {
      const crossing = (falling.objective - rising.objective) / (rising.slope - falling.slope)
      return Math.min(Math.max(crossing, falling.t), rising.t)
    }
    // Until the minimum is bracketed, go downhill in growing steps.
    if (falling) return 4 * falling.t + 1
    return rising ? 4 * rising.t - 1 : 0
  }

  private tangentAt(t: number): Tangent {
    const { eigensolver, form } = this
    const { order } = eigensolver.space
    form.write(eigensolver.input(), new Float64Array(order), t)
    const [largest] = eigensolver.eigenvalues()
    const x = eigensolver
      .leadingEigenvectors(1)
      .data.slice(0, order)
      .map((entry) => entry * Math.sqrt(order))
    const borderProduct = x[0] * x.subarray(1).reduce((sum, entry) => sum + entry)
    const objective = order * largest + t * borderProduct
    return { t, x, largest, objective, slope: form.balance - borderProduct }
  }

  private mixture(): [share: number, part: Tangent][] {
    const { falling, rising } = this
    if (!falling || !rising) return [falling, rising].flatMap((part) => (part ? [[1, part]] : []))
    const share = rising.slope / (rising.slope - falling.slope)
    return [
      [share, falling],
      [1 - share, rising],
    ]
  }
}
