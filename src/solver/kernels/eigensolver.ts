import { strideFor, type Matrix, type Workspace } from './workspace'

/** Eigenvalues, and on request the leading eigenvectors, of a dense symmetric matrix of doubles. */
export class Eigensolver {
  /** The matrices that it takes from the workspace. */
  static readonly MATRICES = 2
  private readonly storage: Float64Array
  /** Free but after `leadingEigenvectors`. */
  readonly vectors: Float64Array
  private readonly diagonal: Float64Array
  private readonly offDiagonal: Float64Array
  private readonly values: Float64Array
  private readonly scratch: Float64Array
  private order = 0

  constructor(readonly space: Workspace) {
    const { stride } = space
    this.storage = space.take('double', stride * stride)
    this.vectors = space.take('double', stride * stride)
    this.diagonal = space.take('double', stride)
    this.offDiagonal = space.take('double', stride)
    this.values = space.take('double', stride)
    this.scratch = space.take('double', 5 * stride)
  }

  /** Where the caller writes the lower triangle of the next matrix, which `eigenvalues` overwrites. */
  input(order = this.space.order): Matrix<Float64Array> {
    this.order = order
    return { data: this.storage, stride: strideFor(order) }
  }

  /** All of them, descending. The array is reused by the next call. */
  eigenvalues(): Float64Array {
    const { order } = this
    const { kernels } = this.space
    const [diagonal, offDiagonal] = [this.diagonal.byteOffset, this.offDiagonal.byteOffset]
    const scratch = this.scratch.byteOffset
    kernels.tridiagonalize(
      this.storage.byteOffset,
      order,
      strideFor(order),
      diagonal,
      offDiagonal,
      scratch,
    )
    kernels.tridiagonalEigenvalues(diagonal, offDiagonal, order, this.values.byteOffset, scratch)
    return this.values.subarray(0, order).sort().reverse()
  }

  /** After `eigenvalues`: unit eigenvectors of the `count` largest, as rows. */
  leadingEigenvectors(count: number): Matrix<Float64Array> {
    const { order, vectors } = this
    const { kernels } = this.space
    const stride = strideFor(order)
    kernels.tridiagonalEigenvectors(
      this.diagonal.byteOffset,
      this.offDiagonal.byteOffset,
      order,
      stride,
      this.values.byteOffset,
      count,
      vectors.byteOffset,
      this.scratch.byteOffset,
    )
    kernels.applyReflectors(this.storage.byteOffset, order, stride, vectors.byteOffset, count)
    return { data: vectors, stride }
  }
}
