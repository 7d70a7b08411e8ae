import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ROWS_PER_TASK, Workspace } from '../../src/solver/kernels/workspace'
import { Random } from '../../src/solver/problem/random'
import { APEX, cutAllowance, forEachCutTerm, NONE, TRIO } from '../../src/solver/relaxations/cuts'
import { bruteForce, graphOf, randomGraphMatrix, smallMatrices } from '../support/graphs'
import { fetch, store } from '../support/matrices'
import { solveHere } from '../support/solving'

const sum = (values) => values.reduce((total, value) => total + value, 0)

test.each([
  [APEX, 1],
  [APEX, NONE],
  [TRIO, 1],
  [TRIO, NONE],
])('the cut of kind %i with third vertex %i holds for every choice, and is tight', (kind, l) => {
  const cut = { list: Uint16Array.of(kind, 2, 0, l), gamma: Float64Array.of(3) }
  const sides = Array.from({ length: 8 }, (_, chosen) => {
    let side = 0
    forEachCutTerm(cut, (i, j, c) => (side += c * ((chosen >> i) & (chosen >> j) & 1)))
    return side
  })
  expect(Math.max(...sides)).toBe(cutAllowance(cut))
})

/** The root of a falling function. */
function bisect(falling, low, high) {
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2
    if (falling(middle) > 0) low = middle
    else high = middle
  }
  return low
}

/** The nearest row with entries between 0 and its diagonal d, and a sum of k·d. */
function twinCappedRow(row, i, k) {
  const others = row.filter((_, j) => j !== i)
  const capAt = (shift) => {
    const cutOff = (cap) => sum(others.map((t) => Math.max(t - shift - cap, 0)))
    return bisect((cap) => row[i] + (k - 1) * shift + cutOff(cap) - cap, 0, 1e3)
  }
  const rowAt = (shift, cap = capAt(shift)) =>
    row.map((t, j) => (j === i ? cap : Math.min(Math.max(t - shift, 0), cap)))
  const surplus = (x) => sum(x) - k * x[i] - 1e-14 * k
  return rowAt(bisect((shift) => surplus(rowAt(shift)), -10, 10))
}

test.each([
  ['single', 1e-4],
  ['double', 1e-9],
])('the capped projection matches its twin in %s precision, from any start', (precision, error) => {
  const n = 11
  const random = new Random(5)
  const space = new Workspace(n, 4)
  const [t, cost, out] = [0, 1, 2].map(() => space.matrix(precision))
  const numbers = space.take('double', 3 * n)
  for (let round = 0; round < 60; round++) {
    const k = 2 + (round % 8)
    // Equal entries, as a symmetric graph gives them, put many kinks in one place.
    const entry = round % 3 ? () => random.below(3) / 10 : () => random.normal()
    const rows = Array.from({ length: n }, (_, i) => {
      const [own, level] = [random.normal() / 3, entry()]
      return Array.from({ length: n }, (_, j) => (i === j ? own : i % 2 ? level : entry()))
    })
    store(t, rows)
    const places = [t.data, numbers, cost.data].map(({ byteOffset }) => byteOffset)
    const settings = [n, space.stride, k, 2, out.data.byteOffset, 1, 0, 0]
    space.run(precision, 'combineRows', Math.ceil(n / ROWS_PER_TASK), ...places, ...settings)
    fetch(out, n)
      .to2DArray()
      .forEach((x, i) => {
        const misses = twinCappedRow(rows[i], i, k).map((value, j) => Math.abs(value - x[j]))
        expect(Math.max(...misses)).toBeLessThan(error)
      })
  }
})

test('dnn-cuts converges between the optimum and dnn', () => {
  const property = fc.property(smallMatrices({ least: 5, most: 12 }), ({ matrix, noise }) => {
    const [graph, optima] = [graphOf(matrix), bruteForce(matrix)]
    const largest = Math.max(...matrix.flat().map(Math.abs))
    for (const k of [2, 3, 4]) {
      const [cut, plain] = ['dnn-cuts', 'dnn'].map(
        (relaxation) => solveHere(graph, { k, relaxation }, { patience: 1e5 }).relaxation,
      )
      expect(cut.converged).toBe(true)
      expect(cut.bound).toBeGreaterThanOrEqual(optima[k] - noise)
      expect(cut.bound - plain.bound).toBeLessThanOrEqual(1e-3 * (Math.abs(plain.bound) + largest))
    }
  })
  fc.assert(property, {
    seed: Number(process.env.TEST_SEED ?? 7),
    numRuns: 100,
    endOnFailure: true,
  })
})

test('the cuts close much of the gap that dnn leaves', () => {
  const graph = graphOf(randomGraphMatrix(50, 0.5, 1))
  const optimum = solveHere(graph, { k: 14, exact: true }).weight
  const [cut, plain] = ['dnn-cuts', 'dnn'].map(
    (relaxation) => solveHere(graph, { k: 14, relaxation }).relaxation.bound - optimum,
  )
  expect(cut).toBeGreaterThanOrEqual(0)
  expect(cut).toBeLessThan(0.8 * plain)
})
