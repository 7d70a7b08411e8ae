import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { describeProof } from '../../src/report/proof-wording'
import {
  formatBound,
  formatGap,
  formatProvedRatio,
  formatSeconds,
  formatWeight,
  formatWeightAndBound,
} from '../../src/report/figures'
import { describeVerification, verdict } from '../../src/report/wording'

const SEEDED = { seed: 1, numRuns: 2000 }
const GLOBAL = { include: [], exclude: [] }
const read = (figure) => Number(figure.replace(/[,%]/g, ''))
const anyWeight = fc
  .tuple(
    fc.oneof(fc.double({ min: 1, max: 10, noNaN: true }), fc.integer({ min: 1, max: 99999 })),
    fc.oneof(fc.integer({ min: -100, max: 100 }), fc.integer({ min: -6, max: 16 })),
    fc.constantFrom(1, -1),
  )
  .map(([digits, power, sign]) => sign * digits * 10 ** power)

describe('figures', () => {
  test.each([
    [1015, '1,015', '1,015'],
    [-0, '0', '0'],
    [312.6431, '312.643', '312.644'],
    [-2.3456789, '-2.34568', '-2.34567'],
    [-0.9999996, '-1', '-0.999999'],
    [14.776000000000012, '14.776', '14.776'],
    [14.77600000001, '14.776', '14.7761'],
    [1234567.5, '1,234,567.5', '1,234,567.5'],
    [1e14 + 1, '100,000,000,000,001', '100,000,000,000,001'],
    [1.2345612e100, '1.23456e100', '1.23457e100'],
    [3e-100, '3e-100', '3e-100'],
  ])('%d prints as the weight %s and the bound %s', (value, weight, bound) => {
    expect([formatWeight(value), formatBound(value)]).toEqual([weight, bound])
  })

  test('a printed bound is still a bound, and a close one', () => {
    const property = fc.property(anyWeight, (bound) => {
      const excess = (read(formatBound(bound)) - bound) / Math.abs(bound)
      expect(excess).toBeGreaterThan(-1e-13)
      expect(excess).toBeLessThanOrEqual(1e-5)
    })
    fc.assert(property, SEEDED)
  })

  test('a weight below its bound prints below it', () => {
    const property = fc.property(
      anyWeight,
      fc.integer({ min: 0, max: 15 }),
      (upperBound, power) => {
        const gap = 10 ** -power
        const weight = upperBound - gap * Math.abs(upperBound)
        const figures = formatWeightAndBound({ weight, upperBound, gap })
        expect(read(figures.weight)).toBeLessThan(read(figures.bound))
      },
    )
    fc.assert(property, { ...SEEDED, examples: [[1e-5, 8]] })
  })

  test.each([
    [0, '0%'],
    [1 / 1015, '0.099%'],
    [0.07, '7%'],
    [0.1231, '12.4%'],
    [1e-9, '< 0.0001%'],
  ])('the gap %d prints as %s', (gap, text) => expect(formatGap(gap)).toBe(text))

  test('gaps round up and ratios down, never to 100%', () => {
    const count = fc.integer({ min: 1, max: 1e9 })
    const property = fc.property(count, count, (weight, more) => {
      const bound = weight + more
      const [gap, ratio] = [more / bound, weight / bound]
      if (gap >= 1e-6) expect(read(formatGap(gap))).toBeGreaterThanOrEqual(100 * gap - 1e-11)
      if (ratio < 0.01) return
      const printed = read(formatProvedRatio(weight, bound))
      expect(printed).toBeLessThanOrEqual(100 * ratio + 1e-11)
      expect(printed).toBeGreaterThan(100 * ratio - 0.1 - 1e-11)
      expect(printed).toBeLessThan(100)
    })
    fc.assert(property, SEEDED)
  })

  test.each([
    [0.001, '< 0.01 s'],
    [0.256, '0.26 s'],
    [60.04, '60.0 s'],
    [119.7, '2 min 0 s'],
    [7199, '2 h 0 min'],
  ])('%d seconds print as %s', (seconds, text) => expect(formatSeconds(seconds)).toBe(text))
})

describe('the verdict', () => {
  const say = (k, status, weight, upperBound, weighted = true) => {
    const gap = status === 'optimal' ? 0 : 0.1
    const { headline, sentences } = verdict(
      { ...GLOBAL, k, status, weight, upperBound, gap },
      weighted,
    )
    return [headline, ...sentences]
  }

  test('counts edges where there are no weights', () => {
    expect(say(50, 'converged', 1014, 1015, false).slice(0, 3)).toEqual([
      'At least 99.9% of the best possible',
      'These 50 vertices hold 1,014 edges.',
      'No 50 vertices hold more than 1,015.',
    ])
    expect(say(2, 'optimal', 1, 1, false)[1]).toBe('These 2 vertices hold 1 edge.')
  })

  test('speaks of one vertex in the singular', () => {
    expect(say(1, 'optimal', 0, 0, false)).toEqual([
      'Proved optimal',
      'This vertex holds no edges.',
      'No single vertex holds more.',
    ])
  })

  test.each([
    [-3, -2.5, 'Within 0.5 of the best possible'],
    [-3, 4, 'Within 7 of the best possible'],
    [0, 0.12341, 'Within 0.124 of the best possible'],
    [1, 5000, 'Within 4,999 of the best possible'],
  ])('gives a difference where the ratio of %d to %d says nothing', (weight, bound, headline) => {
    expect(say(5, 'converged', weight, bound)[0]).toBe(headline)
  })

  test('says why a run ended early', () => {
    expect(say(5, 'stopped', 8, 10).at(-1)).toMatch(/was stopped/)
    expect(say(5, 'time-limit', 8, 10).at(-1)).toMatch(/time limit/)
  })

  test('claims that nothing holds more only where that is proved', () => {
    expect(say(5, 'optimal', 14.776, 14.776000000000012)).toEqual([
      'Proved optimal',
      'These 5 vertices hold a total weight of 14.776.',
      'No 5 vertices hold more.',
    ])
    expect(say(5, 'optimal', 30.58941, 30.58943)).toEqual([
      'Proved optimal to one part in a million',
      'These 5 vertices hold a total weight of 30.5894.',
      'No 5 vertices hold more than 30.5895.',
    ])
  })

  test('takes a proof on a grid for exact, however large the noise of its decimals', () => {
    const run = { ...GLOBAL, k: 5, status: 'optimal', gap: 0, unit: 0.01 }
    const noisy = { ...run, weight: 0.3000000001, upperBound: 0.3000001 }
    expect(verdict(noisy, true)).toEqual({
      headline: 'Proved optimal',
      sentences: ['These 5 vertices hold a total weight of 0.3.', 'No 5 vertices hold more.'],
    })
    expect(formatWeightAndBound(noisy)).toEqual({ weight: '0.3', bound: '0.3' })
    expect(describeVerification({ ...noisy, valid: true }).sentences[1]).toMatch(/hold more\.$/)
  })
})

describe('a conditional bound', () => {
  const claim = { k: 5, include: ['a'], exclude: [...'bcdefg'], weight: 8, gap: 0, valid: true }
  const among = 'Among subgraphs that include “a” and that exclude “b”, “c”, “d”, “e” and 2 others'

  test.each([
    ['optimal', 8, 'more'],
    ['optimal', 8.000001, 'more than 8.00001'],
    ['stopped', 9, 'more than 9'],
  ])('never reads as a global one when %s with the bound %d', (status, upperBound, more) => {
    const run = { ...claim, status, upperBound }
    const { headline, sentences } = verdict(run, true)
    expect(headline).toMatch(/, under conditions$/)
    expect(sentences[1]).toBe(`${among}, no 5 vertices hold ${more}; others may.`)
    expect(describeVerification(run).headline).toMatch(/conditional/)
    expect(describeVerification(run).sentences[1]).toMatch(`${among}, no 5 vertices hold more`)
  })

  test('names only the conditions that it has', () => {
    const run = { ...claim, status: 'optimal', upperBound: 8, include: [], exclude: ['b', 'c'] }
    expect(verdict(run, true).sentences[1]).toMatch(/^Among subgraphs that exclude “b” and “c”, no/)
  })
})

describe('a verification', () => {
  const claim = { ...GLOBAL, k: 5, weight: 30.58941, upperBound: 30.58943 }

  test('that succeeds repeats the claim, with the bound rounded up', () => {
    const { headline, sentences } = describeVerification({ ...claim, valid: true })
    expect([headline, ...sentences.slice(0, 2)]).toEqual([
      'The certificate holds',
      'Its 5 vertices hold a total weight of 30.5894.',
      'No 5 vertices hold more than 30.5895.',
    ])
  })

  test('that fails gives the reason and none of the figures', () => {
    const { headline, sentences } = describeVerification({ ...claim, valid: false, reason: 'Why.' })
    expect([headline, sentences[0]]).toEqual(['The certificate does not hold', 'Why.'])
    expect(sentences.join()).not.toMatch(/30/)
  })
})

test('a proof on a core says that it covers the whole graph', () => {
  const run = {
    proof: 'relaxation',
    relaxation: { name: 'dnn', order: 420 },
    include: [],
    exclude: [],
  }
  expect(describeProof(run, 4039)).toMatch(/DNN .* core of 420 vertices.* all 4,039/)
  expect(describeProof({ ...run, include: ['a'], exclude: ['b'] }, 422)).not.toMatch(/core/)
  expect(describeProof(run, 420)).not.toMatch(/core/)
})

test('a proof by a ladder is told as one', () => {
  const run = { ...GLOBAL, proof: 'branching', tree: { nodes: 7, open: 0 } }
  expect(describeProof(run, 100)).not.toMatch(/climbing/)
  expect(describeProof({ ...run, tree: { ...run.tree, flights: 2 } }, 100)).toMatch(
    /climbing.*7 cases/,
  )
})
