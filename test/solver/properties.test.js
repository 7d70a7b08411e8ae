import fc from 'fast-check'
import { expect, test } from 'vitest'
import { SOLVED_MODELS } from '../../src/solver/models/registry'
import { Random } from '../../src/solver/problem/random'
import {
  bruteForce,
  graphOf,
  randomGraphMatrix,
  smallMatrices,
  symmetric,
  weightOf,
} from '../support/graphs'
import { solveHere } from '../support/solving'

const relaxations = fc.constantFrom('auto', 'auto', ...SOLVED_MODELS)
const check = (property, numRuns) =>
  fc.assert(property, { seed: Number(process.env.TEST_SEED ?? 2019), numRuns, endOnFailure: true })
const everyK = (matrix) => matrix.map((_, index) => index + 1)
const largestOf = (matrix) => Math.max(...matrix.flat().map(Math.abs))

/** Every event of the run, not only the last, must hold. */
function expectSound({ matrix, noise }, k, optimum, state) {
  // A case's bound holds for that case alone.
  for (const event of state.events.filter(({ kind }) => kind !== 'node')) {
    const bound = event.proved?.bound ?? event.models?.[0].bound
    if (bound !== undefined) expect(bound).toBeGreaterThanOrEqual(optimum - noise)
  }
  expect(new Set(state.members).size).toBe(k)
  expect(Math.abs(state.weight - weightOf(matrix, state.members))).toBeLessThanOrEqual(noise)
  expect(state.weight).toBeLessThanOrEqual(optimum + noise)
  expect(state.upperBound).toBeGreaterThanOrEqual(Math.max(optimum - noise, state.weight))
  expect(state.upperBound).toBeLessThan(Infinity)
  if (!state.isOptimal) return
  const allowed = state.grid.unit ? 0 : 1e-6 * Math.abs(state.weight)
  expect(state.weight).toBeGreaterThanOrEqual(optimum - noise - allowed)
}

test('a full run finds the optimum, and no bound falls below it', () => {
  const property = fc.property(smallMatrices({ most: 11 }), relaxations, (sample, relaxation) => {
    const optima = bruteForce(sample.matrix)
    for (const k of everyK(sample.matrix)) {
      const state = solveHere(graphOf(sample.matrix), { k, relaxation })
      expectSound(sample, k, optima[k], state)
      const allowed = sample.noise + 1e-6 * Math.abs(optima[k])
      expect(state.weight).toBeGreaterThanOrEqual(optima[k] - allowed)
      if (relaxation !== 'auto') expect(state.relaxation.converged).toBe(true)
    }
  })
  check(property, 150)
})

test('a run that is cut short is still sound', () => {
  const patiences = fc.double({ min: 0, max: 7, noNaN: true }).map((x) => Math.exp(x) - 1)
  const property = fc.property(
    smallMatrices(),
    relaxations,
    patiences,
    (sample, relaxation, patience) => {
      const optima = bruteForce(sample.matrix)
      for (const k of everyK(sample.matrix)) {
        const state = solveHere(graphOf(sample.matrix), { k, relaxation }, { patience })
        expectSound(sample, k, optima[k], state)
      }
    },
  )
  check(property, 300)
})

test('a bound from a tiny core holds for the whole graph', () => {
  let onCores = 0
  const samples = smallMatrices({ least: 9, most: 12 })
  const orders = fc.integer({ min: 4, max: 8 })
  const property = fc.property(samples, relaxations, orders, (sample, relaxation, largestOrder) => {
    const optima = bruteForce(sample.matrix)
    for (const k of [1, 2, 3, 4, 5]) {
      const state = solveHere(graphOf(sample.matrix), { k, relaxation }, { largestOrder })
      expectSound(sample, k, optima[k], state)
      if (!state.relaxation?.iterations) continue
      expect(state.relaxation.order).toBeLessThanOrEqual(largestOrder)
      onCores++
    }
  })
  check(property, 100)
  expect(onCores).toBeGreaterThan(100)
})

test('a run with a head start from another k is sound', () => {
  const passed = new Set()
  const orders = fc.constantFrom(undefined, 8)
  const samples = smallMatrices({ least: 9, most: 12 })
  const property = fc.property(samples, relaxations, orders, (sample, relaxation, largestOrder) => {
    const optima = bruteForce(sample.matrix)
    const cache = {}
    for (const k of [3, 4, 7, 3]) {
      const state = solveHere(graphOf(sample.matrix), { k, relaxation }, { largestOrder, cache })
      expectSound(sample, k, optima[k], state)
      if (relaxation !== 'auto' && state.relaxation) expect(state.relaxation.converged).toBe(true)
      cache.members = state.members
    }
    for (const part in cache) passed.add(part)
  })
  check(property, 80)
  expect([...passed].sort()).toEqual(['balanced', 'members', 'relaxed'])
})

test('a head start saves iterations, and leaves the model’s value as it is', () => {
  const graph = graphOf(randomGraphMatrix(80, 0.3, 1))
  const [cold, warm] = [undefined, {}].map((cache) =>
    [20, 21, 22, 23].map((k) => solveHere(graph, { k, relaxation: 'dnn' }, { cache }).relaxation),
  )
  warm.forEach(({ bound }, at) => expect(bound / cold[at].bound).toBeCloseTo(1, 3))
  const iterations = (runs) => runs.reduce((sum, run) => sum + run.iterations, 0)
  expect(iterations(warm)).toBeLessThan(iterations(cold))
})

/** Two runs agree, to the accuracy of a model's value, once the second is divided by `factor`. */
function expectSameResults(matrix, first, second, factor) {
  const size = Math.max(Math.abs(first.upperBound), largestOf(matrix)) || 1
  const difference = (pick) => Math.abs(pick(second) / factor - pick(first)) / size
  expect(difference((run) => run.weight)).toBeLessThan(first.grid.unit ? 1e-12 : 1e-6)
  expect(difference((run) => run.upperBound)).toBeLessThan(1e-4)
  if (!first.relaxation?.converged || !second.relaxation?.converged) return
  const scale = Math.max(1, Math.abs(first.relaxation.bound) / size)
  expect(difference((run) => run.relaxation.bound)).toBeLessThan(1e-4 * scale)
}

test.each([1e-6, 1e9, 1e-90, 1e90])('scaling the weights by %s scales the results', (factor) => {
  const samples = smallMatrices({ least: 4, most: 12 })
  const property = fc.property(samples, relaxations, fc.nat(), ({ matrix }, relaxation, draw) => {
    const settings = { k: 1 + (draw % matrix.length), relaxation }
    const scaled = matrix.map((row) => row.map((entry) => entry * factor))
    const [first, second] = [matrix, scaled].map((rows) => solveHere(graphOf(rows), settings))
    expectSameResults(matrix, first, second, factor)
    if (relaxation === 'auto') expect(second.isOptimal).toBe(first.isOptimal)
  })
  check(property, 100)
})

test('renaming the vertices changes no value', () => {
  const samples = smallMatrices({ least: 4, most: 12 })
  const property = fc.property(samples, relaxations, fc.nat(), ({ matrix }, relaxation, seed) => {
    const random = new Random(seed)
    const keys = matrix.map(() => random.next())
    const order = [...matrix.keys()].sort((a, b) => keys[a] - keys[b])
    const renamed = symmetric(matrix.length, (i, j) => matrix[order[i]][order[j]])
    const settings = { k: 1 + random.below(matrix.length), relaxation }
    const [first, second] = [matrix, renamed].map((rows) => solveHere(graphOf(rows), settings))
    expectSameResults(matrix, first, second, 1)
  })
  check(property, 200)
})
