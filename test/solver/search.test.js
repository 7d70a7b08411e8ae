import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { peelingOrder } from '../../src/graph/peeling'
import { SubgraphCutter } from '../../src/graph/subgraph'
import { Random } from '../../src/solver/problem/random'
import { Annealing } from '../../src/solver/search/annealing'
import { Group } from '../../src/solver/search/group'
import { Population } from '../../src/solver/search/population'
import { Searcher } from '../../src/solver/search/searcher'
import { TabuSearch } from '../../src/solver/search/tabu'
import { Window } from '../../src/solver/search/window'
import {
  bruteForce,
  graphOf,
  matrixOf,
  randomGraphMatrix,
  smallMatrices,
  symmetric,
  weightOf,
} from '../support/graphs'

const EXACT_KINDS = ['plain', 'signed', 'negative', 'spread']
const never = () => false
const ascending = (values) => [...values].sort((a, b) => a - b)
const someOf = (matrix, random) => Int32Array.from(matrix.keys()).filter(() => random.next() < 0.5)
const gainOf = (matrix, members, v) =>
  members.reduce((sum, u) => sum + (u === v ? 0 : matrix[v][u]), matrix[v][v] / 2)

function forMatrices(options, check) {
  const property = fc.property(smallMatrices(options), fc.nat(), ({ matrix, noise }, seed) => {
    check(matrix, new Random(seed), noise)
  })
  fc.assert(property, { seed: 1, numRuns: 80 })
}

/** All that a search reports. */
function search(graph, k, patience, done = never) {
  const reports = []
  const found = (members, weight) => reports.push({ members: [...members], weight })
  new Searcher(graph, k, new Random(1), { found, done }).explore(patience)
  return reports
}

/** A signed matrix with loops, in which the pairs among each third vertex are heavier. */
function planted(n, density, bonus) {
  const random = new Random(n)
  const entry = (i, j) => random.below(21) - 10 + (i % 3 === 0 && j % 3 === 0 ? bonus : 0)
  return symmetric(n, (i, j) => random.next() < density && entry(i, j))
}

describe('the parts of the search', () => {
  it('keeps the gains of a changing group, and ranks by them', () => {
    forMatrices({ most: 90, kinds: EXACT_KINDS }, (matrix, random) => {
      const group = new Group(graphOf(matrix), random)
      group.reset(someOf(matrix, random))
      group.reset(someOf(matrix, random))
      const size = random.below(matrix.length + 1)
      group.resize(size)
      expect(group.members).toHaveLength(size)
      group.toggle(someOf(matrix, random))
      const { members } = group
      expect([...members]).toEqual(ascending(new Set(members)))
      expect(group.weight - weightOf(matrix, members)).toBeCloseTo(0, 9)

      const gains = (vertices) => ascending([...vertices].map((v) => gainOf(matrix, members, v)))
      expect(gains(group.weakest(3))).toEqual(gains(members).slice(0, 3))
      const strongest = group.strongest(3)
      const outsiders = [...matrix.keys()].filter((v) => !members.includes(v))
      expect(new Set(strongest).size).toBe(Math.min(3, outsiders.length))
      expect(outsiders).toEqual(expect.arrayContaining([...strongest]))
      const passed = outsiders.filter((v) => !strongest.includes(v))
      const neighbours = passed.filter((v) => members.some((u) => matrix[u][v] !== 0))
      for (const gain of gains(neighbours)) expect(gain).toBeLessThanOrEqual(gains(strongest)[0])
    })
  })

  it('reads the same weights into a window and into a cut, each time', () => {
    forMatrices({ most: 30 }, (matrix, random) => {
      const graph = graphOf(matrix)
      const [window, cutter] = [new Window(graph), new SubgraphCutter(graph)]
      for (let round = 0; round < 3; round++) {
        const chosen = someOf(matrix, random)
        const plain = [...chosen].map((u) => [...chosen].map((v) => matrix[u][v]))
        expect(matrixOf(cutter.induce(chosen))).toEqual(plain)
        window.open(chosen.subarray(0, 2), chosen.subarray(2))
        const read = plain.map((row, i) =>
          row.map((loop, j) => (i === j ? loop : window.entries[window.row(i + 1) + j + 1])),
        )
        expect(read).toEqual(plain)
      }
    })
  })

  it('leaves no better swap where all vertices are candidates', () => {
    forMatrices({ least: 8, most: 8, kinds: EXACT_KINDS }, (matrix, random) => {
      const graph = graphOf(matrix)
      const [group, window] = [new Group(graph, random), new Window(graph)]
      group.reset(Int32Array.of(0, 2, 4, 6))
      for (let changes = [0]; changes.length > 0;) {
        const before = weightOf(matrix, group.members)
        window.open(group.members, group.strongest(4))
        changes = new TabuSearch(window, 4, group.gains, random).run(1, never)
        group.toggle(changes)
        if (changes.length > 0) expect(weightOf(matrix, group.members)).toBeGreaterThan(before)
      }
      const members = [...group.members]
      for (const v of group.strongest(4)) {
        for (const place of members.keys()) {
          expect(weightOf(matrix, members.with(place, v))).toBeLessThanOrEqual(group.weight)
        }
      }
    })
  })

  it('anneals to about the same size, and to a planted group', () => {
    const start = Int32Array.from({ length: 100 }, (_, vertex) => vertex)
    const chosen = new Annealing(graphOf(planted(300, 1, 4)), start, new Random(1)).run(100, never)
    expect(Math.abs(chosen.length - 100)).toBeLessThan(8)
    expect(chosen.filter((vertex) => vertex % 3 === 0).length).toBeGreaterThan(92)
  })

  it('breeds only from different subgraphs, and starts anew once they have converged', () => {
    const population = new Population(new Random(1))
    for (let copy = 0; copy < 20; copy++) population.admit(Int32Array.of(0, 1), 1)
    expect(population.canBreed).toBe(false)
    for (let other = 2; other < 30; other++) population.admit(Int32Array.of(0, other), other)
    expect(population.canBreed).toBe(true)
    for (let draw = 0; draw < 50; draw++) {
      const [first, second] = population.parents()
      expect(first[1]).not.toBe(second[1])
      expect(first[1]).toBeGreaterThanOrEqual(10)
    }
    for (let light = 0; light < 62; light++) population.admit(Int32Array.of(40, 41), 0)
    expect(population.canBreed).toBe(false)
  })

  it('peels a vertex of least degree at each step of an unweighted graph', () => {
    for (let seed = 0; seed < 40; seed++) {
      const matrix = randomGraphMatrix(seed, (1 + (seed % 5)) / 5, seed)
      const order = [...peelingOrder(graphOf(matrix))]
      expect(ascending(order)).toEqual([...matrix.keys()])
      for (const step of order.keys()) {
        const left = order.slice(step)
        const degrees = left.map((v) => gainOf(matrix, left, v))
        expect(degrees[0]).toBe(Math.min(...degrees))
      }
    }
  })
})

describe('the search', () => {
  it('finds what brute force finds', () => {
    forMatrices({ most: 11 }, (matrix, random, noise) => {
      const k = 1 + random.below(matrix.length)
      const { members, weight } = search(graphOf(matrix), k, { starts: 20, work: 1e7 }).at(-1)
      expect(new Set(members).size).toBe(k)
      expect(Math.abs(weight - weightOf(matrix, members))).toBeLessThanOrEqual(noise)
      expect(Math.abs(weight - bruteForce(matrix)[k])).toBeLessThanOrEqual(noise)
    })
  })

  it.each([
    ['dense', 0.3],
    ['sparse', 0.03],
  ])('is repeatable within its total work on a %s graph larger than a window', (_, density) => {
    const matrix = planted(750, density, 1)
    const patience = { starts: Infinity, work: Infinity, total: 2e7 }
    const reports = search(graphOf(matrix), 250, patience)
    expect(search(graphOf(matrix), 250, patience)).toEqual(reports)
    expect(reports.length).toBeGreaterThan(2)
    for (const { members, weight } of reports) {
      expect(members).toEqual(ascending(new Set(members)))
      expect(members).toHaveLength(250)
      expect(weight).toBe(weightOf(matrix, members))
    }
  })

  it('reports only subgraphs of size k, wherever it is stopped', () => {
    const graph = graphOf(planted(450, 0.1, 0))
    for (const checks of [1, 2, 5, 20, 70]) {
      let left = checks
      const reports = search(graph, 210, { starts: Infinity, work: Infinity }, () => left-- <= 0)
      for (const { members } of reports) expect(new Set(members).size).toBe(210)
    }
  })
})
