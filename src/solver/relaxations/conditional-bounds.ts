import type { Graph } from '../../graph/graph'
import { proveEigenvaluesBelow } from '../bounds/largest-eigenvalue'
import type { Eigensolver } from '../kernels/eigensolver'
import type { RowFormDual } from '../problem/evidence'
import { roundUp } from '../problem/upward'
import { dualValue, dualWriter } from './row-form-dual'

/** For each vertex, proved bounds on the subgraphs that hold it and on those that lack it. */
export interface ConditionalBounds {
  ifTaken: Float64Array
  ifLeft: Float64Array
}

/** Each reduction is lessened by this share, which covers its rounding and the verifier's. */
const SAFETY = 1e-3

/**
 * With level·I − M = LLᵀ, a subgraph's indicator y weighs ‖Lᵀy‖² less than the dual's bound. If eᵀy = k and
 * y_v = b, then for c = αe + θe_v, Cauchy–Schwarz gives ‖Lᵀy‖² ≥ (αk + θb)² / ‖L⁻¹c‖².
 */
export function conditionalBounds(
  eigensolver: Eigensolver,
  { graph, k }: { graph: Graph; k: number },
  dual: RowFormDual,
): ConditionalBounds | null {
  const proved = proveEigenvaluesBelow(
    dual.level,
    eigensolver,
    dualWriter({ graph, k, scale: 1 }, dual),
  )
  if (proved === Infinity) return null
  const bound = dualValue(k, proved + 3 * (proved - dual.level), dual)

  const { space, vectors: columns } = eigensolver
  const { order: n, stride } = space
  const factor = eigensolver.input().data
  space.run(
    'double',
    'inverseColumns',
    Math.ceil(n / 4),
    factor.byteOffset,
    stride,
    n,
    columns.byteOffset,
  )
  const g = new Float64Array(n)
  let squares = 0
  for (let i = 0; i < n; i++) {
    let rest = 1
    for (let j = 0; j < i; j++) rest -= factor[i * stride + j] * g[j]
    for (let j = 0; j <= i; j++) squares += factor[i * stride + j] ** 2
    g[i] = rest / factor[i * stride + i]
  }
  const gg = g.reduce((sum, entry) => sum + entry * entry, 0)
  const roundoff = (n + 8) * Number.EPSILON

  const [ifTaken, ifLeft] = [new Float64Array(n), new Float64Array(n)]
  for (let v = 0; v < n; v++) {
    let [gh, hh] = [0, 0]
    for (let j = v, at = v * stride + v; j < n; j++, at++) {
      gh += g[j] * columns[at]
      hh += columns[at] * columns[at]
    }
    const boundIf = (b: number): number => {
      const [alpha, theta] = [(hh * k - gh * b) / hh, (gg * b - gh * k) / hh]
      const reach = alpha * k + theta * b
      const norm = alpha * alpha * gg + 2 * alpha * theta * gh + theta * theta * hh
      const size = Math.abs(alpha) * Math.sqrt(gg) + Math.abs(theta) * Math.sqrt(hh)
      // A triangular solve leaves a residual of at most roundoff·‖L‖_F times its solution's norm.
      const slip =
        roundoff * (Math.sqrt(k * squares) * size + Math.abs(alpha * k) + Math.abs(theta))
      const error = (2 * slip) / Math.abs(reach) + (roundoff * size * size) / norm
      const isSound = error < SAFETY / 10 && norm > 1e-100 && norm < 1e100
      return isSound ? roundUp(bound - ((1 - SAFETY) * reach * reach) / norm) : bound
    }
    ifTaken[v] = boundIf(1)
    ifLeft[v] = boundIf(0)
  }
  return { ifTaken, ifLeft }
}
