import type { MatrixView } from '../relaxations/relaxation'

/** (y, Y) or (z, Z): a vector, and the matrix that stands for its outer product. */
export interface LiftedPoint {
  vector: Float64Array
  matrix: MatrixView
}

/** Gives a row-form Y ⪰ 0 its border y = Ye / √(eᵀYe), with which [1 yᵀ; y Y] ⪰ 0. */
export function withBorder(matrix: MatrixView, order: number): LiftedPoint {
  const rowSums = new Float64Array(order)
  for (let i = 0; i < order; i++) for (let j = 0; j < order; j++) rowSums[i] += matrix(i, j)
  const length = Math.sqrt(Math.abs(rowSums.reduce((sum, entry) => sum + entry))) || 1
  return { vector: rowSums.map((sum) => sum / length), matrix }
}

/** Theorem 4: z = 2y − e and Z_ij = 1 − 2y_i − 2y_j + 4Y_ij. */
export function toSigns({ vector: y, matrix }: LiftedPoint): LiftedPoint {
  return {
    vector: y.map((entry) => 2 * entry - 1),
    matrix: (i, j) => 1 - 2 * y[i] - 2 * y[j] + 4 * matrix(i, j),
  }
}

/** Theorem 4, backwards: y = (e + z)/2 and Y = (eeᵀ + ezᵀ + zeᵀ + Z)/4. */
export function toIndicators({ vector: z, matrix }: LiftedPoint): LiftedPoint {
  return {
    vector: z.map((entry) => (1 + entry) / 2),
    matrix: (i, j) => (1 + z[i] + z[j] + matrix(i, j)) / 4,
  }
}
