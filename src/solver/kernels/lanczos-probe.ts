import type { Random } from '../problem/random'
import type { Eigensolver } from './eigensolver'
import { precisionOf, ROWS_PER_TASK, rowsFrom, type Matrix } from './workspace'

const MOST_STEPS = 24
/** A Lanczos vector this short, against the largest entry so far, is mostly rounding error. */
const BREAKDOWN = 1e-4

/**
 * A subspace step cannot find an eigenvector that its vectors have no part of, such as one on another
 * component of the graph. So this runs Lanczos on W outside the first `kept` rows of `basis`, from the
 * next row and some noise, and leaves the best vector in that row. It uses the rows after it, and two
 * doubles of `sums`.
 */
export function lanczosProbe(
  eigensolver: Eigensolver,
  w: Matrix,
  basis: Matrix,
  kept: number,
  sums: Float64Array,
  random: Random,
): void {
  const { space } = eigensolver
  const n = space.order
  const precision = precisionOf(w.data)
  const row = (step: number): Matrix['data'] => rowsFrom(basis, kept + step).data
  const orthonormalize = (step: number): void =>
    space.run(
      precision,
      'orthonormalizeRow',
      1,
      basis.data.byteOffset,
      kept + step,
      basis.stride,
      sums.byteOffset,
    )

  const first = row(0)
  const noise = 1 / Math.sqrt(n)
  for (let j = 0; j < n; j++) first[j] += noise * (random.next() - 0.5)
  orthonormalize(0)

  const diagonal: number[] = []
  const offDiagonal: number[] = []
  let largest = 0
  for (let step = 0; step < Math.min(MOST_STEPS, (n - kept) / 4); step++) {
    const [x, out] = [row(step).byteOffset, row(step + 1).byteOffset]
    space.run(
      precision,
      'applyMatrix',
      Math.ceil(n / ROWS_PER_TASK),
      w.data.byteOffset,
      n,
      w.stride,
      x,
      out,
    )
    orthonormalize(step + 1)
    diagonal.push(sums[0])
    offDiagonal.push(sums[1])
    largest = Math.max(largest, Math.abs(sums[0]), sums[1])
    if (sums[1] <= BREAKDOWN * largest) break
  }

  const { data, stride } = eigensolver.input(diagonal.length)
  diagonal.forEach((entry, i) => {
    data.fill(0, i * stride, i * stride + i)[i * stride + i] = entry
    if (i > 0) data[i * stride + i - 1] = offDiagonal[i - 1]
  })
  eigensolver.eigenvalues()
  const coefficients = eigensolver.leadingEigenvectors(1).data
  for (let j = 0; j < n; j++) {
    let sum = 0
    for (let step = 0; step < diagonal.length; step++)
      sum += coefficients[step] * first[step * basis.stride + j]
    first[j] = sum
  }
  orthonormalize(0)
}
