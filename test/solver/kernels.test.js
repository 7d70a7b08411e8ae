import { CholeskyDecomposition, EigenvalueDecomposition, Matrix } from 'ml-matrix'
import { describe, expect, test } from 'vitest'
import { Eigensolver } from '../../src/solver/kernels/eigensolver'
import { Workspace } from '../../src/solver/kernels/workspace'
import { Random } from '../../src/solver/random'
import { SpectraplexProjector } from '../../src/solver/relaxations/spectraplex'
import { symmetric } from '../support/graphs'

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

const randomMatrix = (rows, columns, random) =>
  Matrix.rand(rows, columns, { random: () => random.normal() })

function store(target, { stride }, matrix) {
  Matrix.checkMatrix(matrix)
    .to2DArray()
    .forEach((row, i) => target.set(row, i * stride))
  return target
}

const fetch = (source, { order, stride }, rows = order) =>
  Matrix.zeros(rows, order).apply(function (i, j) {
    this.set(i, j, source[i * stride + j])
  })

const distance = (a, b) => Matrix.sub(a, b).abs().max()
const lower = (matrix) =>
  new Matrix(matrix.to2DArray().map((row, i) => row.map((entry, j) => (j <= i ? entry : 0))))
const twinEigen = (rows) => new EigenvalueDecomposition(rows, { assumeSymmetric: true })

describe.each(Object.keys(FAMILIES))('eigensolver on %s matrices', (family) => {
  test('agrees with ml-matrix, and its vectors are orthonormal eigenvectors', () => {
    for (const n of ORDERS) {
      const matrix = new Matrix(FAMILIES[family](n, new Random(n)))
      const norm = matrix.norm() || 1
      const space = new Workspace(n, 2)
      const solver = new Eigensolver(space)
      // What lies above the diagonal must not matter.
      store(solver.matrix.fill(7 * norm), space, matrix)
      const values = Array.from(solver.eigenvalues())
      const expected = twinEigen(matrix).realEigenvalues.reverse()
      expect(distance([values], [expected]) / norm).toBeLessThan(1e-13)

      const out = space.matrix()
      solver.leadingEigenvectors(n, out)
      const vectors = fetch(out, space)
      const scaled = Matrix.diag(values).mmul(vectors)
      expect(distance(vectors.mmul(matrix), scaled) / norm).toBeLessThan(1e-10)
      expect(distance(vectors.mmul(vectors.transpose()), Matrix.eye(n))).toBeLessThan(1e-9)
    }
  })
})

describe.each(ORDERS)('order %i', (n) => {
  test('gram agrees with ml-matrix', () => {
    const factor = randomMatrix(Math.ceil(n / 3), n, new Random(n))
    const space = new Workspace(n, 3)
    const [input, packed, out] = [
      store(space.matrix(), space, factor),
      space.matrix(),
      space.matrix(),
    ]
    space.kernels.gram(
      input.byteOffset,
      factor.rows,
      space.stride,
      packed.byteOffset,
      out.byteOffset,
    )
    expect(distance(fetch(out, space), factor.transpose().mmul(factor))).toBeLessThan(1e-12)
  })

  test('cholesky agrees with ml-matrix, and refuses what is not positive definite', () => {
    const rows = FAMILIES.random(n, new Random(n))
    const least = twinEigen(rows).realEigenvalues[0]
    const shifted = (margin) => Matrix.eye(n, n, margin - least).add(rows)
    const space = new Workspace(n, 1)
    const array = space.matrix()
    const factorise = (matrix) =>
      space.kernels.cholesky(store(array, space, matrix).byteOffset, n, space.stride)

    expect(factorise(shifted(1))).toBe(1)
    const expected = new CholeskyDecomposition(shifted(1)).lowerTriangularMatrix
    expect(distance(lower(fetch(array, space)), expected)).toBeLessThan(1e-12)
    expect(factorise(shifted(1e-10))).toBe(1)
    expect(factorise(shifted(-1e-10))).toBe(0)
    expect(factorise(shifted(1).set(n - 1, 0, NaN))).toBe(0)
    expect(factorise(shifted(1).set(0, 0, Infinity))).toBe(0)
  })

  test('symmetrizeSum agrees with ml-matrix', () => {
    const random = new Random(n)
    const [x, u] = [randomMatrix(n, n, random), randomMatrix(n, n, random)]
    const space = new Workspace(n, 3)
    const inputs = [x, u].map((matrix) => store(space.matrix(), space, matrix).byteOffset)
    const out = space.matrix()
    space.kernels.symmetrizeSum(...inputs, space.stride, out.byteOffset)
    const sum = Matrix.add(x, u)
    const expected = Matrix.add(sum, sum.transpose()).div(2)
    expect(distance(lower(fetch(out, space)), lower(expected))).toBeLessThan(1e-14)
  })

  test('the spectraplex projection agrees with ml-matrix', () => {
    const rows = FAMILIES.random(n, new Random(n))
    const trace = 1 + n / 2
    const { realEigenvalues: values, eigenvectorMatrix: vectors } = twinEigen(rows)
    const clip = (shift) => values.map((value) => Math.max(value - shift, 0))
    const kept = clip(root((shift) => sum(clip(shift)) - trace))
    const expected = vectors.mmul(Matrix.diag(kept)).mmul(vectors.transpose())

    const space = new Workspace(n, 1 + SpectraplexProjector.MATRICES)
    const solver = new Eigensolver(space)
    store(solver.matrix, space, rows)
    new SpectraplexProjector(solver, trace).project()
    expect(distance(fetch(solver.matrix, space), expected)).toBeLessThan(1e-10)
  })

  test.each([true, false])('updateRows agrees with ml-matrix (nonnegative: %s)', (nonnegative) => {
    const random = new Random(n)
    const [k, alpha, beta] = [2 + random.below(n), 1.6, 0.7]
    const inputs = [0, 1, 2, 3].map(() => randomMatrix(n, n, random))
    const [s, x, u, cost] = inputs
    const mixed = Matrix.mul(s, alpha).add(Matrix.mul(x, 1 - alpha))
    const targets = Matrix.div(cost, beta).add(mixed).sub(u).to2DArray()
    const expected = targets.map((row, i) => {
      const floor = nonnegative ? 0 : -Infinity
      const shifted = (shift) =>
        row.map((entry, j) => (i === j ? entry + (k - 1) * shift : Math.max(entry - shift, floor)))
      return shifted(root((shift) => sum(shifted(shift)) - k * shifted(shift)[i]))
    })

    const space = new Workspace(n, 4)
    const arrays = inputs.map((matrix) => store(space.matrix(), space, matrix))
    const addresses = arrays.map((array) => array.byteOffset)
    const vectors = [space.vectors(1).fill(50).byteOffset, space.vectors(1).byteOffset]
    space.kernels.updateRows(...addresses, n, space.stride, k, alpha, beta, nonnegative, ...vectors)
    expect(distance(fetch(arrays[1], space), expected)).toBeLessThan(1e-10)
    expect(distance(fetch(arrays[2], space), Matrix.add(u, expected).sub(mixed))).toBeLessThan(
      1e-10,
    )
  })
})

const sum = (values) => values.reduce((total, value) => total + value, 0)

/** The root of a falling function, by bisection. */
function root(falling) {
  let [low, high] = [-1e3, 1e3]
  for (let step = 0; step < 70; step++) {
    const middle = (low + high) / 2
    if (falling(middle) > 0) low = middle
    else high = middle
  }
  return low
}
