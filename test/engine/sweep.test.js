import { afterAll, expect, test } from 'vitest'
import { Engine } from '../../src/engine/engine'
import { InputError } from '../../src/graph/input-error'
import { DEFAULT_SETTINGS } from '../../src/solver/settings'
import { save } from '../graph/files'
import { bruteForce, matrixOf, randomGraphMatrix } from '../support/graphs'
import { questionOf } from '../support/questions'

const engine = new Engine(new URL('../../out/main/worker.js', import.meta.url))
afterAll(() => engine.close())

function load(vertices) {
  const matrix = randomGraphMatrix(vertices, 0.4, 1)
  const edges = matrix.flatMap((row, i) =>
    row.flatMap((on, j) => (on && j < i ? `v${i} v${j}` : [])),
  )
  return engine.load(save(edges.join('\n')))
}

async function sweep(loaded, sizes, settings, control) {
  return (await engine.answer(loaded, questionOf('sweep', settings, { sizes }), control)).outcomes
}

test('a sweep finds the optimum of each k, in order, and reports each end once', async () => {
  const loaded = await load(12)
  const updates = []
  const outcomes = await sweep(loaded, [9, 3, 6, 3, 11], DEFAULT_SETTINGS, {
    onProgress: (update) => updates.push(update),
  })
  const best = bruteForce(matrixOf(loaded.graph))
  const expected = [3, 6, 9, 11].map((k) => ({ k, weight: best[k], upperBound: best[k] }))
  expect(outcomes.map(({ run }) => ({ ...run, ...run.subgraph }))).toMatchObject(expected)
  expect(updates.at(-1).steps).toMatchObject({ done: 4, total: 4, points: expected })
  expect(updates.filter(({ outcomes }) => outcomes)).toHaveLength(4)
})

test('a sweep with pins gives what separate solves give', async () => {
  const loaded = await load(40)
  const settings = { ...DEFAULT_SETTINGS, threads: 1, include: ['v3'], exclude: ['v0', 'v7'] }
  for (const { run } of await sweep(loaded, [8, 11, 14, 17], settings)) {
    const alone = await engine.solve(loaded, { ...settings, k: run.k })
    expect(run).toMatchObject({ status: 'optimal', upperBound: alone.run.subgraph.weight })
    expect(run.subgraph.vertices).toContain('v3')
  }
})

test('Stop keeps the sizes that were begun', async () => {
  const controller = new AbortController()
  const settings = {
    ...DEFAULT_SETTINGS,
    relaxation: 'dnn',
    tolerance: 1e-10,
    timeLimit: 0.2,
    threads: 1,
  }
  const outcomes = await sweep(await load(300), [40, 50, 60, 70], settings, {
    signal: controller.signal,
    onProgress: ({ steps }) => steps.points.length === 2 && controller.abort(),
  })
  expect(outcomes.map(({ run }) => run.k)).toEqual([40, 50])
  expect(outcomes[0].run.status).toBe('time-limit')
})

test.each([[[]], [[3, 13]], [[2.5]]])('the sizes %j are refused', async (ks) => {
  await expect(sweep(await load(12), ks, DEFAULT_SETTINGS)).rejects.toThrow(InputError)
})
