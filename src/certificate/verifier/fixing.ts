import type { Graph } from '../../graph/graph'
import type { CertifiedRowFormDual } from '../format'
import { addUp, type Triangle } from './arithmetic'
import { dot, PANEL, substitute } from './cholesky'
import { rowFormBound } from './spectral'

interface Condition {
  v: number
  b: number
}

/**
 * A bound on the subgraphs y that meet any one of the `conditions` y_v = b.
 *
 * For c = αe + θe_v, cᵀy = αk + θb. If Lz = c − r, then ‖Lᵀy‖·‖z‖ ≥ |cᵀy| − √k·‖r‖. The residual r of
 * a floating-point triangular solve is at most (n+8)·EPSILON·‖L‖_F times the norm of its solution.
 */
export function conditionalBound(
  graph: Graph,
  k: number,
  dual: CertifiedRowFormDual,
  conditions: Condition[],
): number {
  const { bound, factor } = rowFormBound(graph, k, dual)
  const n = factor.length
  const roundoff = (n + 8) * Number.EPSILON
  const frobenius = Math.sqrt(factor.reduce((sum, row) => sum + dot(row, row), 0))
  const g = new Float64Array(n).fill(1)
  substitute(factor, [g], 0, n)
  const gg = dot(g, g)
  let least = Infinity
  for (const { b, h } of withColumns(factor, conditions)) {
    const [gh, hh] = [dot(g, h), dot(h, h)]
    const [alpha, theta] = [k - (gh / hh) * b, (gg * b - gh * k) / hh]
    const z = g.map((entry, i) => alpha * entry + theta * h[i])
    const size = Math.abs(alpha) * Math.sqrt(gg) + Math.abs(theta) * Math.sqrt(hh)
    const slip =
      roundoff * (Math.sqrt(k) * frobenius * size + Math.abs(alpha * k) + Math.abs(theta))
    const reach = Math.max(Math.abs(alpha * k + theta * b) - slip, 0)
    const length = Math.sqrt(dot(z, z)) + 2 * roundoff * size
    const isInRange = length > 1e-60 && length < 1e60 && Math.min(gg, hh) > 1e-250
    const reduction = (1 - roundoff) * (reach / length) ** 2
    least = Math.min(least, isInRange && reduction < Infinity ? reduction : 0)
  }
  return conditions.length === 0 ? -Infinity : addUp(bound, -least)
}

/** Each condition with h = L⁻¹e_v. */
function* withColumns(
  factor: Triangle,
  conditions: Condition[],
): Generator<Condition & { h: Float64Array }> {
  const n = factor.length
  const ascending = conditions.toSorted((one, other) => one.v - other.v)
  for (let at = 0; at < ascending.length; at += PANEL) {
    const panel = ascending.slice(at, at + PANEL)
    const columns = panel.map(({ v }) => new Float64Array(n).fill(1, v, v + 1))
    substitute(factor, columns, panel[0].v, n)
    yield* panel.map((condition, place) => ({ ...condition, h: columns[place] }))
  }
}
