import {
  boundLargestEigenvalue,
  type EigenvalueBound,
  type EigenvalueHint,
} from '../bounds/largest-eigenvalue'
import { roundUp } from '../bounds/upward'
import type { RowFormMultipliers } from '../evidence'
import type { Eigensolver } from '../kernels/eigensolver'
import type { Matrix } from '../kernels/workspace'
import type { RowFormProblem } from './row-form-iteration'

/**
 * A proved upper bound on k·λmax(M), M = C + P + k·Diag μ − ½(μeᵀ + eμᵀ). For a k-subgraph's
 * indicator y, yᵀCy ≤ yᵀMy, since the terms in μ cancel and P ≥ 0; and yᵀMy ≤ k·λmax(M).
 */
export function proveRowFormBound(
  eigensolver: Eigensolver,
  { graph, k, scale }: Pick<RowFormProblem, 'graph' | 'k' | 'scale'>,
  { mu, slack }: RowFormMultipliers,
  hint?: EigenvalueHint,
): EigenvalueBound {
  const { vertexCount: n, offsets, neighbours, weights, loops } = graph
  const write = ({ data, stride }: Matrix<Float64Array>): number => {
    let [largestCost, largestSlack, largestMu] = [0, 0, 0]
    for (let i = 0, pair = 0; i < n; i++) {
      const row = i * stride
      for (let j = 0; j < i; j++, pair++) {
        const push = slack === null || slack[pair] < 0 ? 0 : slack[pair]
        data[row + j] = push - (mu[i] + mu[j]) / 2
        if (push > largestSlack) largestSlack = push
      }
      for (let at = offsets[i]; at < offsets[i + 1] && neighbours[at] < i; at++) {
        const cost = weights[at] / scale / 2
        data[row + neighbours[at]] += cost
        largestCost = Math.max(largestCost, Math.abs(cost))
      }
      data[row + i] = loops[i] / scale / 2 + (k - 1) * mu[i]
      largestCost = Math.max(largestCost, Math.abs(loops[i]) / scale / 2)
      largestMu = Math.max(largestMu, Math.abs(mu[i]))
    }
    // Each entry takes at most three roundings, and the norm is at most the largest row sum.
    return 2 * Number.EPSILON * (n * (largestCost + largestSlack + 2 * largestMu) + k * largestMu)
  }
  const { bound, level } = boundLargestEigenvalue(eigensolver, write, hint)
  return { bound: roundUp(k * bound), level }
}
