import type { Eigensolver } from '../kernels/eigensolver'
import type { Precision } from '../kernels/kernels'
import { multiply } from '../kernels/matrices'
import { Subspace } from '../kernels/subspace'
import type { Matrix, Workspace } from '../kernels/workspace'
import type { Random } from '../random'
import type { MatrixView } from './relaxation'

/** The subspace holds the rank, and this many vectors more to notice when the rank should grow. */
const guardVectors = (rank: number): number => 6 + Math.ceil(rank / 10)

/**
 * Projects onto the spectraplex {S ⪰ 0, tr S = trace}: the eigenvalues go onto a simplex, so only the
 * leading ones matter. It takes one subspace step for each call. So the result always lies in the
 * spectraplex, and becomes the projection as the input settles.
 */
export class SpectraplexProjector {
  readonly subspace: Subspace
  private readonly space: Workspace
  /** S = Σ weight·vvᵀ over the subspace's first vectors. */
  private weights = new Float64Array()

  constructor(
    eigensolver: Eigensolver,
    precision: Precision,
    private readonly trace: number,
  ) {
    this.space = eigensolver.space
    this.subspace = new Subspace(eigensolver, precision)
  }

  get rank(): number {
    return this.weights.length
  }

  /** Replaces a symmetric matrix with its projection. */
  project(matrix: Matrix): void {
    const values = this.subspace.leadingValues(matrix)
    // λ ← max(λ − shift, 0), adding up to the trace.
    let sum = values[0]
    let rank = 1
    while (rank < values.length && values[rank] > (sum - this.trace) / rank) sum += values[rank++]
    const shift = (sum - this.trace) / rank
    this.weights = values.slice(0, rank).map((value) => Math.max(value - shift, 0))
    this.subspace.advance(rank, guardVectors(rank))
    this.multiplyOut(matrix)
  }

  /** The last S, which this writes into `matrix`. */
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
    coefficients.forEach((coefficient, row) => {
      for (let j = 0; j < result.length; j++) result[j] += coefficient * data[row * stride + j]
    })
    return result
  }
}
