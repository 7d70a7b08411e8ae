import fc from 'fast-check'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { readGraph } from '../../src/read/read-graph'
import { Backtracking, searchMargin } from '../../src/solver/exact/backtracking'
import { TailingOff } from '../../src/solver/exact/tailing-off'
import { backtrack } from '../../src/solver/strategy/search-downwards'
import { generateInstance, PAPER_INSTANCES } from '../../src/solver/paper/instances'
import { Random } from '../../src/solver/problem/random'
import { RowFormAdmm } from '../../src/solver/relaxations/row-form-admm'
import { Ladder } from '../../src/solver/strategy/climb'
import { certify, check, load, nameOf } from '../support/certifying'
import { bruteForce, graphOf, randomGraphMatrix, smallMatrices, weightOf } from '../support/graphs'
import { hasSharedData, sharedData, sharedTable } from '../support/shared'
import { solveHere } from '../support/solving'

const holds = (property, numRuns) =>
  fc.assert(property, { seed: Number(process.env.TEST_SEED ?? 7), numRuns, endOnFailure: true })

/** Leaves all to the tree, and divides each case after `iterations`: small graphs then have trees too. */
function forceBranching(iterations) {
  vi.restoreAllMocks()
  if (iterations === undefined) return
  vi.spyOn(Backtracking.prototype, 'run').mockReturnValue(false)
  vi.spyOn(TailingOff.prototype, 'isHopeless').mockImplementation(
    (at) => at.iterations >= iterations,
  )
}
afterEach(() => forceBranching(undefined))

test('backtracking from any ceiling finds the optimum', () => {
  const property = fc.property(smallMatrices({ least: 3, most: 13 }), ({ matrix, noise }) => {
    const [graph, optima] = [graphOf(matrix), bruteForce(matrix)]
    for (let k = 1; k <= matrix.length; k++) {
      let ceiling = optima[k] - 1e4 * (k % 3) ** 9 - 1e-3
      const isDone = new Backtracking(graph, k).run({
        ceiling: () => ceiling,
        found: (members, weight) => {
          expect(new Set(members).size).toBe(k)
          expect(Math.abs(weight - weightOf(matrix, members))).toBeLessThanOrEqual(noise)
          ceiling = weight
        },
        isSpent: () => false,
      })
      expect(isDone).toBe(true)
      expect(Math.abs(ceiling - optima[k])).toBeLessThanOrEqual(searchMargin(graph, k) + noise)
    }
  })
  holds(property, 150)
})

test('backtracking under a goal that falls proves only the highest one', () => {
  const matrix = randomGraphMatrix(14, 0.5, 2)
  const optimum = bruteForce(matrix)[6]
  const context = { ceiling: 0.9, incumbentWeight: 0, isSettled: () => false }
  const goals = [optimum + 0.5]
  let best = 0
  const goal = {
    bound: () => goals.pop() ?? best + 0.5,
    offer: (members) => (best = weightOf(matrix, members)),
    allowance: Infinity,
  }
  const { bound } = backtrack(context, { graph: graphOf(matrix), k: 6, constant: 0 }, goal)
  expect(bound).toBeCloseTo(optimum + 0.5, 6)
  expect(best).toBe(0)
})

test('the bounds for a vertex being taken or left out hold, and many are below the optimum', () => {
  let useful = 0
  const samples = smallMatrices({ least: 6, most: 10 })
  const property = fc.property(samples, fc.nat(), ({ matrix, noise }, draw) => {
    const k = 3 + (draw % (matrix.length - 4))
    const solver = new RowFormAdmm(graphOf(matrix), k, { nonnegative: true, withCuts: true })
    for (let step = 0; step <= draw % 8; step++) solver.advance(() => false)
    const { level } = solver.prove().dual
    const { ifTaken, ifLeft } = solver.proveConditionally(level + 10 ** -(draw % 5))
    const optimum = bruteForce(matrix)[k]
    for (const v of matrix.keys()) {
      expect(ifTaken[v]).toBeGreaterThanOrEqual(bruteForce(matrix, { include: [v] })[k] - noise)
      expect(ifLeft[v]).toBeGreaterThanOrEqual(bruteForce(matrix, { exclude: [v] })[k] - noise)
      useful += Math.min(ifTaken[v], ifLeft[v]) < optimum
    }
  })
  holds(property, 100)
  expect(useful).toBeGreaterThan(100)
})

test('an exact run agrees with brute force, and its certificate holds', () => {
  const seen = new Set()
  const runs = fc.record({
    sample: smallMatrices({ least: 8, most: 13 }),
    relaxation: fc.constantFrom('auto', 'auto', 'sdr'),
    largestOrder: fc.constantFrom(undefined, undefined, 10),
    iterations: fc.constantFrom(undefined, 1, 1, 20, 100),
    pins: fc.constantFrom(0, 0, 1, 2),
  })
  const property = fc.property(
    runs,
    ({ sample: { matrix, noise }, relaxation, pins, iterations, ...limits }) => {
      forceBranching(iterations)
      const [include, exclude] = [[5, 2].slice(0, pins), [3].slice(0, pins)]
      const [loaded, optima] = [load(matrix), bruteForce(matrix, { include, exclude })]
      for (let k = 3; k < matrix.length; k += 2) {
        const names = { include: include.map(nameOf), exclude: exclude.map(nameOf) }
        const file = certify(loaded, { k, relaxation, exact: true, ...names }, limits)
        expect(check(loaded, file).reason).toBeUndefined()
        const allowed = noise + (file.unit ? file.unit / 100 : 1e-6 * Math.abs(optima[k]))
        expect(file.upperBound).toBeGreaterThanOrEqual(optima[k] - noise)
        // A core alone cannot always close the gap.
        if (!(limits.largestOrder && iterations)) {
          expect(file.upperBound - file.subgraph.weight).toBeLessThanOrEqual(allowed)
        }
        const { kind, core, steps = [] } = file.bounds[0].argument
        seen.add(core && kind === 'branching' ? 'core' : kind)
        for (const { argument, fixing, split } of steps) {
          seen.add(
            argument?.kind ?? (fixing ? `fixing${split === null ? '' : ' and split'}` : 'split'),
          )
        }
      }
    },
  )
  holds(property, 80)
  expect([...seen]).toEqual(
    expect.arrayContaining([
      'search',
      'branching',
      'core',
      'dual',
      'split',
      'fixing',
      'fixing and split',
    ]),
  )
})

test('a core that is too small for the heavy vertices proves more than the loads, and its certificate holds', () => {
  const loaded = load(randomGraphMatrix(150, 0.2, 1))
  forceBranching(1)
  vi.spyOn(Ladder.prototype, 'climb').mockReturnValue()
  const file = certify(loaded, { k: 25 }, { largestOrder: 145, patience: 5e3 })
  expect(check(loaded, file).reason).toBeUndefined()
  expect(file.bounds[0].argument.core.vertices).toHaveLength(120)
  // Each of the 30 outer vertices has a load of about 27 with all its edges, and of 15 when balanced.
  expect(file.upperBound).toBeLessThan(25 * 10)
})

test('a search cannot be claimed under a ceiling below the optimum', () => {
  const loaded = load(randomGraphMatrix(40, 0.2, 3))
  const file = certify(loaded, { k: 5, exact: true })
  const { argument } = file.bounds[0]
  expect(argument.kind).toBe('search')
  argument.ceiling = file.upperBound - 0.5
  file.upperBound -= 1

  expect(check(loaded, file).reason).toMatch(/proves a bound of|The argument/)
})

describe('a tree of many cases', () => {
  const matrix = randomGraphMatrix(60, 0.5, 3)
  const loaded = load(matrix)
  const settings = { k: 15, exact: true }

  const optimum = solveHere(loaded.graph, settings).weight
  beforeEach(() => forceBranching(10))

  test('gives a bound that holds and falls, wherever it is stopped', () => {
    const files = [600, 1500, 3000, 6000, Infinity].map((patience) =>
      certify(loaded, settings, { patience }),
    )
    for (const file of files) expect(check(loaded, file).reason).toBeUndefined()
    const bounds = files.map(({ upperBound }) => upperBound)
    expect(bounds).toEqual(bounds.toSorted((a, b) => b - a))
    expect(bounds.at(-1)).toBe(optimum)
    expect(
      files.filter((file) => file.bounds[0].argument.steps && file.upperBound > optimum),
    ).not.toEqual([])
  })

  test('keeps few cases open when they have no room', () => {
    const [free, tight] = [1e9, 1].map((waitingBytes) =>
      solveHere(loaded.graph, settings, { treeLimits: { waitingBytes, proofBytes: 1e9 } }),
    )
    expect(tight.upperBound).toBe(optimum)
    expect(tight.mostOpen).toBeLessThan(Math.min(matrix.length, free.mostOpen))
  })

  test('closes all the same when its proof has no room, and certifies what it kept', () => {
    const limits = { treeLimits: { waitingBytes: 1e9, proofBytes: 5e4 } }
    expect(solveHere(loaded.graph, settings, limits).isOptimal).toBe(true)
    const file = certify(loaded, settings, limits)
    expect(file.upperBound).toBeGreaterThan(optimum)
    expect(check(loaded, file).reason).toBeUndefined()
  })

  test('cannot be bent to prove less than the optimum', () => {
    const honest = certify(loaded, settings)
    const random = new Random(1)
    const forgeries = [
      (steps, at) => steps.splice(at, 1),
      (steps, at) => steps.splice(at),
      (steps, at) => (steps[at].split = random.below(60)),
      (steps, at) => steps[at].fixing?.left.push(random.below(50)),
      (steps, at) => steps[at].fixing?.taken.push(random.below(50)),
      (steps, at) => (steps[at].argument = { kind: 'enumeration' }),

      (steps) => steps.splice(0, Infinity, { argument: null, fixing: null, split: null }),
    ]
    for (const forge of [...forgeries, ...forgeries]) {
      const file = { ...structuredClone(honest), upperBound: optimum - 1 }
      const { steps } = file.bounds[0].argument
      forge(steps, random.below(steps.length))
      expect(check(loaded, file).reason).toMatch(/proves a bound of|The argument/)
    }
  })
})

describe.skipIf(!hasSharedData)('on the reference data, an exact run proves', () => {
  const expectProved = (graph, k, optimum, label) => {
    const state = solveHere(graph, { k, exact: true })
    expect(state.isOptimal, label).toBe(true)
    expect(state.weight, label).toBeCloseTo(optimum, 5)
  }

  test('the optimum of all 104 instances of the paper', () => {
    const rows = sharedTable('paper/values.tsv')
    PAPER_INSTANCES.forEach((instance, index) => {
      expectProved(generateInstance(instance), instance.k, +rows[index].optimum, instance.name)
    })
  })

  test('the k-cluster optima on 40 vertices', async () => {
    const rows = sharedTable('kcluster/optima.tsv').filter(({ n }) => n === '40')
    expect(rows.length).toBeGreaterThan(0)
    for (const row of rows) {
      const { graph } = await readGraph(sharedData(`kcluster/${row.graph}`), {})
      expectProved(graph, +row.k, +row.optimum, row.graph)
    }
  })
})
