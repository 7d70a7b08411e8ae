import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { dominates } from '../../src/certificate/verifier/dominance'
import * as verifier from '../../src/certificate/verifier/reduction'
import { peelingOrder } from '../../src/graph/peeling'
import { heaviestEdgesBounds } from '../../src/solver/bounds/counting'
import { peeledLoads } from '../../src/solver/bounds/peeled-loads'
import { Backtracking } from '../../src/solver/exact/backtracking'
import { Dominance } from '../../src/solver/exact/dominance'
import { piecesOf } from '../../src/solver/ladder/flight'
import { Planner } from '../../src/solver/ladder/plan'
import { Profile } from '../../src/solver/ladder/profile'
import { SearchTree } from '../../src/solver/exact/search-tree'
import { Reducer } from '../../src/solver/ladder/reducer'
import { Random } from '../../src/solver/problem/random'
import { Ladder } from '../../src/solver/strategy/climb'
import * as strategy from '../../src/solver/strategy/prove-optimal'
import { certify, check, load, nameOf } from '../support/certifying'
import {
  bruteForce,
  graphOf,
  randomGraphMatrix,
  smallMatrices,
  symmetric,
  weightOf,
} from '../support/graphs'

const holds = (property, numRuns) =>
  fc.assert(property, { seed: Number(process.env.TEST_SEED ?? 14), numRuns, endOnFailure: true })
afterEach(() => vi.restoreAllMocks())

const subsetsOf = (n) =>
  Array.from({ length: 2 ** n }, (_, mask) => [...Array(n).keys()].filter((v) => (mask >> v) & 1))

/** A slope near some vertex's contribution to some set, and often equal to it. */
function oddSlope(matrix, random) {
  const v = random.below(matrix.length)
  const ties = matrix[v].filter((_, u) => u !== v && random.next() < 0.5)
  const contribution = ties.reduce((sum, tie) => sum + tie, matrix[v][v] / 2)
  return contribution * [1, 1, 0.5, random.next()][random.below(4)]
}

function reducerOf(graph, hasExactSums, largestTruss) {
  const peeled = peelingOrder(graph)
  return new Reducer(graph, peeled, peeledLoads(graph, peeled), hasExactSums, largestTruss)
}

function verifiersPieces(graph, demand) {
  let left = verifier.dropVertices(
    { ...graph, numbers: Int32Array.from(graph.loops.keys()) },
    demand,
  )
  for (let round = 0; round < 12; round++) {
    left = verifier.dropVertices(verifier.dropEdges(left, demand, round % 2 === 0), demand)
  }
  return verifier.piecesOf(left, demand)
}

test('each set whose members all contribute more than the slope lies in one piece, for solver and verifier', () => {
  const counts = { sets: 0, dropped: 0, divided: 0 }
  const property = fc.property(
    smallMatrices({ least: 5, most: 10 }),
    fc.nat(),
    ({ matrix, noise }, seed) => {
      const [graph, random, n] = [graphOf(matrix), new Random(seed), matrix.length]
      const sets = subsetsOf(n)
        .slice(1)
        .map((set) => {
          const contribution = (v) => set.reduce((sum, u) => sum + matrix[v][u], -matrix[v][v] / 2)
          return { set, weakest: Math.min(...set.map(contribution)) }
        })
      // One reducer, so that later demands start from what earlier ones left.
      const reducer = reducerOf(graph, noise === 0, seed % 2 ? 0 : undefined)
      for (let draw = 0; draw < 8; draw++) {
        const flight = { from: 0, size: 2 + random.below(n - 1), slope: oddSlope(matrix, random) }
        const both = [piecesOf(reducer.reduce(flight), flight), verifiersPieces(graph, flight)]
        for (const { set, weakest } of sets) {
          if (set.length > flight.size || weakest <= flight.slope + noise) continue
          const isHeld = (pieces) => pieces.some((piece) => set.every((v) => piece.includes(v)))
          if (!both.every(isHeld)) expect.fail(`${set} is lost at ${JSON.stringify(flight)}`)
          counts.sets++
        }
        counts.dropped += n - both[0].reduce((sum, piece) => sum + piece.length, 0)
        counts.divided += both[0].length > 1
      }
    },
  )
  holds(property, 300)
  for (const count of Object.values(counts)) expect(count).toBeGreaterThan(50)
})

test('a size that no set meets does not hide a larger one that some set does', () => {
  const reducer = reducerOf(graphOf(symmetric(12, (i, j) => +(i !== j))), true, 0)
  expect(reducer.reduce({ size: 6, slope: 5 }).vertices).toHaveLength(0)
  expect(reducer.reduce({ size: 12, slope: 10 }).vertices).toHaveLength(12)
})

test('rows of bits leave what the plain rules leave', () => {
  const random = new Random(3)
  const graph = graphOf(
    symmetric(
      150,
      (i, j) => +(i !== j && random.next() < (i % 3 === j % 3 ? 0.3 + 0.25 * (i % 3) : 0.1)),
    ),
  )
  const reducer = reducerOf(graph, true)
  const sizes = new Set()
  for (let slope = 10; slope < 40; slope += 3) {
    for (const size of [slope + 2, slope + 8, 2 * slope]) {
      let left = { ...graph, numbers: Int32Array.from(graph.loops.keys()) }
      for (let edges = Infinity; left.weights.length < edges;) {
        edges = left.weights.length
        left = verifier.dropVertices(verifier.dropEdges(left, { size, slope }, true), {
          size,
          slope,
        })
      }
      expect(reducer.reduce({ size, slope }).vertices).toEqual(left.numbers)
      sizes.add(left.vertexCount)
    }
  }
  expect(sizes.size).toBeGreaterThan(4)
})

test('no piece of a plan is larger than allowed, with or without its stand-ins', () => {
  const random = new Random(4)
  const graph = graphOf(
    symmetric(400, (i, j) => +(i !== j && random.next() < 6 / Math.sqrt((i + 1) * (j + 1)))),
  )
  const profile = new Profile(graph, 150)
  profile.absorb(peelingOrder(graph).slice(-150).sort())
  const terrain = {
    known: profile.weights,
    counted: heaviestEdgesBounds(graph, 150),
    unit: 1,
    reducer: reducerOf(graph, true),
  }
  let plans = 0
  for (const order of [20, 100, 250]) {
    for (const limit of [order + 10, order + 200]) {
      const plan = new Planner(terrain, {
        order,
        limit,
        comfort: 0.02,
        leeway: 60,
        isSpent: () => false,
      }).plan()
      plans += plan !== null
      for (const { from, size, pieces } of plan?.flights ?? []) {
        for (const { length } of pieces) {
          expect(length).toBeLessThanOrEqual(order)
          expect(length + size - from - 1).toBeLessThanOrEqual(limit)
        }
      }
    }
  }
  expect(plans).toBeGreaterThan(1)
})

test.each([
  [1e9, 200],
  [1, -Infinity],
])('with room for %d bytes, a piece that resumes has the rival %d', (waitingBytes, rival) => {
  const instance = { graph: graphOf(randomGraphMatrix(5, 0.5, 1)), k: 3, constant: 0, core: null }
  const plan = {
    instances: [instance, instance, instance],
    ladder: { flights: [], base: 0, aim: 0 },
  }
  const tree = new SearchTree(plan, { waitingBytes, proofBytes: 1e9 })
  const resumeFrom = {
    entries: new Float32Array(9),
    vectors: new Float32Array(),
    cuts: { gamma: [] },
  }
  for (const bound of [300, 200, 110]) {
    tree.record({
      id: tree.take(0).id,
      proved: { bound, argument: { kind: 'enumeration' } },
      resumeFrom,
    })
  }
  expect(tree.bound).toBe(300)
  expect(tree.take(0).rival).toBe(rival)
})

test('counting bounds each size', () => {
  const property = fc.property(smallMatrices(), ({ matrix, noise }) => {
    const bounds = heaviestEdgesBounds(graphOf(matrix), matrix.length)
    bruteForce(matrix).forEach((optimum, k) =>
      expect(bounds[k]).toBeGreaterThanOrEqual(optimum - noise),
    )
  })
  holds(property, 200)
})

test('a vertex dominates another just if no exchange of the two loses weight', () => {
  let dominated = 0
  const samples = smallMatrices({ least: 4, most: 7, kinds: ['plain', 'signed', 'negative'] })
  const property = fc.property(samples, ({ matrix }) => {
    const [graph, n] = [graphOf(matrix), matrix.length]
    const [taken, free] = [[0], [...matrix.keys()].slice(2)]
    const dominance = new Dominance(graph, { taken, free })
    for (const v of free) {
      const found = dominance.among(Int32Array.from(free), v)
      for (const u of free.filter((other) => other !== v)) {
        expect(found.includes(u)).toBe(dominates(graph, { taken, free }, v, u))
        if (!found.includes(u)) continue
        dominated++
        for (const rest of subsetsOf(n).filter(
          (set) => set.includes(0) && ![1, u, v].some((x) => set.includes(x)),
        )) {
          expect(weightOf(matrix, [...rest, v])).toBeGreaterThanOrEqual(
            weightOf(matrix, [...rest, u]),
          )
        }
      }
    }
  })
  holds(property, 150)
  expect(dominated).toBeGreaterThan(200)
})

/** Leaves a solve nothing but a ladder. With `random`, its flights have any widths and slopes. */
function forceLadder({ order = 100, random, matrix, isEven }) {
  vi.restoreAllMocks()
  vi.spyOn(Backtracking.prototype, 'run').mockReturnValue(false)
  vi.spyOn(strategy, 'proveOptimal').mockImplementation((context) => {
    if (!context.isSettled())
      new Ladder(context, () => {}).climb({ order, limit: 100, cost: Infinity, work: 1e8 })
  })
  if (!random) return
  vi.spyOn(Ladder.prototype, 'tightPlan').mockImplementation(function () {
    const { known, reducer } = this.terrain
    const flights = []
    for (
      let size = known.length - 1;
      size > 1 && (isEven ? size > 5 : flights.length === 0 || random.next() < 0.8);
    ) {
      const slope = random.next() < 0.5 ? known[size] - known[size - 1] : oddSlope(matrix, random)
      const flight = isEven
        ? { from: size - 1, size, slope: 3 }
        : { from: Math.max(size - 1 - random.below(3), 1), size, slope }
      flights.push({ ...flight, pieces: piecesOf(reducer.reduce(flight), flight) })
      size = flight.from
    }
    return { flights, top: known.at(-1), cost: 0 }
  })
}

const ladderRuns = fc.record({
  sample: smallMatrices({ least: 8, most: 12 }),
  order: fc.constantFrom(4, 6, 100),
  isOdd: fc.boolean(),
  pins: fc.constantFrom(0, 0, 1, 2),
  patience: fc.constantFrom(Infinity, Infinity, 300, 1000),
  seed: fc.nat(),
})

test('a ladder of any flights agrees with brute force, and its certificate holds', () => {
  const counts = { ladders: 0, optimal: 0, open: 0 }
  const property = fc.property(
    ladderRuns,
    ({ sample: { matrix, noise }, order, isOdd, pins, patience, seed }) => {
      forceLadder({ order, matrix, random: isOdd && new Random(seed) })
      const [include, exclude] = [[5, 2].slice(0, pins), [3].slice(0, pins)]
      const [loaded, optima] = [load(matrix), bruteForce(matrix, { include, exclude })]
      for (let k = 4 + (seed % 2); k < matrix.length - 2; k += 2) {
        const names = { include: include.map(nameOf), exclude: exclude.map(nameOf) }
        const file = certify(loaded, { k, ...names }, { patience })
        expect(file.upperBound).toBeGreaterThanOrEqual(optima[k] - noise)
        expect(check(loaded, file).reason).toBeUndefined()
        if (file.bounds[0].argument.kind !== 'ladder') continue
        counts.ladders++
        counts[file.upperBound - optima[k] <= 1e-6 * Math.abs(optima[k]) ? 'optimal' : 'open']++
      }
    },
  )
  holds(property, Number(process.env.TEST_RUNS ?? 50))
  for (const count of Object.values(counts)) expect(count).toBeGreaterThan(3)
})

describe('a ladder of several flights', () => {
  const matrix = randomGraphMatrix(18, 0.4, 5)
  const [loaded, k] = [load(matrix), 10]
  const optimum = bruteForce(matrix)[k]
  const honestFile = () => {
    forceLadder({ random: new Random(8), matrix, isEven: true })
    return certify(loaded, { k })
  }

  test('proves the optimum', () => {
    const { upperBound, bounds } = honestFile()
    expect(upperBound).toBe(optimum)
    expect(bounds[0].argument.flights.length).toBeGreaterThan(1)
  })

  test.each([
    ['a piece is left out', ([top]) => top.pieces.pop(), /pieces lack vertices/],
    ['a slope is lowered', ([top]) => (top.slope -= 2), /pieces lack vertices/],
    ['a flight is left out', (flights) => flights.shift(), /do not lead down/],
    ['a flight leads nowhere', ([top]) => (top.from = top.size), /do not lead down/],
    ['the foot is left out', (flights) => flights.pop(), /it proves/],
    ['a piece lists a stranger', ([top]) => top.pieces[0].vertices.push(99), /no ascending list/],
  ])('fails if %s', (_, forge, reason) => {
    const file = honestFile()
    forge(file.bounds[0].argument.flights)
    expect(check(loaded, file).reason).toMatch(reason)
  })

  test('cannot be bent to prove less than the optimum', () => {
    const [honest, random] = [honestFile(), new Random(1)]
    const forgeries = [
      (flight) => (flight.slope += random.normal()),
      (flight) => (flight.slope = 1e300 * random.normal()),
      (flight) => flight.from--,
      (flight) => (flight.pieces = []),
      (flight) => flight.pieces[0]?.vertices.splice(random.below(8), 1),
      (flight) =>
        flight.pieces[0]?.steps.splice(0, Infinity, {
          argument: { kind: 'enumeration' },
          fixing: null,
          split: null,
        }),
      (flight) =>
        flight.pieces[0]?.steps.unshift({
          argument: null,
          fixing: null,
          split: 0,
          dominated: [1, 2, 3, 4, 5, 6],
        }),
    ]
    for (let run = 0; run < 300; run++) {
      const file = { ...structuredClone(honest), upperBound: optimum - 0.5 }
      file.bounds = [{ ...file.bounds[0], bound: 1e300 }]
      const { flights } = file.bounds[0].argument
      for (let count = 0; count <= run % 3; count++) {
        forgeries[random.below(forgeries.length)](flights[random.below(flights.length)])
      }
      expect(check(loaded, file).reason).toMatch(/proves a bound of|The argument/)
    }
  })
})
