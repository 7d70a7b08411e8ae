import type { Graph } from '../../graph/graph'
import type { CertifiedRowFormDual } from '../format'
import { addUp, type Triangle } from './arithmetic'
import { dot, rowFormBound } from './spectral'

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
  conditions: { v: number; b: number }[],
): number {
  const { bound, factor } = rowFormBound(graph, k, dual)
  const n = factor.length
  const roundoff = (n + 8) * Number.EPSILON
  const frobenius = Math.sqrt(factor.reduce((sum, row) => sum + dot(row, row, row.length), 0))
  const g = solve(factor, new Float64Array(n).fill(1), 0)
  const gg = dot(g, g, n)
  let least = Infinity
  for (const { v, b } of conditions) {
    const h = solve(factor, new Float64Array(n).fill(1, v, v + 1), v)
    const [gh, hh] = [dot(g, h, n), dot(h, h, n)]
    const [alpha, theta] = [k - (gh / hh) * b, (gg * b - gh * k) / hh]
    const z = g.map((entry, i) => alpha * entry + theta * h[i])
    const size = Math.abs(alpha) * Math.sqrt(gg) + Math.abs(theta) * Math.sqrt(hh)
    const slip =
      roundoff * (Math.sqrt(k) * frobenius * size + Math.abs(alpha * k) + Math.abs(theta))
    const reach = Math.max(Math.abs(alpha * k + theta * b) - slip, 0)
    const length = Math.sqrt(dot(z, z, n)) + 2 * roundoff * size
    const isInRange = length > 1e-60 && length < 1e60 && Math.min(gg, hh) > 1e-250
    const reduction = (1 - roundoff) * (reach / length) ** 2
    least = Math.min(least, isInRange && reduction < Infinity ? reduction : 0)
  }
  return conditions.length === 0 ? -Infinity : addUp(bound, -least)
}

/** Overwrites c, which is 0 before `first`, with L⁻¹c. */
function solve(factor: Triangle, c: Float64Array, first: number): Float64Array {
  for (let i = first; i < c.length; i++) {
    const row = factor[i]
    let rest = c[i]
    for (let j = first; j < i; j++) rest -= row[j] * c[j]
    c[i] = rest / row[i]
  }
  return c
}
