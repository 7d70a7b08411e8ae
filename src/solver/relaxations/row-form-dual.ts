import {
  boundLargestEigenvalue,
  type EigenvalueBound,
  type EigenvalueHint,
  type MatrixWriter,
} from '../bounds/largest-eigenvalue'
import type { Eigensolver } from '../kernels/eigensolver'
import type { Matrix } from '../kernels/workspace'
import type { CutMultipliers, RowFormMultipliers } from '../problem/evidence'
import { roundUp, sumUp } from '../problem/upward'
import { cutAllowance, forEachCutTerm } from './cuts'
import type { RowFormProblem } from './row-form-iteration'

type Scaled = Pick<RowFormProblem, 'graph' | 'k' | 'scale'>

/**
 * A proved upper bound on k·λmax(M) + Σ γ·b, where M = C + P + k·Diag μ − ½(μeᵀ + eμᵀ) − Σ γ·a for the
 * cuts a•Y ≤ b. For a k-subgraph's indicator y, yᵀCy ≤ yᵀMy + Σ γ·b, since the terms in μ cancel, P ≥ 0 and
 * y obeys the cuts; and yᵀMy ≤ k·λmax(M).
 */
export function proveRowFormBound(
  eigensolver: Eigensolver,
  problem: Scaled,
  multipliers: RowFormMultipliers,
  hint?: EigenvalueHint,
): EigenvalueBound {
  const { bound, level } = boundLargestEigenvalue(
    eigensolver,
    dualWriter(problem, multipliers),
    hint,
  )
  return { bound: dualValue(problem.k, bound, multipliers), level }
}

/** k·`level` + Σ γ·b, rounded up. */
export function dualValue(k: number, level: number, { cuts }: RowFormMultipliers): number {
  if (!cuts) return roundUp(k * level)
  const allowance = cutAllowance(cuts)
  return roundUp(roundUp(k * level) + sumUp(allowance, allowance, cuts.gamma.length))
}

/** Writes M. */
export function dualWriter(
  { graph, k, scale }: Scaled,
  { mu, slack, step = 1, cuts }: RowFormMultipliers,
): MatrixWriter {
  const { vertexCount: n, offsets, neighbours, weights, loops } = graph
  return ({ data, stride }: Matrix<Float64Array>): number => {
    let [largestCost, largestSlack, largestMu] = [0, 0, 0]
    for (let i = 0, pair = 0; i < n; i++) {
      const row = i * stride
      for (let j = 0; j < i; j++, pair++) {
        const push = slack === null || slack[pair] < 0 ? 0 : step * slack[pair]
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
    const error =
      2 * Number.EPSILON * (n * (largestCost + largestSlack + 2 * largestMu) + k * largestMu)
    return error + (cuts ? subtractCuts({ data, stride }, cuts) : 0)
  }
}

/** Gives a bound on the norm of the rounding errors: each is within a rounding of its result. */
function subtractCuts({ data, stride }: Matrix<Float64Array>, cuts: CutMultipliers): number {
  let results = 0
  forEachCutTerm(cuts, (i, j, coefficient) => {
    results += Math.abs((data[i * stride + j] -= i === j ? coefficient : coefficient / 2))
  })
  return Number.EPSILON * results
}
