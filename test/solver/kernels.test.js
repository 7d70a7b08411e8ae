import { CholeskyDecomposition, Matrix } from 'ml-matrix'
import { describe, expect, test } from 'vitest'
import { Eigensolver } from '../../src/solver/kernels/eigensolver'
import { Subspace } from '../../src/solver/kernels/subspace'
import { cholesky, multiply, symmetrize } from '../../src/solver/kernels/matrices'
import { ROWS_PER_TASK, Workspace } from '../../src/solver/kernels/workspace'
import { Random } from '../../src/solver/problem/random'
import { symmetric } from '../support/graphs'
import { distance, fetch, randomMatrix, root, store, sum, twinEigen } from '../support/matrices'

const ORDERS = [1, 2, 3, 4, 5, 6, 7, 8, 13, 31, 34, 64, 67]

const FAMILIES = {
  random: (n, random) => symmetric(n, () => random.normal()),
  zero: (n) => symmetric(n, () => 0),
  identity: (n) => symmetric(n, (i, j) => +(i === j)),
  complete: (n) => symmetric(n, (i, j) => +(i !== j)),
  'equal cliques': (n) => symmetric(n, (i, j) => +(i % 4 === j % 4)),
  cycle: (n) => symmetric(n, (i, j) => +(i - j === 1 || (i === n - 1 && j === 0))),
  wilkinson: (n) => symmetric(n, (i, j) => (i === j ? Math.abs(i - (n >> 1)) : +(i - j === 1))),
  graded: (n, random) => symmetric(n, (i, j) => random.normal() * 10 ** (-(i + j) / 8)),
  'nearly repeated': (n, random) =>
    symmetric(n, (i, j) => +(i % 3 === j % 3) + random.normal() * 10 ** (-11 - (n % 5))),
  tiny: (n, random) => symmetric(n, () => 1e-60 * random.normal()),
}

const lower = (matrix) =>
  new Matrix(matrix.to2DArray().map((row, i) => row.map((entry, j) => (j <= i ? entry : 0))))

describe.each(Object.keys(FAMILIES))('eigensolver on %s matrices', (family) => {
  test('agrees with ml-matrix, and its vectors are orthonormal eigenvectors', () => {
    // One solver serves all orders, as it does for the projected matrices of a solve.
    const solver = new Eigensolver(new Workspace(Math.max(...ORDERS), Eigensolver.MATRICES))
    for (const n of ORDERS) {
      const matrix = new Matrix(FAMILIES[family](n, new Random(n)))
      const norm = matrix.norm() || 1
      // What lies above the diagonal must not matter.
      solver.input(n).data.fill(7 * norm)
      store(solver.input(n), matrix)
      const values = Array.from(solver.eigenvalues())
      const expected = twinEigen(matrix).realEigenvalues.reverse()
      expect(distance([values], [expected]) / norm).toBeLessThan(1e-13)

      const vectors = fetch(solver.leadingEigenvectors(n), n)
      const scaled = Matrix.diag(values).mmul(vectors)
      expect(distance(vectors.mmul(matrix), scaled) / norm).toBeLessThan(1e-10)
      expect(distance(vectors.mmul(vectors.transpose()), Matrix.eye(n))).toBeLessThan(1e-8)
    }
  })
})

test.each([...ORDERS, 150])('cholesky agrees with ml-matrix, or refuses, at order %i', (n) => {
  const rows = FAMILIES.random(n, new Random(n))
  const least = twinEigen(rows).realEigenvalues[0]
  const shifted = (margin) => Matrix.eye(n, n, margin - least).add(rows)
  const space = new Workspace(n, 1)
  const array = space.matrix('double')
  const factorise = (matrix) => cholesky(space, store(array, matrix))

  expect(factorise(shifted(1))).toBe(true)
  const expected = new CholeskyDecomposition(shifted(1)).lowerTriangularMatrix
  expect(distance(lower(fetch(array, n)), expected)).toBeLessThan(1e-12)
  expect(factorise(shifted(1e-10))).toBe(true)
  expect(factorise(shifted(-1e-10))).toBe(false)
  expect(factorise(shifted(1).set(n - 1, 0, NaN))).toBe(false)
  expect(factorise(shifted(1).set(0, 0, Infinity))).toBe(false)
})

describe.each([
  ['single', 1e-6],
  ['double', 1e-13],
])('in %s precision', (precision, accuracy) => {
  const expectClose = (actual, twin) =>
    expect(distance(actual, twin)).toBeLessThan(accuracy * (1 + Matrix.checkMatrix(twin).norm()))

  /** A workspace of order n, a way to put matrices in it, and random numbers. */
  function bench(n) {
    const space = new Workspace(n, 12)
    return { space, random: new Random(n), put: (matrix) => store(space.matrix(precision), matrix) }
  }

  test.each(ORDERS)('products agree with ml-matrix at order %i', (n) => {
    const { space, random, put } = bench(n)
    const [rows, columns, depth] = [1 + random.below(n), n, 1 + random.below(n)]
    const [a, b] = [randomMatrix(rows, depth, random), randomMatrix(depth, columns, random)]
    const out = space.matrix(precision)
    const shape = { rows, columns, depth }
    const product = (left, right, options) => {
      multiply(space, out, put(left), put(right), { ...shape, ...options })
      return fetch(out, options.rows ?? rows, columns)
    }
    const expected = a.mmul(b)
    expectClose(product(a.transpose(), b, { transpose: 'left' }), expected)
    expectClose(product(a, b.transpose(), { transpose: 'right' }), expected)
    expectClose(product(Matrix.mul(a, 3), b, { subtract: true }), expected.mul(-2))
    const gram = product(b, b, { rows: n, transpose: 'left', symmetric: true })
    expectClose(gram, b.transpose().mmul(b))
  })

  test.each(ORDERS)('symmetrize and applyMatrix agree with ml-matrix at order %i', (n) => {
    const { space, random, put } = bench(n)
    const [matrix, x] = [randomMatrix(n, n, random), randomMatrix(1, n, random)]
    const [stored, vector, out] = [put(matrix), put(x), space.matrix(precision)]
    const addresses = [vector.data.byteOffset, out.data.byteOffset]
    const tasks = Math.ceil(n / ROWS_PER_TASK)
    space.run(
      precision,
      'applyMatrix',
      tasks,
      stored.data.byteOffset,
      n,
      space.stride,
      ...addresses,
    )
    expectClose(fetch(out, 1, n), x.mmul(matrix.transpose()))
    symmetrize(space, stored)
    expectClose(fetch(stored, n), Matrix.add(matrix, matrix.transpose()).div(2))
  })

  describe.each([true, false])('the row projection (nonnegative: %s)', (nonnegative) => {
    test.each(ORDERS)('agrees with bisection at order %i', (n) => {
      const { space, random, put } = bench(n)
      const k = 2 + random.below(n)
      const [t, cost, s] = [0, 1, 2].map(() => randomMatrix(n, n, random))
      const floor = nonnegative ? 0 : -Infinity
      const projectRow = (row, i) => {
        const shifted = (by) =>
          row.map((entry, j) => (i === j ? entry + (k - 1) * by : Math.max(entry - by, floor)))
        return shifted(root((by) => sum(shifted(by)) - k * shifted(by)[i]))
      }
      const x = new Matrix(t.to2DArray().map(projectRow))

      const [storedT, out] = [put(t), space.matrix(precision)]
      const tasks = Math.ceil(n / ROWS_PER_TASK)
      const shifts = space.take('double', 3 * n).fill(50)
      const sums = space.take('double', 5 * tasks)
      const arrays = [storedT.data, shifts, put(cost).data].map((array) => array.byteOffset)
      const run = (kernel, ...args) =>
        space.run(precision, kernel, tasks, ...arrays, n, space.stride, k, +nonnegative, ...args)
      run('combineRows', out.data.byteOffset, 2, -1, 0.7)
      expectClose(fetch(out, n), Matrix.mul(x, 2).sub(t).add(Matrix.mul(cost, 0.7)))

      run('stepRows', put(s).data.byteOffset, 1.6, sums.byteOffset)
      const g = Matrix.sub(s, x)
      expectClose(fetch(storedT, n), Matrix.mul(g, 1.6).add(t))
      const products = [g.dot(g), x.dot(x), cost.dot(x), cost.dot(g), Matrix.sub(x, t).dot(g)]
      expectClose(
        [products.map((_, place) => sum(sums.filter((_, at) => at % 5 === place)))],
        [products],
      )
    })
  })
})

test.each([12, 35, 90])(
  'adopting more vectors than order %i has room for stays within the workspace',
  (n) => {
    const space = new Workspace(n, Eigensolver.MATRICES + Subspace.MATRICES + 8)
    const subspace = new Subspace(new Eigensolver(space), 'double')
    const beyond = space.take('double', 4 * n * n)
    const random = new Random(n)
    subspace.adopt(
      { data: Float64Array.from({ length: 2 * n * n }, () => random.normal()), stride: n },
      2 * n,
    )
    expect(beyond.some((entry) => entry !== 0)).toBe(false)
    expect(subspace.size).toBeGreaterThan(0.4 * n)
  },
)
