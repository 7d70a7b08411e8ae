import { expect, test } from 'vitest'
import { dot, factorise, substitute } from '../../src/certificate/verifier/cholesky'
import { Random } from '../../src/solver/problem/random'

// Around the edges of tiles and panels.
const ORDERS = [1, 2, 3, 4, 5, 15, 16, 17, 18, 19, 32, 37, 70]

/** Small whole numbers, so that every operation is exact. */
function randomFactor(n) {
  const random = new Random(n)
  return Array.from({ length: n }, (_, i) =>
    new Float64Array(i + 1).map((_, j) => (j === i ? 1 + random.below(3) : random.below(7) - 3)),
  )
}
const squared = (factor) => factor.map((row) => row.map((_, j) => dot(factor[j], row)))
const plain = (rows) => rows.map((row) => Array.from(row, (entry) => entry + 0))

test.each(ORDERS)('LLᵀ of order %i gives L, and fails once any pivot is 0 or NaN', (n) => {
  const factor = randomFactor(n)
  const matrix = squared(factor)
  expect(factorise(matrix)).toBe(true)
  expect(plain(matrix)).toEqual(plain(factor))
  for (let i = 0; i < n; i++) {
    const [singular, damaged] = [squared(factor), squared(factor)]
    singular[i][i] -= factor[i][i] ** 2
    damaged[i][i >> 1] = NaN
    expect([factorise(singular), factorise(damaged)]).toEqual([false, false])
  }
})

test.each(ORDERS)('substitution of order %i undoes L, from any first entry', (n) => {
  const [factor, random] = [randomFactor(n), new Random(1)]
  for (let first = 0; first < n; first++) {
    const solutions = Array.from({ length: 1 + (first % 9) }, () =>
      new Float64Array(n).map((_, j) => (j < first ? 0 : random.below(9) - 4)),
    )
    const vectors = solutions.map((z) => Float64Array.from(factor, (row) => dot(row, z)))
    substitute(factor, vectors, first, n)
    expect(plain(vectors)).toEqual(plain(solutions))
  }
})
