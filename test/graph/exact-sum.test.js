import { expect, test } from 'vitest'
import { sumUp } from '../../src/certificate/verifier/arithmetic'
import { ExactSum } from '../../src/graph/exact-sum'
import { Random } from '../../src/solver/problem/random'
import { exactly, nearestDouble } from '../support/extremes'

test('sums agree with whole-number arithmetic, however their terms cancel or tie', () => {
  const random = new Random(1)
  for (let run = 0; run < 3000; run++) {
    const digits = () => (run % 2 ? random.normal() : random.below(7) - 3)
    const some = Array.from(
      { length: 1 + random.below(6) },
      () => digits() * 2 ** (random.below(130) - 60),
    )
    const terms = [...some, ...some.filter(() => random.next() < 0.4).map((term) => -term)]
    const exact = terms.reduce((sum, term) => sum + exactly(term), 0n)
    const sum = terms.reduce((total, term) => total.add(term), new ExactSum())
    expect(sum.value).toBe(nearestDouble(exact))
    expect(exactly(sumUp(terms)) >= exact).toBe(true)
    expect(sumUp(terms)).toBeLessThanOrEqual(sum.upper)
    expect(sum.upper - sum.value).toBeLessThanOrEqual(2 * Number.EPSILON * Math.abs(sum.value))
  }
  expect(
    new ExactSum()
      .add(1)
      .add(2 ** -53)
      .add(2 ** -120).value,
  ).toBe(1 + 2 ** -52)
})
