import type { Graph } from '../../graph/graph'
import type { MatrixView } from '../relaxations/relaxation'
import { toIndicators, type LiftedPoint } from './lifted-point'
import type { Measurement } from './model'

// The cone is not among the residuals: the solvers' solutions are semidefinite by construction.

/** ½A•Y and the constraints of `sdr`; with `nonnegative`, those of `dnn`. */
export function measureIndicators(
  graph: Graph,
  k: number,
  { vector: y, matrix }: LiftedPoint,
  nonnegative: boolean,
): Measurement {
  const { total, least } = survey(matrix, y.length)
  return {
    objective: innerProduct(graph, matrix) / 2,
    residuals: {
      'eᵀy = k': Math.abs(sum(y) - k),
      'eᵀYe = k²': Math.abs(total - k * k),
      'diag Y = y': worst(y.map((entry, i) => matrix(i, i) - entry)),
      ...(nonnegative && { 'Y ≥ 0': Math.max(-least, 0) }),
    },
  }
}

/** ⅛A•Z + ¼zᵀAe + ⅛eᵀAe and the constraints of `sdr-hat`; with `nonnegative`, those of `ii-sdr`. */
export function measureSigns(
  graph: Graph,
  k: number,
  point: LiftedPoint,
  nonnegative: boolean,
): Measurement {
  const { vector: z, matrix } = point
  const balance = 2 * k - z.length
  const least = nonnegative ? 4 * survey(toIndicators(point).matrix, z.length).least : 0
  return {
    objective: innerProduct(graph, (i, j) => matrix(i, j) / 8 + z[i] / 4 + 1 / 8),
    residuals: {
      'eᵀz = 2k−n': Math.abs(sum(z) - balance),
      'eᵀZe = (2k−n)²': Math.abs(survey(matrix, z.length).total - balance * balance),
      'diag Z = e': worst(z.map((_, i) => matrix(i, i) - 1)),
      ...(nonnegative && { '1 + zᵢ + zⱼ + Zᵢⱼ ≥ 0': Math.max(-least, 0) }),
    },
  }
}

/** N•S and the constraints of `sdr-tilde`; with `unitDiagonal`, those of `sdr-bar`. */
export function measureBordered(
  graph: Graph,
  k: number,
  s: MatrixView,
  unitDiagonal: boolean,
): Measurement {
  const n = graph.vertexCount
  const border = new Float64Array(n).map((_, i) => s(0, i + 1))
  const offUnit = new Float64Array(n + 1).map((_, i) => s(i, i) - 1)
  return {
    objective: borderedObjective(graph, s),
    residuals: {
      'B•S = 2k−n': Math.abs(sum(border) - (2 * k - n)),
      ...(unitDiagonal
        ? { 'diag S = e': worst(offUnit) }
        : { 'tr S = n+1': Math.abs(sum(offUnit)) }),
    },
  }
}

/** N•S */
export function borderedObjective(graph: Graph, s: MatrixView): number {
  const corner = s(0, 0)
  return innerProduct(graph, (i, j) => corner + 2 * s(0, i + 1) + s(i + 1, j + 1)) / 8
}

/** A•M */
function innerProduct(graph: Graph, matrix: MatrixView): number {
  let product = 0
  for (let i = 0; i < graph.vertexCount; i++) {
    product += graph.loops[i] * matrix(i, i)
    for (let at = graph.offsets[i]; at < graph.offsets[i + 1]; at++) {
      product += graph.weights[at] * matrix(i, graph.neighbours[at])
    }
  }
  return product
}

/** The sum and the least of a symmetric matrix's entries. */
function survey(matrix: MatrixView, order: number): { total: number; least: number } {
  let total = 0
  let least = Infinity
  for (let i = 0; i < order; i++) {
    for (let j = 0; j <= i; j++) {
      const entry = matrix(i, j)
      total += i === j ? entry : 2 * entry
      if (entry < least) least = entry
    }
  }
  return { total, least }
}

const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0)

const worst = (values: Float64Array): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0)
