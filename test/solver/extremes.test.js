import { expect, test } from 'vitest'
import { SOLVED_MODELS } from '../../src/solver/models/registry'
import { restrictionOf } from '../../src/solver/problem/pins'
import { certificateOf, check, load, nameOf } from '../support/certifying'
import {
  exactly,
  exactOptimum,
  exactWeight,
  extremeCase,
  FAMILY_NAMES,
  nearestDouble,
} from '../support/extremes'
import { solveHere } from '../support/solving'

const FIRST_SEED = Number(process.env.TEST_SEED ?? 12)
const RUNS_EACH = Math.ceil(Number(process.env.TEST_RUNS ?? 540) / FAMILY_NAMES.length)
/** Once the pins are settled and the penalties clipped, these have weights of one size. */
const ORDINARY_AT_HEART = ['penalties', 'mixedPenalties', 'excluded']

function expectTrueVerdict(family, seed) {
  const { matrix, k, pins, random } = extremeCase(family, seed)
  const label = `${family}, seed ${seed}`
  const relaxation = random.next() < 0.75 ? 'auto' : SOLVED_MODELS[random.below(5)]
  const [include, exclude] = [pins.include.map(nameOf), pins.exclude.map(nameOf)]
  const settings = { k, relaxation, exact: random.next() < 0.5, include, exclude }
  const patience = random.next() < 0.15 ? random.below(300) : relaxation === 'auto' ? Infinity : 2e4
  const loaded = load(matrix)
  const state = solveHere(loaded.graph, settings, {
    patience,
    pinned: restrictionOf(loaded, settings),
  })
  const { weight, upperBound, gap, isOptimal, grid } = state

  const [optimum, found] = [exactOptimum(matrix, k, pins), exactWeight(matrix, state.members)]
  const size = Math.max(Math.abs(weight), Math.abs(upperBound))
  expect(exactly(upperBound) >= optimum, `${label}: the bound holds`).toBe(true)
  expect(Math.abs(weight - nearestDouble(found)), label).toBeLessThanOrEqual(
    Number.EPSILON * Math.abs(weight),
  )
  if (isOptimal) {
    const free = Math.abs(nearestDouble(optimum - exactWeight(matrix, pins.include)))
    const allowed = grid.unit ? grid.unit / 16 : Math.max(1e-6 * Math.min(size, free), 2e-14 * size)
    expect(nearestDouble(optimum - found), label).toBeLessThanOrEqual(allowed)
    expect(upperBound - weight, label).toBeLessThanOrEqual(1.01 * allowed)
  }
  expect(gap, label).toBe(isOptimal ? 0 : (upperBound - weight) / size)

  const verification = check(loaded, certificateOf(loaded, settings, state))
  expect(verification.reason, label).toBeUndefined()
  expect(Math.abs(verification.weight - weight)).toBeLessThanOrEqual(Number.EPSILON * size)
  if (isOptimal && grid.unit && upperBound - weight > 4 * Number.EPSILON * size)
    expect(verification.unit, label).toBe(grid.unit)

  const isAvoidable = Math.abs(nearestDouble(optimum)) < 1e5
  const mustClose = relaxation === 'auto' && patience === Infinity && isAvoidable
  if (mustClose && ORDINARY_AT_HEART.includes(family)) expect(isOptimal, label).toBe(true)
  return isOptimal
}

test.each(FAMILY_NAMES)(
  'weights of the family %s get true bounds, verdicts and gaps',
  (family) => {
    let proved = 0
    for (let run = 0; run < RUNS_EACH; run++) proved += expectTrueVerdict(family, FIRST_SEED + run)
    expect(proved).toBeGreaterThan(0.6 * RUNS_EACH)
  },
  Math.max(120_000, 2000 * RUNS_EACH),
)
