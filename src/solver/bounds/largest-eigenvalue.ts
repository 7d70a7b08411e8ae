import type { Eigensolver } from '../kernels/eigensolver'
import { roundUp } from './upward'

/**
 * Writes the lower triangle of a symmetric matrix M into `target`, and returns a bound on the
 * spectral norm of the rounding error made in forming it.
 */
export type MatrixWriter = (target: Float64Array) => number

const MOST_ATTEMPTS = 6
/** Covers underflow, which adds under n²·2⁻¹⁰⁷⁴ to the error. */
const UNDERFLOW = 1e-290

/**
 * Two proved upper bounds on λmax(M), infinite if none is found; the eigensolver only steers. `level`
 * is for the certificate, and `bound` leaves room above it for the verifier's own rounding margins.
 */
export function boundLargestEigenvalue(
  eigensolver: Eigensolver,
  write: MatrixWriter,
): { level: number; bound: number } {
  const { order } = eigensolver.space
  write(eigensolver.matrix)
  const values = eigensolver.eigenvalues()
  const estimate = values[0]
  const norm = Math.max(estimate, -values[order - 1]) || 1
  let margin = 8 * order * Number.EPSILON * norm
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++, margin *= 32) {
    const level = proveEigenvaluesBelow(estimate + margin, eigensolver, write)
    if (level < Infinity) return { level, bound: level + 3 * (level - estimate) }
  }
  return { level: Infinity, bound: Infinity }
}

/**
 * `level` plus rounding margins, if that can be proved to be at least λmax(M); else infinity.
 *
 * If the Cholesky factorisation of B = level·I − M runs to its end in floating point, its factor
 * satisfies LLᵀ = B + Δ with |Δ| ≤ γ|L||Lᵀ| and γ ≈ (n+1)·u, in any order of summation. So
 * ‖Δ‖ ≤ γ‖L‖²_F ≤ γ/(1−γ)·tr B, and as LLᵀ ⪰ 0, λmax(M) ≤ level + ‖Δ‖. With EPSILON = 2u, the factor
 * below also covers the rounding of B's diagonal and of its trace.
 */
export function proveEigenvaluesBelow(
  level: number,
  { matrix, space }: Eigensolver,
  write: MatrixWriter,
): number {
  const { kernels, order, stride } = space
  const formingError = write(matrix)
  let trace = 0
  for (let i = 0; i < order; i++) {
    const row = i * stride
    for (let j = 0; j < i; j++) matrix[row + j] = -matrix[row + j]
    trace += matrix[row + i] = level - matrix[row + i]
  }
  if (!kernels.cholesky(matrix.byteOffset, order, stride)) return Infinity
  const bound = roundUp(level + ((order + 3) * Number.EPSILON * trace + formingError + UNDERFLOW))
  return Number.isFinite(bound) ? bound : Infinity
}
