import fc from 'fast-check'
import { EigenvalueDecomposition } from 'ml-matrix'
import { describe, expect, test } from 'vitest'
import { peelingOrder } from '../../src/graph/peeling'
import { largestIndices } from '../../src/graph/selection'
import { Border } from '../../src/solver/bounds/border'
import { CoreCut } from '../../src/solver/bounds/core'
import { degreeBound, heaviestEdgesBound } from '../../src/solver/bounds/counting'
import { fringeOf, peeledLoads } from '../../src/solver/bounds/peeled-loads'
import {
  boundLargestEigenvalue,
  proveEigenvaluesBelow,
} from '../../src/solver/bounds/largest-eigenvalue'
import { LoadBalancer } from '../../src/solver/bounds/loads'
import { sumOfLargest } from '../../src/solver/problem/upward'
import { provesOptimal, roundDown, weightGrid } from '../../src/solver/problem/weight-grid'
import { Eigensolver } from '../../src/solver/kernels/eigensolver'
import { Workspace } from '../../src/solver/kernels/workspace'
import { Random } from '../../src/solver/problem/random'
import { proveRowFormBound } from '../../src/solver/relaxations/row-form-dual'
import { bruteForce, graphOf, matrixOf, smallMatrices, symmetric } from '../support/graphs'

const path = (...weights) =>
  graphOf(symmetric(weights.length + 1, (i, j) => i - j === 1 && weights[j]))

describe('the unit of the weights', () => {
  test.each([
    [[1, 1, 1], 1],
    [[6, -15, 9], 3],
    [[0.5, 2, 3.25], 0.25],
    [[3e9, 5e9, 7e9], 1e9],
    [[2 ** 40 + 1, 2], 1],
  ])('of %j is exactly %s', (weights, unit) => {
    expect(weightGrid(path(...weights), 3)).toMatchObject({ unit, drift: 0 })
  })

  test.each([
    [[0.406, 0.999, 0.7], 0.001],
    [[3 * 1e-6, 7 * 1e-6, 10 * 1e-6], 1e-6],
    [[1 / 3, 1 / 2], 1 / 6],
    [[2_500_000_000.25, 300.1, 0.07], 0.01],
  ])('of %j is about %s, with a drift', (weights, unit) => {
    const grid = weightGrid(path(...weights), 3)
    expect(grid.unit / unit).toBeCloseTo(1, 12)
    expect(grid.drift).toBeGreaterThan(0)
  })

  test('counts half of each loop', () => {
    expect(weightGrid(graphOf(symmetric(3, () => 1)), 2).unit).toBe(0.5)
  })

  test('is absent from unrelated reals, and from a weight that is only nearly whole', () => {
    expect(weightGrid(path(Math.PI, Math.E, Math.SQRT2), 3).unit).toBe(0)
    expect(weightGrid(path(1, 2, 1 + 1e-11), 3).unit).toBe(0)
  })

  test('rounds a bound down, but never past a weight that can occur', () => {
    const whole = weightGrid(path(1, -1), 2)
    expect([7.999, 8, -0.2].map((bound) => roundDown(bound, whole))).toEqual([7, 8, -1])
    const tenths = { ...weightGrid(path(0.1, 0.2, 0.7), 3), constant: 0 }
    expect(roundDown(0.39, tenths)).toBeGreaterThanOrEqual(0.1 + 0.2)
    expect(roundDown(0.39, tenths)).toBeCloseTo(0.3, 14)
    expect(provesOptimal(0.1 + 0.2, 0.39, tenths)).toBe(true)
    expect(provesOptimal(0.1 + 0.2, 0.4, tenths)).toBe(false)
  })
})

describe('the eigenvalue proof', () => {
  test.each([5, 32, 150])(
    'never passes a level below λmax = n of the all-ones matrix (n = %i)',
    (n) => {
      const solver = new Eigensolver(new Workspace(n, Eigensolver.MATRICES))
      const ones = ({ data }) => (data.fill(1), 0)
      for (let ulps = -200; ulps <= 200; ulps++) {
        const level = n * (1 + ulps * Number.EPSILON)
        expect(proveEigenvaluesBelow(level, solver, ones)).toBeGreaterThanOrEqual(n)
      }
      expect(proveEigenvaluesBelow(n - 1e-9, solver, ones)).toBe(Infinity)
      expect(proveEigenvaluesBelow(NaN, solver, ones)).toBe(Infinity)
      expect(proveEigenvaluesBelow(n + 1e-9, solver, ones)).toBeCloseTo(n, 7)
    },
  )

  test.each([150, 149.9, 100, 0, -7, NaN])('is not misled by the hint %s', (estimate) => {
    const solver = new Eigensolver(new Workspace(150, Eigensolver.MATRICES))
    const { level } = boundLargestEigenvalue(solver, ({ data }) => (data.fill(1), 0), {
      estimate,
      doubt: 1e-3,
    })
    expect(level).toBeGreaterThanOrEqual(150)
    if (estimate > 149) expect(level).toBeLessThan(151)
  })

  test('any multipliers give the bound of the formula; negative slack counts as none', () => {
    const [n, k, random] = [9, 4, new Random(1)]
    const cost = symmetric(n, () => random.normal())
    const slack = symmetric(n, (i, j) => i !== j && random.normal())
    const mu = Float64Array.from(cost, () => random.normal())
    const entry = (i, j) =>
      cost[i][j] + Math.max(slack[i][j], 0) + k * mu[i] * (i === j) - (mu[i] + mu[j]) / 2
    const expected =
      k * Math.max(...new EigenvalueDecomposition(symmetric(n, entry)).realEigenvalues)

    const problem = { graph: graphOf(symmetric(n, (i, j) => 8 * cost[i][j])), k, scale: 4 }
    const dual = { mu, slack: Float64Array.from(slack.flatMap((row, i) => row.slice(0, i))) }
    const solver = new Eigensolver(new Workspace(n, Eigensolver.MATRICES))
    const { bound } = proveRowFormBound(solver, problem, dual)
    expect(bound).toBeGreaterThan(expected)
    expect(bound).toBeCloseTo(expected, 9)
    mu[3] = NaN
    expect(proveRowFormBound(solver, problem, dual).bound).toBe(Infinity)
  })
})

describe('bounds without a matrix', () => {
  const star = graphOf(symmetric(11, (i, j) => +(j === 0 && i > 0)))

  test('have their closed forms on a star', () => {
    expect(heaviestEdgesBound(star, 4)).toBeCloseTo(6, 10)
    expect(degreeBound(star, 4)).toBeCloseTo(3, 10)
    const balancer = new LoadBalancer(star)
    for (let step = 0; step < 200; step++) balancer.step()
    expect(sumOfLargest(balancer.loads(), 4)).toBeCloseTo((4 * 10) / 11, 6)
  })

  test('lose nothing by leaving the fringe unbalanced', () => {
    const random = new Random(2)
    const graph = graphOf(
      symmetric(
        300,
        (i, j) => i !== j && random.next() < (i < 40 ? 0.8 : 0.02) && 1 + random.next(),
      ),
    )
    const peeled = peelingOrder(graph)
    const fringe = fringeOf(peeled, peeledLoads(graph, peeled), 30, Infinity)
    expect(fringe).toHaveLength(260)
    const [whole, inner] = [undefined, fringe].map((left) => {
      const balancer = new LoadBalancer(graph, left)
      for (let step = 0; step < 1000; step++) balancer.step()
      return sumOfLargest(balancer.loads(), 30)
    })
    expect(inner / whole).toBeCloseTo(1, 4)
  })

  test("a core's optimum is never below the whole graph's, whatever the split", () => {
    const samples = smallMatrices({ least: 4, most: 8 })
    const property = fc.property(
      samples,
      fc.nat(30),
      fc.nat(),
      ({ matrix, noise }, steps, draw) => {
        const graph = graphOf(matrix)
        const balancer = new LoadBalancer(graph, peelingOrder(graph).subarray(0, steps % 5))
        for (let step = 0; step < steps; step++) balancer.step()
        const optima = bruteForce(matrix)
        for (let k = 1; k <= matrix.length; k++) {
          const vertices = largestIndices(balancer.loads(), 1 + (draw % matrix.length))
          const cut = new CoreCut({ graph, k, constant: 0 }, balancer, vertices)
          const expectHolds = () =>
            expect(bruteForce(matrixOf(cut.graph()))[k]).toBeGreaterThanOrEqual(
              optima[k] - 2 * noise,
            )
          expectHolds()
          if (optima[k] <= 0) continue
          const border = new Border(cut, optima[k] / k / (1 + (draw % 3)))
          border.adapt(
            cut.graph().loops.map((_, row) => ((draw + row) % 3) / 2),
            draw % 7,
          )
          expectHolds()
        }
      },
    )
    fc.assert(property, { seed: 5, numRuns: 200 })
  })

  test('a border sheds the outer loads, and not onto the rows that the solution takes', () => {
    // Each of 4 outer vertices is linked to all 8 of the core, so its load is 8 at first.
    const graph = graphOf(symmetric(12, (i, j) => +(i < 8 !== j < 8)))
    const vertices = Int32Array.from({ length: 8 }, (_, row) => row)
    const cut = new CoreCut({ graph, k: 2, constant: 0 }, new LoadBalancer(graph), vertices)
    const border = new Border(cut, 4)
    for (let step = 0; step < 20; step++)
      border.adapt(Float64Array.of(1, 0, 0, 0, 0, 0, 0, 0, 1, 0), 4)
    const loads = cut.loads()
    expect(loads.reduce((sum, load) => sum + load)).toBeCloseTo(32, 9)
    expect(loads[0]).toBeLessThan(1e-6)
    expect(Math.max(...loads.subarray(8))).toBeLessThan(4)
  })
})
