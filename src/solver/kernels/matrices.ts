import { precisionOf, ROWS_PER_TASK, type Matrix, type Workspace } from './workspace'

/** The columns of a product that make one task. */
const STRIP_BYTES = 128
/** The rows of a Cholesky factor that are shared out at a time. */
const BAND = 64

export interface Product {
  /** Of the result. Up to three rows and seven columns beyond them are overwritten too. */
  rows: number
  columns: number
  /** The length of each sum. */
  depth: number
  transpose?: 'left' | 'right'
  /** Subtracts the product from `out`. */
  subtract?: boolean
  /** Says that the product is symmetric, so that half of it can be mirrored. */
  symmetric?: boolean
}

/** out ← left·right */
export function multiply(
  space: Workspace,
  out: Matrix,
  left: Matrix,
  right: Matrix,
  product: Product,
): void {
  const { rows, columns, depth, transpose, subtract = false, symmetric = false } = product
  const flipped = transpose === 'left'
  space.run(
    precisionOf(out.data),
    'multiply',
    Math.ceil((columns * out.data.BYTES_PER_ELEMENT) / STRIP_BYTES),
    left.data.byteOffset,
    flipped ? 1 : left.stride,
    flipped ? left.stride : 1,
    right.data.byteOffset,
    right.stride,
    +(transpose === 'right'),
    out.data.byteOffset,
    out.stride,
    rows,
    columns,
    depth,
    +subtract,
    +symmetric,
  )
  if (symmetric) blendTriangles(space, out, rows, 1)
}

/** M ← (M + Mᵀ)/2 */
export function symmetrize(space: Workspace, matrix: Matrix): void {
  blendTriangles(space, matrix, space.order, 0.5)
}

function blendTriangles(
  space: Workspace,
  { data, stride }: Matrix,
  order: number,
  share: number,
): void {
  const tasks = Math.ceil(order / ROWS_PER_TASK)
  space.run(precisionOf(data), 'symmetrize', tasks, data.byteOffset, order, stride, share)
}

/** Overwrites the lower triangle with its Cholesky factor. False if a pivot is not positive. */
export function cholesky(space: Workspace, { data, stride }: Matrix<Float64Array>): boolean {
  for (let first = 0; first < space.order; first += BAND) {
    const end = Math.min(first + BAND, space.order)
    if (first > 0)
      space.run(
        'double',
        'choleskyPanel',
        Math.ceil((end - first) / 4),
        data.byteOffset,
        stride,
        first,
      )
    if (!space.kernels.choleskyRows(data.byteOffset, stride, first, end)) return false
  }
  return true
}

/** Copies between matrices of any strides and precisions. */
export function copyBlock(target: Matrix, source: Matrix, rows: number, columns: number): void {
  for (let row = 0; row < rows; row++) {
    const start = row * source.stride
    target.data.set(source.data.subarray(start, start + columns), row * target.stride)
  }
}
