import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { VERSION } from '../../src/certificate/format'
import { pack, unpack } from '../../src/certificate/packing'
import { parseCertificate } from '../../src/certificate/verify-files'

import { graphHash } from '../../src/certificate/graph-hash'
import { InputError } from '../../src/graph/input-error'
import { MODEL_NAMES } from '../../src/solver/models/registry'
import { Random } from '../../src/solver/problem/random'
import { certify, check, load, nameOf } from '../support/certifying'
import { bruteForce, randomGraphMatrix, smallMatrices, weightOf } from '../support/graphs'

const runs = fc.record({
  sample: smallMatrices({ most: 11 }),
  relaxation: fc.constantFrom('auto', 'auto', 'auto', ...MODEL_NAMES),
  largestOrder: fc.constantFrom(undefined, 6, 8),
  patience: fc.constantFrom(0, 30, 300, 3000),
  factor: fc.constantFrom(1, 1, 1e-6, 1e9, 1e-90, 1e90),
})
const seed = Number(process.env.TEST_SEED ?? 3)

test('every kind of bound gets a certificate that holds', () => {
  const kinds = new Set()
  const property = fc.property(runs, ({ sample, relaxation, factor, ...limits }) => {
    const loaded = load(sample.matrix.map((row) => row.map((entry) => entry * factor)))
    for (let k = 1; k <= sample.matrix.length; k++) {
      const file = certify(loaded, { k, relaxation }, limits)
      expect(check(loaded, file).reason).toBeUndefined()
      for (const { argument } of file.bounds) {
        kinds.add([argument.dual?.form ?? argument.kind, argument.core && 'core'].join(' ').trim())
      }
    }
  })
  fc.assert(property, { seed, numRuns: 300, endOnFailure: true })
  expect([...kinds]).toEqual(
    expect.arrayContaining([
      'degrees',
      'enumeration',
      'heaviest-edges',
      'loads',
      'rows',
      'rows core',
      'search',
      'signs',
      'signs core',
    ]),
  )
})

const TYPES = { 2: Uint16Array, 4: Uint32Array, 8: Float64Array }
const decode = (packed) => Float64Array.from(new TYPES[packed.width](unpack(packed)))

/** Ways for a forger to bend the evidence towards a lower bound. */
const FORGERIES = [
  () => {},
  (file, random) => (file.clip = -random.next()),
  (file, random) =>
    (file.unit = (file.unit || 1) * (1 + random.below(5)) * (1 + random.below(2) / 7)),
  (file, random) => {
    const kind = ['enumeration', 'degrees', 'heaviest-edges'][random.below(3)]
    file.bounds = [{ bound: 1e300, argument: { kind } }]
  },
  (file, random) => {
    const bend = (value) => value * (1 - 2 * random.next() ** 4) - random.next() ** 8
    for (const { argument } of file.bounds) {
      const { core, dual } = argument
      for (const holder of [argument, core, dual, dual?.cuts].filter(Boolean)) {
        for (const key of ['shares', 'mu', 'slack', 'u', 'gamma']) {
          if (!holder[key] || random.next() < 0.5) continue
          holder[key] = pack(decode(holder[key]).map(bend), 8)
        }
        if ('level' in holder) holder.level = bend(holder.level)
        if (holder.step && random.next() < 0.3) holder.step *= 4 * random.normal()
        if (holder.vertices && random.next() < 0.3) holder.vertices.pop()
      }
    }
  },
]

test('no forgery gets a bound below the optimum accepted', () => {
  const property = fc.property(runs, fc.nat(), ({ sample, relaxation, largestOrder }, draw) => {
    const { matrix, noise } = sample
    const [loaded, random] = [load(matrix), new Random(draw)]
    const k = 1 + random.below(matrix.length)
    const honest = certify(loaded, { k, relaxation }, { largestOrder, patience: 3000 })
    const optimum = bruteForce(matrix)[k]
    for (const forge of FORGERIES) {
      const file = structuredClone(honest)
      file.upperBound = optimum - 2 * noise - Math.max(Number.EPSILON * Math.abs(optimum), 1e-280)
      for (const claim of file.bounds) claim.bound = 1e300
      forge(file, random)
      expect(check(loaded, file).reason).toMatch(/proves a bound of|The argument/)
    }
  })
  fc.assert(property, { seed, numRuns: 400, endOnFailure: true })
})

describe('a changed certificate', () => {
  const matrix = randomGraphMatrix(40, 0.4, 1)
  const loaded = load(matrix)
  const honest = certify(loaded, { k: 14, relaxation: 'dnn' })
  const outsider = [...matrix.keys()].map(nameOf).find((v) => !honest.subgraph.vertices.includes(v))
  const reweigh = ({ subgraph }) =>
    (subgraph.weight = weightOf(
      matrix,
      subgraph.vertices.map((name) => +name.slice(1)),
    ))

  test('held before the change, by its relaxation', () => {
    expect(honest.bounds.map(({ argument }) => argument.kind)).toEqual(['relaxation'])
    expect(check(loaded, honest)).toMatchObject({
      valid: true,
      k: 14,
      upperBound: honest.upperBound,
    })
  })

  test.each([
    ['k', (file) => file.k++, /but k is 15/],
    [
      'k with the members and weight to match',
      (file) => {
        file.k = file.subgraph.vertices.push(outsider)
        reweigh(file)
      },
      /The argument "relaxation" fails/,
    ],
    ['a member', (file) => (file.subgraph.vertices[0] = outsider), /The subgraph weighs/],
    ['a member, to a stranger', (file) => (file.subgraph.vertices[0] = 'x'), /no vertex "x"/],
    ['a member, to another', ({ subgraph: { vertices } }) => (vertices[0] = vertices[1]), /twice/],
    ['the weight', (file) => (file.subgraph.weight += 1e-9), /The subgraph weighs/],
    ['the bound', (file) => (file.upperBound -= 1e-9), /proves a bound of/],
    ["the relaxation's bound", (file) => (file.bounds[0].bound -= 1e-6), /it proves/],
    ['the level', (file) => (file.bounds[0].argument.dual.level -= 1e-6), /stated level/],
    ['the step', (file) => (file.bounds[0].argument.dual.step *= -1), /P is not at least 0/],
    [
      'the count of a list, before any of it is unpacked',
      (file) => (file.bounds[0].argument.dual.slack.count = 2 ** 50),
      /not those of a matrix of order 40/,
    ],
    ['the arguments, to none', (file) => (file.bounds = []), /no argument/],
    ['include', (file) => file.include.push(outsider), /lacks an included/],
    ['exclude', (file) => file.exclude.push(file.subgraph.vertices[0]), /holds an excluded/],
  ])('fails on %s', (_what, change, reason) => {
    const file = structuredClone(honest)
    change(file)
    expect(check(loaded, file)).toMatchObject({
      valid: false,
      reason: expect.stringMatching(reason),
    })
  })

  test('fails on another graph, even with its hash put in', () => {
    const members = honest.subgraph.vertices.map((name) => +name.slice(1))
    const inside = (i, j) => members.includes(i) && members.includes(j)
    const heavier = load(matrix.map((row, i) => row.map((w, j) => (inside(i, j) ? w : 2 * w))))
    expect(check(heavier, honest).reason).toMatch(/another graph/)
    const forged = { ...honest, graph: { ...honest.graph, sha256: graphHash(heavier) } }
    expect(check(heavier, forged).reason).toMatch(/stated level/)
  })

  test('still holds with a weaker bound', () => {
    expect(check(loaded, { ...honest, upperBound: honest.upperBound + 3 }).valid).toBe(true)
  })

  test.each([
    ['', /empty/],
    ['a,b\n', /not JSON/],
    ['{\r\n"k": 1,\r\n}', /line 3 is not valid JSON/],
    ['{"k": NaN}', /does not allow/],
    ['null', /lacks "format"/],
    [JSON.stringify(honest).slice(0, 500), /cut short/],
    [JSON.stringify({ ...honest, version: VERSION + 1 }), /newer Thicket/],
    [JSON.stringify({ ...honest, k: '14' }), /field "k"/],
  ])('is no certificate (%#)', (text, message) => {
    expect(() => parseCertificate(text, 'c.json')).toThrow(InputError)
    expect(() => parseCertificate(text, 'c.json')).toThrow(message)
  })
})
