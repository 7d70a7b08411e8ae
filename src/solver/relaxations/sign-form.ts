import type { Graph } from '../../graph/graph'
import { boundLargestEigenvalue, type EigenvalueHint } from '../bounds/largest-eigenvalue'
import type { Eigensolver } from '../kernels/eigensolver'
import type { Matrix } from '../kernels/workspace'
import { sumUp } from '../problem/upward'
import type { DualBound } from './relaxation'
import { weightScale, writeWeights } from './scaling'

/**
 * The data of the ±1 models of order n+1. For x = (1, z) and z = 2y − e, a subgraph weighs xᵀNx and
 * has k vertices when xᵀBx = 2k−n, where N = ⅛[eᵀAe, eᵀA; Ae, A] and B = [0, ½eᵀ; ½e, 0].
 */
export class SignForm {
  /** N divided by `scale` is what the methods work on. */
  readonly scale: number
  /** 2k−n. */
  readonly balance: number

  /** The order of the eigensolver's workspace must be n+1. */
  constructor(
    private readonly graph: Graph,
    k: number,
    private readonly eigensolver: Eigensolver,
  ) {
    this.scale = weightScale(graph)
    this.balance = 2 * k - graph.vertexCount
  }

  /** Writes N − tB − Diag u afresh from the graph, and returns a bound on the norm of its rounding error. */
  write({ data, stride }: Matrix<Float64Array>, u: Float64Array, t: number): number {
    const order = u.length
    writeWeights(this.graph, 1 / 8 / this.scale, data.fill(0).subarray(stride + 1), stride)
    // No entry of N and no partial sum of one is larger.
    let magnitude = 0
    for (let i = 1; i < order; i++) {
      let border = 0
      for (let at = i * stride + 1; at < i * stride + order; at++) {
        border += data[at]
        magnitude += Math.abs(data[at])
      }
      data[0] += border
      data[i] = data[i * stride] = border - t / 2
    }
    for (let i = 0; i < order; i++) data[i * stride + i] -= u[i]
    const largestU = u.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0)
    return Number.EPSILON * (2 * (order + 2) * magnitude + order * Math.abs(t) + 2 * largestU)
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
