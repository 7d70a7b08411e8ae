import fc from 'fast-check'
import { EigenvalueDecomposition, Matrix } from 'ml-matrix'
import { describe, expect, test } from 'vitest'
import { toIndicators, toSigns, withBorder } from '../../src/solver/models/lifted-point'
import { measureIndicators, measureSigns } from '../../src/solver/models/measures'
import { MODEL_NAMES, MODELS } from '../../src/solver/models/registry'
import { Random } from '../../src/solver/problem/random'
import { bruteForce, graphOf, smallMatrices, symmetric, weightOf } from '../support/graphs'
import { solveHere } from '../support/solving'

const modelOf = (matrix, k, relaxation) =>
  solveHere(graphOf(matrix), { k, relaxation, tolerance: 1e-7 }).relaxation
const valueOf = (...problem) => modelOf(...problem).bound
const eigenOf = (rows) => new EigenvalueDecomposition(rows, { assumeSymmetric: true })
const worstResidual = ({ residuals }) => Math.max(...Object.values(residuals))
const problems = (limits) =>
  fc
    .tuple(smallMatrices({ kinds: ['plain', 'signed', 'negative', 'real'], ...limits }), fc.nat())
    .map(([{ matrix }, draw]) => ({ matrix, k: 1 + (draw % matrix.length) }))
const check = (arbitrary, predicate, numRuns) =>
  fc.assert(fc.property(arbitrary, predicate), { seed: 21, numRuns, endOnFailure: true })

function leastBorderedEigenvalue({ vector, matrix }) {
  const entry = (i, j) => (i === 0 ? 1 : j === 0 ? vector[i - 1] : matrix(i - 1, j - 1))
  return eigenOf(symmetric(vector.length + 1, entry)).realEigenvalues[0]
}

describe.each([
  ['dnn', true],
  ['sdr', false],
])('Theorem 4 for %s', (name, nonnegative) => {
  const [n, k, random] = [12, 5, new Random(4)]
  const matrix = symmetric(n, () => random.normal())
  const graph = graphOf(matrix)

  test('a solution maps to a feasible ±1 point of equal value, and back', () => {
    const solver = MODELS[name].createSolver(graph, k)
    while (solver.advance(() => false).infeasibility > 1e-10);
    const point = withBorder(solver.solution(), n)
    const signs = toSigns(point)
    const [before, mapped, back] = [
      measureIndicators(graph, k, point, nonnegative),
      measureSigns(graph, k, signs, nonnegative),
      measureIndicators(graph, k, toIndicators(signs), nonnegative),
    ]
    for (const measurement of [before, mapped, back]) {
      expect(worstResidual(measurement)).toBeLessThan(1e-7)
      expect(measurement.objective).toBeCloseTo(valueOf(matrix, k, name), 5)
    }
    expect(leastBorderedEigenvalue(signs)).toBeGreaterThan(-1e-10)
  })

  test('a ±1 point that is made without the map goes to a feasible point of equal value', () => {
    const subsets = [0, 2, 3, 7].map((first) => Array.from({ length: k }, (_, i) => first + i))
    const cuts = subsets.map((subset) => matrix.map((_, i) => (subset.includes(i) ? 1 : -1)))
    const mean = (term) => cuts.reduce((sum, z) => sum + term(z), 0) / cuts.length
    const signs = {
      vector: Float64Array.from(matrix, (_, i) => mean((z) => z[i])),
      matrix: (i, j) => mean((z) => z[i] * z[j]),
    }
    const weight = subsets.reduce((sum, subset) => sum + weightOf(matrix, subset), 0) / cuts.length
    for (const measurement of [
      measureSigns(graph, k, signs, nonnegative),
      measureIndicators(graph, k, toIndicators(signs), nonnegative),
    ]) {
      expect(worstResidual(measurement)).toBeLessThan(1e-12)
      expect(measurement.objective).toBeCloseTo(weight, 12)
    }
    expect(leastBorderedEigenvalue(toIndicators(signs))).toBeGreaterThan(-1e-12)
  })
})

test('residuals measure each violation in the model’s own variables', () => {
  const graph = graphOf(symmetric(2, () => 1))
  const point = { vector: Float64Array.of(1, 0.5), matrix: (i, j) => (i === j ? 1 : -0.25) }
  expect(Object.values(measureIndicators(graph, 1, point, true).residuals)).toEqual([
    0.5, 0.5, 0.5, 0.25,
  ])
  expect(Object.values(measureSigns(graph, 1, toSigns(point), true).residuals)).toEqual([
    1, 2, 2, 1,
  ])
})

test('each model ends at a nearly feasible point whose objective is its bound', () => {
  const random = new Random(8)
  const matrix = symmetric(15, () => random.normal())
  for (const name of MODEL_NAMES) {
    const result = modelOf(matrix, 5, name)
    expect(result.objective / result.bound).toBeCloseTo(1, 5)
    // With cuts, the iteration converges more slowly than its bound.
    expect(worstResidual(result)).toBeLessThan(name === 'dnn-cuts' ? 1e-3 : 1e-4)
    expect(result.sharesSolveWith).toBe({ 'ii-sdr': 'dnn', 'sdr-hat': 'sdr' }[name])
  }
})

test('Theorem 2: dnn is the optimum up to three vertices', () => {
  const isExact = ({ matrix, k }) => {
    expect(valueOf(matrix, k, 'dnn')).toBeCloseTo(bruteForce(matrix)[k], 5)
  }
  check(problems({ most: 3 }), isExact, 200)
})

/** The D of Theorem 6, the most of xᵀNx with xᵀBx = 2k−n and xᵀx = n+1, reached at a feasible x. */
function quadraticMaximum(matrix, k) {
  const n = matrix.length
  const lift = new Matrix(matrix.map((row, i) => [1, ...row.map((_, j) => +(i === j))]))
  const cost = lift.transpose().mmul(matrix).mmul(lift).div(8)
  const border = new Matrix(symmetric(n + 1, (i, j) => (j === 0 && i > 0 ? 0.5 : 0)))
  const form = (m, x) => ((n + 1) * x.dot(m.mmul(x))) / x.dot(x)
  const leading = (t) =>
    eigenOf(Matrix.sub(cost, Matrix.mul(border, t))).eigenvectorMatrix.getColumnVector(n)
  const bracket = (vectorAt, low, high) => {
    for (let step = 0; step < 55; step++) {
      const middle = (low + high) / 2
      if (form(border, vectorAt(middle)) > 2 * k - n) low = middle
      else high = middle
    }
    return [vectorAt(low), vectorAt(high)]
  }
  // Where two eigenvalues cross, the feasible x lies between their vectors.
  const [above, below] = bracket(leading, -1e4, 1e4)
  const sign = Math.sign(above.dot(below)) || 1
  const [x] = bracket((s) => Matrix.mul(above, 1 - s).add(Matrix.mul(below, sign * s)), 0, 1)
  expect(form(border, x)).toBeCloseTo(2 * k - n, 6)
  return form(cost, x)
}

test('Theorem 6: optimum ≤ D = sdr-tilde, so the whole chain holds where D ≥ 0', () => {
  let chains = 0
  const holds = ({ matrix, k }) => {
    fc.pre(2 * k !== matrix.length && matrix.flat().some(Boolean))
    const [d, tilde] = [quadraticMaximum(matrix, k), valueOf(matrix, k, 'sdr-tilde')]
    expect(bruteForce(matrix)[k]).toBeLessThanOrEqual(d + 1e-6)
    expect(tilde).toBeCloseTo(d, 4)
    if (d < 1e-3) return
    expect(tilde).toBeLessThanOrEqual(2 * Math.log(67) * d)
    chains++
  }
  check(problems({ least: 3, most: 8 }), holds, 40)
  expect(chains).toBeGreaterThan(20)
})

test('Theorem 6 fails for negative D: K6 with weights −1 and k = 5', () => {
  const matrix = symmetric(6, (i, j) => -(i !== j))
  const d = quadraticMaximum(matrix, 5)
  expect(d).toBeCloseTo(-9.69, 2)
  expect(valueOf(matrix, 5, 'sdr-tilde')).toBeGreaterThan(2 * Math.log(67) * d)
})

test('Theorem 5 fails on the Laplacian of three stars', () => {
  const laplacian = symmetric(18, (i, j) => {
    if (i === j) return i % 6 === 0 ? 5 : 1
    return -(j % 6 === 0 && i - j < 6)
  })
  // Ae = 0, so N is A/8 with a zero border, and the hypotheses are about A alone.
  expect(eigenOf(laplacian).realEigenvalues[0]).toBeGreaterThan(-1e-12)
  expect(laplacian.map((row) => row.reduce((sum, entry) => sum + entry))).toEqual(Array(18).fill(0))
  const [optimum, relaxed] = [bruteForce(laplacian)[9], valueOf(laplacian, 9, 'sdr-hat')]
  expect(optimum).toBe(6.5)
  expect(relaxed).toBeCloseTo(7.5, 5)
  expect(optimum / relaxed).toBeLessThan(0.87856)
})
