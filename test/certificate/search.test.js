// Each step that the verifier's search trusts, against all subsets of small graphs.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { searchedBound } from '../../src/certificate/verifier/search'
import * as rules from '../../src/certificate/verifier/search-rules'
import { Random } from '../../src/solver/problem/random'
import { bruteForce, graphOf, randomGraphMatrix, smallMatrices, weightOf } from '../support/graphs'

const seed = Number(process.env.TEST_SEED ?? 11)
/** Their sums are exact. */
const kinds = ['plain', 'plain', 'signed', 'negative', 'spread']

const sumOver = (set, term) => set.reduce((sum, v) => sum + term(v), 0)
const highest = (sets, value) => Math.max(...sets.map(value))

function subsets(items, size) {
  if (size === 0) return [[]]
  return items.flatMap((item, at) =>
    subsets(items.slice(at + 1), size - 1).map((rest) => [item, ...rest]),
  )
}

/** What a set adds, by the candidates' own rows. */
function adds({ gains, offsets, ends, weights }, set) {
  return sumOver(set, (u) => {
    const row = [...ends.keys()].slice(offsets[u], offsets[u + 1])
    return gains[u] + sumOver(row, (at) => (set.includes(ends[at]) ? weights[at] / 2 : 0))
  })
}

function forAll(check) {
  const samples = smallMatrices({ least: 2, most: 9, kinds })
  const property = fc.property(samples, fc.nat(), ({ matrix }, draw) => {
    const random = new Random(draw)
    const [all, candidates] = [[...matrix.keys()], rules.candidatesOf(graphOf(matrix))]
    const size = 2 + random.below(all.length - 1)
    const values = Float64Array.from(all, () => random.below(9) - 4)
    check({ matrix, all, candidates, size, values, random })
  })
  fc.assert(property, { seed, numRuns: 400, endOnFailure: true })
}

test('the candidates of a graph add their weight, and so do those that are kept, heaviest edge first', () =>
  forAll(({ matrix, all, candidates, size, values }) => {
    const kept = all.filter((v) => values[v] > -2)
    const rest = rules.above(candidates, values, -2)
    expect(rest.gains).toHaveLength(kept.length)
    for (const set of subsets([...kept.keys()], size)) {
      const members = set.map((place) => kept[place])
      expect(adds(rest, set)).toBe(weightOf(matrix, members))
    }
    for (const u of kept.keys()) {
      const row = rest.weights.slice(rest.offsets[u], rest.offsets[u + 1])
      expect(row).toEqual(row.toSorted().reverse())
    }
  }))

test('choosing a vertex moves its edges into the gains', () =>
  forAll(({ matrix, all: [u, ...others], candidates, size }) => {
    const after = { ...candidates, gains: rules.plusEdges(candidates, u, candidates.gains) }
    for (const set of subsets(others, size - 1)) {
      expect(candidates.gains[u] + adds(after, set)).toBe(weightOf(matrix, [u, ...set]))
    }
  }))

test('the top sums are those of the best subsets, also where vertices have left', () =>
  forAll(({ all, size, values }) => {
    const some = values.map((value) => (value === 0 ? -Infinity : value))
    const [sets, total] = [subsets(all, size - 1), (set) => sumOver(set, (v) => some[v])]
    expect(rules.top(some, size - 1).sum).toBe(highest(sets, total))
    expect(rules.top(some, all.length + 1).sum).toBe(-Infinity)
    const holding = (v) => sets.filter((set) => set.includes(v))
    expect([...rules.topWithEach(some, size - 1)]).toEqual(
      all.map((v) => highest(holding(v), total)),
    )
  }))

test('no set adds more than the worths of its members', () =>
  forAll(({ matrix, all, candidates, size }) => {
    for (const count of [size - 1, size]) {
      const worths = rules.worths(candidates, count)
      const excess = (set) => weightOf(matrix, set) - sumOver(set, (v) => worths[v])
      expect(highest(subsets(all, count), excess)).toBeLessThanOrEqual(0)
    }
  }))

test('the bound with each vertex holds for any values of the others', () =>
  forAll(({ matrix, all, candidates, size, values }) => {
    const bounds = rules.boundsWithEach(candidates, values, size - 1)
    for (const u of all) {
      const sets = subsets(all.toSpliced(u, 1), size - 1)
      const most = highest(sets, (set) => sumOver(set, (v) => values[v] + matrix[u][v]))
      expect(bounds[u]).toBeGreaterThanOrEqual(matrix[u][u] / 2 + most)
    }
  }))

test('the classes hold each vertex once and no positive edge, and their bound holds', () =>
  forAll(({ matrix, all, candidates, size, values }) => {
    const vertices = all.filter((v) => values[v] > -4).sort((u, v) => values[u] - values[v])
    const classes = rules.colourClasses(candidates, vertices)
    expect(classes.flat().sort()).toEqual(vertices.toSorted())
    const pairs = classes.flatMap((members) => subsets(members, 2))
    expect(highest(pairs, ([u, v]) => matrix[u][v])).toBeLessThanOrEqual(0)
    expect(rules.colouringBound(candidates, classes, size)).toBeGreaterThanOrEqual(
      highest(subsets(vertices, size), (set) => weightOf(matrix, set)),
    )
  }))

function expectSharp(matrix, noise) {
  const [graph, optima] = [graphOf(matrix), bruteForce(matrix)]
  for (let k = 1; k <= matrix.length; k++) {
    const nudge = 1e-6 + 100 * noise
    expect(searchedBound(graph, k, optima[k] + nudge)).toBeLessThan(optima[k] + nudge + 0.1)
    expect(() => searchedBound(graph, k, optima[k] - nudge)).toThrow(/heavier than its ceiling/)
  }
}

test('the search passes a ceiling just above the optimum, and refutes one just below', () => {
  const samples = smallMatrices({ most: 12 })
  const property = fc.property(samples, ({ matrix, noise }) => expectSharp(matrix, noise))
  fc.assert(property, { seed, numRuns: 400, endOnFailure: true })
  for (const density of [0.2, 0.5, 0.8]) expectSharp(randomGraphMatrix(16, density, seed), 0)
})
