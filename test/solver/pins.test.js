import fc from 'fast-check'
import { expect, test } from 'vitest'
import { InputError } from '../../src/graph/input-error'
import { SOLVED_MODELS } from '../../src/solver/models/registry'
import { restrictionOf } from '../../src/solver/problem/pins'
import { Random } from '../../src/solver/problem/random'
import { checkSettings, DEFAULT_SETTINGS } from '../../src/solver/settings'
import { certify, check, load, nameOf } from '../support/certifying'
import { bruteForce, randomGraphMatrix, smallMatrices } from '../support/graphs'

const seed = Number(process.env.TEST_SEED ?? 7)

test('pins are obeyed, and the bound is that of the subgraphs that obey them', () => {
  const runs = fc.record({
    sample: smallMatrices({ least: 2, most: 12 }),
    relaxation: fc.constantFrom('auto', 'auto', 'auto', ...SOLVED_MODELS),
    largestOrder: fc.constantFrom(undefined, undefined, 6),
    draw: fc.nat(),
  })
  let belowFreeOptimum = 0
  const property = fc.property(runs, ({ sample, relaxation, largestOrder, draw }) => {
    const { matrix, noise } = sample
    const random = new Random(draw)
    const roles = matrix.map(() => random.below(7))
    const [include, exclude] = [0, 1].map((role) =>
      [...roles.keys()].filter((v) => roles[v] === role),
    )
    const pins = { include: include.map(nameOf), exclude: exclude.map(nameOf) }
    const [optima, freeOptima] = [bruteForce(matrix, { include, exclude }), bruteForce(matrix)]
    const loaded = load(matrix)
    for (let k = Math.max(include.length, 1); k <= matrix.length - exclude.length; k++) {
      const file = certify(loaded, { k, relaxation, ...pins }, { largestOrder })
      expect(check(loaded, file).reason).toBeUndefined()
      expect(file.upperBound).toBeGreaterThanOrEqual(optima[k] - noise)
      expect(file.subgraph.weight).toBeLessThanOrEqual(optima[k] + noise)
      if (!(file.upperBound < freeOptima[k] - noise)) continue
      // Without its pins, the same certificate would claim something false.
      expect(check(loaded, { ...file, include: [], exclude: [] }).valid).toBe(false)
      belowFreeOptimum++
    }
  })
  fc.assert(property, { seed, numRuns: 200, endOnFailure: true })
  expect(belowFreeOptimum).toBeGreaterThan(100)
})

test.each([
  [{ include: ['v001'], exclude: ['v001'] }, '"v001" cannot be both included and excluded.'],
  [{ include: ['v000', 'v001', 'v002', 'v003'] }, '4 vertices must be included, but k is only 3.'],
  [{ exclude: ['v000', 'v001', 'v002'] }, 'The exclusions leave 2 vertices, fewer than k = 3.'],
  [{ include: ['v01'] }, 'The graph has no vertex named "v01".'],
  [{ exclude: ['w001'] }, 'The graph has no vertex named "w001".'],
])('%j is refused', (pins, message) => {
  const settings = { ...DEFAULT_SETTINGS, k: 3, ...pins }
  const attempt = () => {
    checkSettings(settings, 5)
    restrictionOf(load(randomGraphMatrix(5, 0.5, 1)), settings)
  }
  expect(attempt).toThrow(new InputError(message))
})

test('a pin that is named twice counts once', () => {
  const settings = { ...DEFAULT_SETTINGS, k: 1, include: ['v002', 'v002'] }
  checkSettings(settings, 4)
  const { taken, free } = restrictionOf(load(randomGraphMatrix(4, 0.5, 1)), settings)
  expect([[...taken], [...free]]).toEqual([[2], [0, 1, 3]])
})
