import type { Graph } from '../../graph/graph'
import type { CertifiedDual, CertifiedRowFormDual } from '../format'
import { addUp, sumUp, up, type Triangle } from './arithmetic'
import { factorise } from './cholesky'
import { forEachEdge } from './combinatorial'
import { subtractCuts } from './cuts'
import { demand } from './refutation'

const EPSILON = Number.EPSILON
/** Above the order of any matrix that Thicket solves, and low enough to fit in memory. */
const LARGEST_ORDER = 10_001

export function dualBound(graph: Graph, k: number, dual: CertifiedDual): number {
  return dual.form === 'rows'
    ? rowFormBound(graph, k, dual).bound
    : signFormBound(denseWeights(graph), k, dual)
}

function denseWeights(graph: Graph): Triangle {
  demand(graph.vertexCount <= LARGEST_ORDER, 'its matrix is too large to check')
  const a = Array.from(graph.loops, (loop, i) => new Float64Array(i + 1).fill(loop, i))
  forEachEdge(graph, (u, v, weight) => (a[v][u] = weight))
  return a
}

/**
 * k·λmax(M) + Σ γ·b for M = A/2 + P + k·Diag μ − ½(μeᵀ + eμᵀ) − Σ γ·a, with any μ, any P ≥ 0 and any γ ≥ 0
 * for the cuts a•Y ≤ b. With the `factor` L of level·I − M, a subgraph y weighs at most that less ‖Lᵀy‖².
 */
export function rowFormBound(
  graph: Graph,
  k: number,
  dual: CertifiedRowFormDual,
): { bound: number; factor: Triangle } {
  const { step, cuts, level } = dual
  const a = denseWeights(graph)
  const n = a.length
  const fits =
    dual.mu.length === n && (dual.slack === null || dual.slack.length === (n * (n - 1)) / 2)
  demand(fits, `its multipliers are not those of a matrix of order ${n}`)
  const [mu, slack] = [dual.mu.read(), dual.slack?.read()]
  // An entry errs by under 2·EPSILON times the size of its terms; the norm, by the largest row sum.
  const rowSizes = new Float64Array(n)
  a.forEach((row, i) => {
    for (let j = 0; j < i; j++) {
      const p = slack ? step * slack[(i * (i - 1)) / 2 + j] : 0
      demand(p >= 0, 'an entry of P is not at least 0')
      const size = Math.abs(row[j]) / 2 + p + Math.abs(mu[i]) + Math.abs(mu[j])
      rowSizes[i] += size
      rowSizes[j] += size
      row[j] = row[j] / 2 + p - (mu[i] + mu[j]) / 2
    }
    rowSizes[i] += Math.abs(row[i]) / 2 + k * Math.abs(mu[i])
    row[i] = row[i] / 2 + (k - 1) * mu[i]
  })
  const { allowance, error } = cuts ? subtractCuts(a, cuts) : { allowance: 0, error: 0 }
  const ceiling = addUp(eigenvalueCeiling(a, level), 2 * EPSILON * Math.max(...rowSizes) + error)
  return { bound: addUp(up(k * ceiling), allowance), factor: a }
}

/**
 * eᵀu + t(2k−n) + (n+1)·λmax(N − tB − Diag u), for any u and t, where N = ⅛[eᵀAe, eᵀA; Ae, A] and
 * B = [0, ½eᵀ; ½e, 0].
 */
function signFormBound(
  a: Triangle,
  k: number,
  dual: Extract<CertifiedDual, { form: 'signs' }>,
): number {
  const { t, level } = dual
  const n = a.length
  demand(dual.u.length === n + 1, `its multipliers are not those of a matrix of order ${n + 1}`)
  const u = dual.u.read()
  const fullRow = (i: number): number[] => a.map((row, j) => (j > i ? row[i] : a[i][j]) / 8)
  const border = a.map((_, i) => sumUp(fullRow(i)))
  const size = sumUp(a.map((_, i) => sumUp(fullRow(i).map(Math.abs))))
  const matrix = [
    [sumUp(border)],
    ...a.map((row, i) => [border[i] - t / 2, ...row.map((w) => w / 8)]),
  ].map((row, i) => Float64Array.from(row).fill(row[i] - u[i], i))
  // The first row's sum bounds the norm of the error, apart from the diagonal's own rounding.
  const error = EPSILON * (10 * size + n * Math.abs(t) + Math.max(...u.map(Math.abs)))
  const ceiling = addUp(eigenvalueCeiling(matrix, level), error)
  return sumUp([...u, up(t * (2 * k - n)), up((n + 1) * ceiling)])
}

/**
 * A number that is at least λmax(M), which this overwrites with a factor. If the floating-point Cholesky
 * factorisation of B = level·I − M succeeds, then B + Δ ⪰ 0 with ‖Δ‖ ≤ γ/(1−γ)·tr B, where
 * γ ≈ (n+1)·EPSILON/2. The last term covers underflow.
 */
function eigenvalueCeiling(matrix: Triangle, level: number): number {
  let trace = 0
  matrix.forEach((row, i) => {
    for (let j = 0; j < i; j++) row[j] = -row[j]
    trace += row[i] = level - row[i]
  })
  demand(factorise(matrix), 'its dual matrix is not shown to stay below the stated level')
  return addUp(level, (matrix.length + 3) * EPSILON * trace + 1e-290)
}
