import fc from 'fast-check'
import { Random } from '../../src/solver/problem/random'

/** The sparse graph of a symmetric matrix, given as rows. */
export function graphOf(matrix) {
  const rows = matrix.map((row, i) => [...row.keys()].filter((j) => j !== i && row[j] !== 0))
  const offsets = new Int32Array(matrix.length + 1)
  rows.forEach((row, i) => (offsets[i + 1] = offsets[i] + row.length))
  return {
    vertexCount: matrix.length,
    offsets,
    neighbours: Int32Array.from(rows.flat()),
    weights: Float64Array.from(rows.flatMap((row, i) => row.map((j) => matrix[i][j]))),
    loops: Float64Array.from(matrix, (row, i) => row[i]),
  }
}

/** A symmetric matrix with `entry(i, j)` at j ≤ i. */
export function symmetric(n, entry) {
  const matrix = Array.from({ length: n }, () => new Array(n).fill(0))
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) matrix[i][j] = matrix[j][i] = entry(i, j) || 0
  }
  return matrix
}

export function randomGraphMatrix(n, density, seed) {
  const random = new Random(seed)
  return symmetric(n, (i, j) => +(i !== j && random.next() < density))
}

/** ½ yᵀAy, summed plainly. */
export function weightOf(matrix, members) {
  let sum = 0
  for (const i of members) for (const j of members) sum += matrix[i][j]
  return sum / 2
}

/** The optimum for each k, by trying every subset that obeys the pins. */
export function bruteForce(matrix, { include = [], exclude = [] } = {}) {
  const best = new Array(matrix.length + 1).fill(-Infinity)
  for (let mask = 1; mask < 2 ** matrix.length; mask++) {
    const holds = (vertex) => (mask >> vertex) & 1
    if (!include.every(holds) || exclude.some(holds)) continue
    const members = [...matrix.keys()].filter(holds)
    best[members.length] = Math.max(best[members.length], weightOf(matrix, members))
  }
  return best
}

// Each kind but the last two sums exactly in binary, so brute force has no rounding error on it.
const WEIGHT_KINDS = {
  plain: () => 1,
  signed: (random) => random.below(21) - 10,
  negative: (random) => -1 - random.below(5),
  fine: (random) => Math.round(random.normal() * 2 ** 40) / 2 ** 40,
  spread: (random) => Math.round(random.normal() * 10 ** (7 * random.next())) / 1024,
  decimal: (random) => (random.below(1500) - 500) / 1000,
  real: (random) => random.normal(),
}

/** Small matrices of every kind: signed, real, sparse, disconnected, with and without loops. */
export function smallMatrices({ least = 1, most = 9, kinds = Object.keys(WEIGHT_KINDS) } = {}) {
  return fc
    .record({
      n: fc.integer({ min: least, max: most }),
      kind: fc.constantFrom(...kinds),
      density: fc.constantFrom(0.15, 0.5, 0.8, 1),
      loops: fc.boolean(),
      parts: fc.constantFrom(1, 1, 2, 3),
      seed: fc.nat(),
    })
    .map(({ n, kind, density, loops, parts, seed }) => {
      const random = new Random(seed)
      const allowed = (i, j) => (i !== j || loops) && i % parts === j % parts
      const entry = (i, j) => allowed(i, j) && random.next() < density && WEIGHT_KINDS[kind](random)
      const matrix = symmetric(n, entry)
      const magnitudes = matrix.flat().reduce((sum, value) => sum + Math.abs(value), 0)
      // How far brute force itself may be off.
      const noise = kind === 'decimal' || kind === 'real' ? 1e-15 * magnitudes : 0
      return { matrix, noise }
    })
}

export function matrixOf({ vertexCount, offsets, neighbours, weights, loops }) {
  const matrix = symmetric(vertexCount, (i, j) => i === j && loops[i])
  matrix.forEach((row, i) => {
    for (let at = offsets[i]; at < offsets[i + 1]; at++) row[neighbours[at]] = weights[at]
  })
  return matrix
}
