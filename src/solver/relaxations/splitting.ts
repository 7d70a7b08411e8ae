import type { EigenvalueHint } from '../bounds/largest-eigenvalue'

// What the two ADMMs share. Each splits its matrix into X = S, with the multiplier Z = β·U.

/** α. Any value below 2 converges. */
export const OVER_RELAXATION = 1.85
/** ‖C‖·‖X‖ is up to about this many times the objective where the weights do not cancel. */
const USUAL_LEVERAGE = 8

/** How far an iteration is, in the units of C. */
export interface Residuals {
  /** C•X − Z•(X − S): the objective, corrected to first order. */
  objective: number
  /** ‖X − S‖ */
  distance: number
  /** ‖X‖ */
  norm: number
}

/** The dual side, in the units of C: about `value`, of which λmax(Z) ≈ `leading` counts `trace` times. */
export interface DualEstimate {
  value: number
  leading: number
  trace: number
}

/**
 * The relative gap between the two sides, a hint for the proof, and the infeasibility ‖X − S‖ / ‖X‖.
 * Where the objective is a small difference of large terms, as with negative weights, a given distance
 * moves it further, and counts for that much more.
 */
export function assess(
  { objective, distance, norm }: Residuals,
  { value, leading, trace }: DualEstimate,
  costNorm: number,
): { gap: number; infeasibility: number; hint: EigenvalueHint } {
  // The weights are scaled so that the largest is about 1.
  const size = Math.max(Math.abs(objective), 1)
  const gap = Math.abs(value - objective) / size
  const infeasibility = distance * Math.max(1 / norm, costNorm / size / USUAL_LEVERAGE)
  const doubt = (Math.max(gap, infeasibility / 4) * size) / trace
  return { gap, infeasibility, hint: { estimate: leading, doubt } }
}
