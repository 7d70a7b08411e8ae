import type { Graph } from '../../graph/graph'
import { boundLargestEigenvalue, type EigenvalueHint } from '../bounds/largest-eigenvalue'
import { sumUp } from '../bounds/upward'
import type { Eigensolver } from '../kernels/eigensolver'
import type { Matrix } from '../kernels/workspace'
import type { DualBound, MatrixView } from './relaxation'
import { weightScale, writeWeights } from './scaling'

/**
 * The data of the ±1 models of order n+1. For x = (1, z) and z = 2y − e, a subgraph weighs xᵀNx and
 * has k vertices when xᵀBx = 2k−n, where N = ⅛[eᵀAe, eᵀA; Ae, A] and B = [0, ½eᵀ; ½e, 0].
 */
export class SignForm {
  /** N divided by `scale`. */
  readonly cost: Float64Array
  readonly scale: number
  /** 2k−n. */
  readonly balance: number
  /** Σ|A_ij| / 8, scaled: no entry of N and no partial sum of one is larger. */
  private readonly magnitude: number = 0

  /** Takes one matrix from the eigensolver's workspace, whose order must be n+1. */
  constructor(
    graph: Graph,
    k: number,
    private readonly eigensolver: Eigensolver,
  ) {
    const { order, stride } = eigensolver.space
    const cost = (this.cost = eigensolver.space.take('double', stride * stride))
    this.scale = weightScale(graph)
    this.balance = 2 * k - graph.vertexCount
    writeWeights(graph, 1 / 8 / this.scale, cost.subarray(stride + 1), stride)
    for (let i = 1; i < order; i++) {
      for (let j = 1; j < order; j++) {
        cost[i] += cost[i * stride + j]
        this.magnitude += Math.abs(cost[i * stride + j])
      }
      cost[0] += cost[i * stride] = cost[i]
    }
  }

  /** Writes N − tB − Diag u, and returns a bound on the norm of its rounding error. */
  write({ data: target }: Matrix<Float64Array>, u: Float64Array, t: number): number {
    const { order, stride } = this.eigensolver.space
    target.set(this.cost)
    for (let i = 0; i < order; i++) {
      if (i > 0) target[i * stride] -= t / 2
      target[i * stride + i] -= u[i]
    }
    const largestU = u.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0)
    return Number.EPSILON * (2 * (order + 2) * this.magnitude + order * Math.abs(t) + 2 * largestU)
  }

  /** N•S */
  objective(s: MatrixView): number {
    const { order, stride } = this.eigensolver.space
    let sum = 0
    for (let i = 0; i < order; i++) {
      for (let j = 0; j < i; j++) sum += 2 * this.cost[i * stride + j] * s(i, j)
      sum += this.cost[i * stride + i] * s(i, i)
    }
    return this.scale * sum
  }

  /** What `prove` would give if λmax were `largest`, divided by `scale`. */
  guess(u: Float64Array, t: number, largest: number): number {
    return u.reduce((sum, entry) => sum + entry, t * this.balance + u.length * largest)
  }

  /** eᵀu + t(2k−n) + (n+1)·λmax(N − tB − Diag u), a bound for any u and t, since xᵀx = n+1. */
  prove(u: Float64Array, t: number, hint?: EigenvalueHint): DualBound {
    const { eigensolver, scale } = this
    const { bound, level } = boundLargestEigenvalue(eigensolver, (to) => this.write(to, u, t), hint)
    const terms = [...u, t * this.balance, u.length * bound]
    const sum = terms.reduce((total, term) => total + term)
    const magnitudes = terms.reduce((total, term) => total + Math.abs(term), 0)
    return {
      bound: scale * sumUp(sum, magnitudes, terms.length + 2),
      dual: {
        form: 'signs',
        u: u.map((entry) => scale * entry),
        t: scale * t,
        level: scale * level,
      },
    }
  }
}
