import type { Eigensolver } from '../kernels/eigensolver'
import { cholesky } from '../kernels/matrices'
import type { Matrix } from '../kernels/workspace'
import { roundUp } from '../problem/upward'

/**
 * Writes the lower triangle of a symmetric matrix M into `target`, and returns a bound on the
 * spectral norm of the rounding error made in forming it.
 */
export type MatrixWriter = (target: Matrix<Float64Array>) => number

/** A guess at λmax from below, and how far off it may be. */
export interface EigenvalueHint {
  estimate: number
  doubt: number
}

/** Two proved upper bounds on λmax, infinite if none was found. */
export interface EigenvalueBound {
  /** For the certificate. */
  level: number
  /** Leaves room above `level` for the verifier's own rounding margins. */
  bound: number
}

const MOST_ATTEMPTS = 12
/** The first level lies this share of the doubt above the estimate. */
const FIRST_MARGIN = 1 / 8
/** Up to this order, all eigenvalues cost so little that a hint is not worth its doubt. */
const LARGEST_EXACT_ORDER = 128
/** Covers underflow, which adds under n²·2⁻¹⁰⁷⁴ to the error. */
const UNDERFLOW = 1e-290

/** How far λmax may rise unseen: the first level's margin, or a part of that where λmax is worked out. */
export function leeway(order: number, { doubt }: EigenvalueHint): number {
  return (FIRST_MARGIN * doubt) / (order > LARGEST_EXACT_ORDER ? 1 : 4)
}

/** Tries ever higher levels above an estimate of λmax(M), until one is proved. */
export function boundLargestEigenvalue(
  eigensolver: Eigensolver,
  write: MatrixWriter,
  hint?: EigenvalueHint,
): EigenvalueBound {
  const { order } = eigensolver.space
  const { estimate, doubt } =
    hint && order > LARGEST_EXACT_ORDER ? hint : exactHint(eigensolver, write)
  let margin = FIRST_MARGIN * doubt + 8 * order * Number.EPSILON * Math.abs(estimate)
  for (let attempt = 0; attempt < MOST_ATTEMPTS; margin *= 4 * ++attempt) {
    const level = proveEigenvaluesBelow(estimate + margin, eigensolver, write)
    if (level < Infinity) return { level, bound: level + 3 * (level - (estimate + margin)) }
  }
  return { level: Infinity, bound: Infinity }
}

function exactHint(eigensolver: Eigensolver, write: MatrixWriter): EigenvalueHint {
  write(eigensolver.input())
  const values = eigensolver.eigenvalues()
  const norm = Math.max(values[0], -values[values.length - 1]) || 1
  return { estimate: values[0], doubt: 64 * values.length * Number.EPSILON * norm }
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
  eigensolver: Eigensolver,
  write: MatrixWriter,
): number {
  const { order } = eigensolver.space
  const target = eigensolver.input()
  const { data: matrix, stride } = target
  const formingError = write(target)
  let trace = 0
  for (let i = 0; i < order; i++) {
    const row = i * stride
    for (let j = 0; j < i; j++) matrix[row + j] = -matrix[row + j]
    trace += matrix[row + i] = level - matrix[row + i]
  }
  if (!cholesky(eigensolver.space, target)) return Infinity
  const bound = roundUp(level + ((order + 3) * Number.EPSILON * trace + formingError + UNDERFLOW))
  return Number.isFinite(bound) ? bound : Infinity
}
