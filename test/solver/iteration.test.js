import { Matrix } from 'ml-matrix'
import { describe, expect, test } from 'vitest'
import { Eigensolver } from '../../src/solver/kernels/eigensolver'
import { Subspace } from '../../src/solver/kernels/subspace'
import { Workspace } from '../../src/solver/kernels/workspace'
import { Random } from '../../src/solver/problem/random'
import { Anderson } from '../../src/solver/relaxations/anderson'
import { SpectraplexProjector } from '../../src/solver/relaxations/spectraplex'
import { graphOf, randomGraphMatrix, symmetric } from '../support/graphs'
import { distance, fetch, store, twinSpectraplex } from '../support/matrices'
import { solveHere } from '../support/solving'

describe.each([
  ['single', 1e-4],
  ['double', 1e-7],
])('in %s precision', (precision, accuracy) => {
  /** Projects each matrix again and again, and expects the result to settle on that of ml-matrix. */
  function expectProjections(trace, ...matrices) {
    const n = matrices[0].length
    const space = new Workspace(n, 2 + Eigensolver.MATRICES + Subspace.MATRICES)
    const projector = new SpectraplexProjector(new Eigensolver(space), precision, trace)
    // A kernel that wrote past its arrays would land here.
    const fence = space.matrix('double').data
    const work = space.matrix(precision)
    for (const rows of matrices) {
      for (let step = 0; step < 120; step++) projector.project(store(work, rows))
      const expected = twinSpectraplex(rows, trace)
      expect(distance(fetch(work, n), expected) / expected.norm()).toBeLessThan(accuracy)
    }
    expect(fence.every((entry) => entry === 0)).toBe(true)
  }

  test.each([1, 2, 7, 11, 16, 17, 34, 67, 128])('the projection settles at order %i', (n) => {
    const random = new Random(n)
    const scaled = (factor) => symmetric(n, () => factor * random.normal())
    // The rank goes from low to full and back.
    expectProjections(20, scaled(1), scaled(0.001), scaled(3))
  })

  test('the projection finds an eigenvector that its vectors have no part of', () => {
    const random = new Random(1)
    const blocks = symmetric(100, (i, j) => i < 60 === j < 60 && random.normal())
    const lifted = (lift) => symmetric(100, (i, j) => blocks[i][j] + (i === j && i >= 60) * lift)
    expectProjections(10, lifted(-100), lifted(10))
  })

  test('Anderson acceleration reaches a fixed point that plain steps only creep towards', () => {
    const errorWith = (slots) => {
      const space = new Workspace(100, 20)
      const t = space.take(precision, 6000)
      const anderson = new Anderson(space, t, slots)
      for (let step = 0; step < 400; step++) {
        anderson.beforeStep()
        t.forEach((entry, at) => (t[at] += [0.5, 0.02, 0.002][at % 3] * (Math.sin(at) - entry)))
      }
      return Matrix.rowVector(Array.from(t, (entry, at) => entry - Math.sin(at)))
        .abs()
        .max()
    }
    expect(errorWith(0)).toBeCloseTo(0.998 ** 400, 3)
    expect(errorWith(5)).toBeLessThan(10 * accuracy)
  })
})

describe('a solve that follows only the leading eigenvectors', () => {
  test.each([1e-4, 1e-8])('reaches the closed form on equal cliques, to %s', (tolerance) => {
    // No 12 vertices hold more than 66 edges, and the DNN knows it.
    const graph = graphOf(symmetric(180, (i, j) => +(i !== j && i % 12 === j % 12)))
    const { relaxation } = solveHere(graph, { k: 12, relaxation: 'dnn', tolerance })
    expect(relaxation.converged).toBe(true)
    expect(relaxation.bound).toBeGreaterThanOrEqual(66)
    expect(relaxation.bound).toBeLessThan(66 * (1 + tolerance))
  })

  const WEIGHTS = {
    plain: () => 1,
    signed: (random) => random.normal(),
    'six orders of magnitude': (random) => 10 ** (6 * random.next()),
  }
  describe.each(Object.keys(WEIGHTS))('on weights that are %s', (kind) => {
    test.each(['dnn', 'sdr', 'sdr-bar', 'sdr-tilde'])('keeps the tolerance of %s', (relaxation) => {
      const random = new Random(kind.length)
      const entry = (i, j) => i !== j && random.next() < 0.1 && WEIGHTS[kind](random)
      const graph = graphOf(symmetric(140, entry))
      const [rough, fine] = [1e-3, 1e-5].map(
        (tolerance) => solveHere(graph, { k: 30, relaxation, tolerance }).relaxation,
      )
      expect(fine.converged).toBe(true)
      expect(Math.abs(rough.bound / fine.bound - 1)).toBeLessThan(1e-3)
      expect(Math.abs(fine.objective / fine.bound - 1)).toBeLessThan(1e-4)
    })
  })
})

test('acceleration does not run away while the iterate drifts at a steady residual', () => {
  // With k = 2, `sdr-bar` drifts for long.
  for (let seed = 1; seed <= 12; seed++) {
    const graph = graphOf(randomGraphMatrix(49, 0.3, seed))
    const { relaxation } = solveHere(graph, { k: 2, relaxation: 'sdr-bar' }, { patience: 3000 })
    expect(relaxation.converged).toBe(true)
  }
})

test('a closed workspace’s memory comes back as zeros, and to one workspace only', () => {
  const first = new Workspace(30, 3)
  const { buffer } = first.matrix('double').data.fill(1)
  first.close()
  const [second, third] = [0, 1].map(() => new Workspace(30, 3).matrix('double').data)
  expect([second.buffer === buffer, third.buffer === buffer]).toEqual([true, false])
  expect(new Set(second)).toEqual(new Set([0]))
})
