import type { Eigensolver } from '../kernels/eigensolver'
import type { Precision } from '../kernels/kernels'
import { multiply } from '../kernels/matrices'
import { Subspace } from '../kernels/subspace'
import { precisionOf, type Matrix, type Workspace } from '../kernels/workspace'
import type { Random } from '../problem/random'
import type { MatrixView } from './relaxation'

/** The subspace holds the rank, and this many vectors more to notice when the rank should grow. */
const guardVectors = (rank: number): number => 6 + Math.ceil(rank / 10)

/** The steps between are only refinements. It divides the interval of the checkpoints. */
const FULL_STEP_INTERVAL = 5

/**
 * Projects onto the spectraplex {S ⪰ 0, tr S = trace}: the eigenvalues go onto a simplex, so only the
 * leading ones matter. It takes one subspace step for each call. So the result is approximate, and
 * becomes the projection as the input settles.
 */
export class SpectraplexProjector {
  readonly subspace: Subspace
  /** Takes only full steps. */
  careful = false
  private readonly space: Workspace
  /** S = Σ weight·vvᵀ over the subspace's first vectors. */
  private weights = new Float64Array()
  private shift = 0
  /** The least value of the last full step. */
  private lowest = 0
  private calls = 0
  private mayRefine = false

  constructor(
    eigensolver: Eigensolver,
    precision: Precision,
    private readonly trace: number,
  ) {
    this.space = eigensolver.space
    this.subspace = new Subspace(eigensolver, precision)
  }

  get rank(): number {
    return this.weights.findLastIndex((weight) => weight > 0) + 1
  }

  /** Replaces a symmetric matrix with its projection. */
  project(matrix: Matrix): void {
    const isDue = ++this.calls % FULL_STEP_INTERVAL === 0
    if (!isDue && this.mayRefine && !this.careful) {
      const h = this.subspace.refine(matrix, { lowest: this.lowest, threshold: this.shift })
      if (h) return this.projectNearlyDiagonal(matrix, h)
    }
    const values = this.subspace.leadingValues(matrix)
    this.lowest = values[values.length - 1]
    this.clip(values)
    const { rank } = this
    // After a failure, or while the rank outgrows the subspace, full steps go on.
    this.mayRefine = isDue && (rank < this.subspace.size - 1 || rank === this.space.order)
    this.subspace.advance(rank + guardVectors(rank))
    this.multiplyOut(matrix)
  }

  /** S = Vᵀf(H)V, where f clips the eigenvalues. */
  private projectNearlyDiagonal(matrix: Matrix, h: Matrix): void {
    const { space } = this
    const { order } = space
    const { size, basis, spare } = this.subspace
    this.clip(new Float64Array(size).map((_, i) => h.data[i * h.stride + i]))
    space.run(
      precisionOf(h.data),
      'clipNearlyDiagonal',
      1,
      h.data.byteOffset,
      size,
      h.stride,
      this.shift,
    )
    multiply(space, spare, h, basis, { rows: size, columns: order, depth: size })
    multiply(space, matrix, spare, basis, {
      rows: order,
      columns: order,
      depth: size,
      transpose: 'left',
      symmetric: true,
    })
  }

  /** Finds the shift for which the weights max(λ − shift, 0) add up to the trace. */
  private clip(values: Float64Array): void {
    const descending = values.slice().sort().reverse()
    let sum = descending[0]
    let rank = 1
    while (rank < values.length && descending[rank] > (sum - this.trace) / rank)
      sum += descending[rank++]
    const shift = (this.shift = (sum - this.trace) / rank)
    this.weights = values.map((value) => Math.max(value - shift, 0))
  }

  /** The last S, without the terms that could make it indefinite. This writes it into `matrix`. */
  view(matrix: Matrix): MatrixView {
    this.multiplyOut(matrix)
    return (i, j) => matrix.data[i * matrix.stride + j]
  }

  /** Column j of S. */
  column(j: number): Float64Array {
    const { data, stride } = this.subspace.basis
    return this.combine(this.weights.map((weight, row) => weight * data[row * stride + j]))
  }

  /** A normal vector with covariance S, turned so that its sum is positive. */
  sample(random: Random): Float64Array {
    const vector = this.combine(this.weights.map((weight) => Math.sqrt(weight) * random.normal()))
    return vector.reduce((sum, entry) => sum + entry) < 0 ? vector.map((entry) => -entry) : vector
  }

  private multiplyOut(matrix: Matrix): void {
    const { space, weights, rank } = this
    const { basis, spare } = this.subspace
    const { order, stride } = space
    for (let row = 0; row < rank; row++) {
      const [from, to, weight] = [basis.data, spare.data, weights[row]]
      for (let at = row * stride; at < (row + 1) * stride; at++) to[at] = weight * from[at]
    }
    multiply(space, matrix, spare, basis, {
      rows: order,
      columns: order,
      depth: rank,
      transpose: 'left',
      symmetric: true,
    })
  }

  private combine(coefficients: Float64Array): Float64Array {
    const { data, stride } = this.subspace.basis
    const result = new Float64Array(this.space.order)
    coefficients.subarray(0, this.rank).forEach((coefficient, row) => {
      for (let j = 0; j < result.length; j++) result[j] += coefficient * data[row * stride + j]
    })
    return result
  }
}
