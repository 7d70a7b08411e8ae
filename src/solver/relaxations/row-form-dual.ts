import { boundLargestEigenvalue } from '../bounds/largest-eigenvalue'
import { roundUp } from '../bounds/upward'
import type { RowFormMultipliers } from '../evidence'
import type { Eigensolver } from '../kernels/eigensolver'

/**
 * A proved upper bound on k·λmax(M), M = C + P + k·Diag μ − ½(μeᵀ + eμᵀ). For a k-subgraph's
 * indicator y, yᵀCy ≤ yᵀMy, since the terms in μ cancel and P ≥ 0; and yᵀMy ≤ k·λmax(M).
 */
export function proveRowFormBound(
  eigensolver: Eigensolver,
  cost: Float64Array,
  k: number,
  { mu, slack }: RowFormMultipliers,
): { bound: number; level: number } {
  const { order, stride } = eigensolver.space
  const { bound, level } = boundLargestEigenvalue(eigensolver, (target) => {
    let magnitude = 0
    let diagonalMagnitude = 0
    for (let i = 0, pair = 0; i < order; i++) {
      const row = i * stride
      for (let j = 0; j < i; j++, pair++) {
        const push = slack === null || slack[pair] < 0 ? 0 : slack[pair]
        target[row + j] = cost[row + j] + push - (mu[i] + mu[j]) / 2
        const size = Math.abs(cost[row + j]) + push + Math.abs(mu[i]) + Math.abs(mu[j])
        if (size > magnitude) magnitude = size
      }
      target[row + i] = cost[row + i] + (k - 1) * mu[i]
      diagonalMagnitude = Math.max(diagonalMagnitude, Math.abs(cost[row + i]) + k * Math.abs(mu[i]))
    }
    // Each entry takes at most three roundings, and the norm is at most the largest row sum.
    return 2 * Number.EPSILON * (order * magnitude + diagonalMagnitude)
  })
  return { bound: roundUp(k * bound), level }
}
