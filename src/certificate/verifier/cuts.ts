import { mostCuts, type CertifiedCuts } from '../format'
import { UpperSum, type Triangle } from './arithmetic'
import { demand } from './refutation'

const [APEX, TRIO] = [0, 1]
/** As the third vertex: one that is never chosen. */
const NONE = 0xffff

/**
 * M ← M − Σ γ·a, for the cuts Y_ij + Y_il − Y_jl − y_i ≤ 0 and y_i + y_j + y_l − Y_ij − Y_il − Y_jl ≤ 1.
 * Gives Σ γ·b, and a bound on the norm of the rounding errors.
 */
export function subtractCuts(
  matrix: Triangle,
  cuts: CertifiedCuts,
): { allowance: number; error: number } {
  demand(cuts.list.length === cuts.gamma.length, 'its cuts do not match their multipliers')
  demand(cuts.list.length <= mostCuts(matrix.length), 'it has too many cuts')
  const [list, gamma] = [cuts.list.read(), cuts.gamma.read()]
  const allowance = new UpperSum()
  let results = 0
  const subtract = (u: number, v: number, coefficient: number): void => {
    if (u === NONE || v === NONE) return
    results += Math.abs(
      (matrix[Math.max(u, v)][Math.min(u, v)] -= u === v ? coefficient : coefficient / 2),
    )
  }
  gamma.forEach((value, cut) => {
    const [kind, i, j, l] = [list[4 * cut], list[4 * cut + 1], list[4 * cut + 2], list[4 * cut + 3]]
    const exists =
      Math.max(i, j, l === NONE ? 0 : l) < matrix.length && i !== j && i !== l && j !== l
    demand(exists && (kind === APEX || kind === TRIO), 'a cut is no triangle inequality')
    demand(value >= 0, 'the multiplier of a cut is not at least 0')
    const sign = kind === APEX ? value : -value
    subtract(i, i, -sign)
    subtract(i, j, sign)
    subtract(i, l, sign)
    subtract(j, l, -value)
    if (kind === APEX) return
    subtract(j, j, value)
    subtract(l, l, value)
    allowance.add(value)
  })
  return { allowance: allowance.value, error: Number.EPSILON * results }
}
