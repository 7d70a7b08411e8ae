import type { Eigensolver } from '../kernels/eigensolver'
import type { Random } from '../random'
import type { MatrixView } from './relaxation'

/** Projects onto the spectraplex {S ⪰ 0, tr S = trace}, and keeps the last S as FᵀF. */
export class SpectraplexProjector {
  /** The number of matrices that it takes from the workspace. */
  static readonly MATRICES = 2
  rank = 0
  private readonly factor: Float64Array
  private readonly packed: Float64Array

  constructor(
    private readonly eigensolver: Eigensolver,
    private readonly trace: number,
  ) {
    this.factor = eigensolver.space.matrix()
    this.packed = eigensolver.space.matrix()
  }

  /** Replaces the eigensolver's matrix, given by its lower triangle, with its whole projection. */
  project(): void {
    const { eigensolver, factor } = this
    const { order, stride } = eigensolver.space
    const values = eigensolver.eigenvalues()
    // The eigenvalues go onto the simplex: λ ← max(λ − shift, 0), adding up to the trace.
    let sum = values[0]
    let rank = 1
    while (rank < order && values[rank] > (sum - this.trace) / rank) sum += values[rank++]
    const shift = (sum - this.trace) / rank

    eigensolver.leadingEigenvectors(rank, factor)
    for (let row = 0; row < rank; row++) {
      const length = Math.sqrt(Math.max(values[row] - shift, 0))
      for (let at = row * stride; at < row * stride + order; at++) factor[at] *= length
    }
    this.rank = rank
    this.multiplyOut()
  }

  /** The last S, which this puts back into the eigensolver's matrix. */
  view(): MatrixView {
    const { matrix, space } = this.eigensolver
    this.multiplyOut()
    return (i, j) => matrix[i * space.stride + j]
  }

  /** Column j of S. */
  column(j: number): Float64Array {
    return this.combine((row) => this.factor[row * this.eigensolver.space.stride + j])
  }

  /** A normal vector with covariance S, turned so that its sum is positive. */
  sample(random: Random): Float64Array {
    const vector = this.combine(() => random.normal())
    return vector.reduce((sum, entry) => sum + entry) < 0 ? vector.map((entry) => -entry) : vector
  }

  private multiplyOut(): void {
    const { matrix, space } = this.eigensolver
    const [factor, packed] = [this.factor.byteOffset, this.packed.byteOffset]
    space.kernels.gram(factor, this.rank, space.stride, packed, matrix.byteOffset)
  }

  private combine(coefficientOf: (row: number) => number): Float64Array {
    const { order, stride } = this.eigensolver.space
    const result = new Float64Array(order)
    for (let row = 0; row < this.rank; row++) {
      const coefficient = coefficientOf(row)
      for (let j = 0; j < order; j++) result[j] += coefficient * this.factor[row * stride + j]
    }
    return result
  }
}
