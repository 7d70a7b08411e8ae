import type { Workspace } from './workspace'

/** Eigenvalues, and on request the leading eigenvectors, of a dense symmetric matrix. */
export class Eigensolver {
  /** The input, in its lower triangle. `eigenvalues` overwrites it. */
  readonly matrix: Float64Array
  private readonly diagonal: Float64Array
  private readonly offDiagonal: Float64Array
  private readonly values: Float64Array
  private readonly scratch: Float64Array

  constructor(readonly space: Workspace) {
    this.matrix = space.matrix()
    this.diagonal = space.vectors(1)
    this.offDiagonal = space.vectors(1)
    this.values = space.vectors(1).subarray(0, space.order)
    this.scratch = space.vectors(5)
  }

  /** All of them, descending. The array is reused by the next call. */
  eigenvalues(): Float64Array {
    const { kernels, order, stride } = this.space
    const [diagonal, offDiagonal] = [this.diagonal.byteOffset, this.offDiagonal.byteOffset]
    const scratch = this.scratch.byteOffset
    kernels.tridiagonalize(this.matrix.byteOffset, order, stride, diagonal, offDiagonal, scratch)
    kernels.tridiagonalEigenvalues(diagonal, offDiagonal, order, this.values.byteOffset, scratch)
    return this.values.sort().reverse()
  }

  /** After `eigenvalues`: unit eigenvectors of the `count` largest, as the rows of `out`. */
  leadingEigenvectors(count: number, out: Float64Array): void {
    const { kernels, order, stride } = this.space
    kernels.tridiagonalEigenvectors(
      this.diagonal.byteOffset,
      this.offDiagonal.byteOffset,
      order,
      stride,
      this.values.byteOffset,
      count,
      out.byteOffset,
      this.scratch.byteOffset,
    )
    kernels.applyReflectors(this.matrix.byteOffset, order, stride, out.byteOffset, count)
  }
}
