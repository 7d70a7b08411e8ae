import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { Engine } from '../../src/engine/engine'
import { InputError } from '../../src/graph/input-error'
import { MODEL_NAMES } from '../../src/solver/models/registry'
import { Random } from '../../src/solver/problem/random'
import { DEFAULT_SETTINGS } from '../../src/solver/settings'
import { questionOf } from '../support/questions'

const WORKER = new URL('../../out/main/worker.js', import.meta.url)
const PLANTED = 30
const folder = mkdtempSync(join(tmpdir(), 'thicket-engine-'))
const engine = new Engine(WORKER)
/** On a busy machine, the usual time limit could end a solve that a test expects to converge. */
const settings = (changes) => ({ ...DEFAULT_SETTINGS, timeLimit: 600, ...changes })
/** Never converges within a test. */
const endless = (k) => settings({ k, relaxation: 'dnn', tolerance: 1e-10 })

/** Random edges, and a clique on the vertices v0, v7, v14, … if `clique` is given. */
function writeGraph(name, vertices, edges, clique = 0) {
  const random = new Random(vertices)
  const pair = () => `v${random.below(vertices)} v${random.below(vertices)}`
  const lines = Array.from({ length: edges }, pair)
  for (let i = 0; i < clique; i++) for (let j = 0; j < i; j++) lines.push(`v${7 * i} v${7 * j}`)
  writeFileSync(join(folder, name), lines.join('\n'))
  return join(folder, name)
}

let small, medium, large
beforeAll(async () => {
  small = await engine.load(writeGraph('small.txt', 60, 600))
  medium = await engine.load(writeGraph('medium.txt', 700, 20_000))
  large = await engine.load(writeGraph('large.txt', 50_000, 200_000, PLANTED))
})
afterAll(async () => {
  await engine.close()
  rmSync(folder, { recursive: true })
})

/** A solve that stops itself once `isTime` accepts its progress. */
function solveUntil(loaded, chosen, isTime) {
  const controller = new AbortController()
  const onProgress = (progress) => isTime(progress) && controller.abort()
  return engine.solve(loaded, chosen, { signal: controller.signal, onProgress })
}

test('Stop keeps the best result, and the next solve runs', async () => {
  const seen = []
  const { run, timeline } = await solveUntil(medium, endless(40), (progress) => {
    seen.push(progress)
    return progress.relaxation !== null
  })
  expect(run.status).toBe('stopped')
  expect(run.relaxation.converged).toBe(false)
  expect(run.subgraph.vertices).toHaveLength(40)
  expect(run.subgraph.weight).toBeGreaterThanOrEqual(seen.at(-1).weight)
  expect(run.upperBound).toBeLessThanOrEqual(seen.at(-1).upperBound)
  expect(run.upperBound).toBeGreaterThan(run.subgraph.weight)
  expect(timeline.at(-1)).toMatchObject({ weight: run.subgraph.weight, upperBound: run.upperBound })

  const next = await engine.solve(small, settings({ k: 12, relaxation: 'dnn' }))
  expect(next.run.relaxation).toMatchObject({ name: 'dnn', converged: true, order: 60 })
})

test('a solve that is stopped before it starts, or has no time, still answers', async () => {
  const stopped = await engine.solve(medium, endless(40), { signal: AbortSignal.abort() })
  const late = await engine.solve(medium, { ...endless(40), timeLimit: 1e-6 })
  expect([stopped.run.status, late.run.status]).toEqual(['stopped', 'time-limit'])
  for (const { run } of [stopped, late]) {
    expect(run.subgraph.vertices).toHaveLength(40)
    expect(run.upperBound).toBeGreaterThan(run.subgraph.weight)
    expect(run.upperBound).toBeLessThanOrEqual((40 * 39) / 2)
  }
})

test('solves run side by side, and short jobs do not wait for them', async () => {
  const controller = new AbortController()
  const { signal } = controller
  const long = [30, 40, 50].map((k) => engine.solve(medium, endless(k), { signal }))
  const { members } = await engine.solve(small, settings({ k: 5 }))
  const picture = await engine.run('subgraphPicture', [small, members, 20])
  expect(picture.vertices.map(({ member }) => member).lastIndexOf(true)).toBe(4)
  expect(picture).toMatchObject({ totalVertices: 60, totalMembers: 5, vertices: { length: 20 } })
  controller.abort()
  const runs = (await Promise.all(long)).map(({ run }) => [run.k, run.status])
  expect(runs).toEqual([30, 40, 50].map((k) => [k, 'stopped']))
})

test('a relaxation that threads share gives the same bits', async () => {
  const chosen = (threads) => settings({ k: 60, relaxation: 'dnn', tolerance: 1e-2, threads })
  const outcomes = await Promise.all(
    [1, 2, 8].map((threads) => engine.solve(medium, chosen(threads))),
  )
  const [alone, ...shared] = outcomes.map(({ run }) => run)
  expect(alone.relaxation).toMatchObject({ converged: true, order: 700 })
  for (const run of shared) expect(run).toMatchObject({ relaxation: alone.relaxation, notes: [] })
})

test('a one-thread run is repeatable', async () => {
  const chosen = settings({ k: 15, threads: 1, seed: 7 })
  const [first, second] = [await engine.solve(small, chosen), await engine.solve(small, chosen)]
  expect({ ...first.run, seconds: 0 }).toEqual({ ...second.run, seconds: 0 })
})

test('a planted clique is found and proved in a graph too large for a matrix', async () => {
  const { run } = await engine.solve(large, settings({ k: PLANTED }))
  expect(run).toMatchObject({
    status: 'optimal',
    gap: 0,
    upperBound: 435,
    subgraph: { weight: 435 },
  })
  const planted = Array.from({ length: PLANTED }, (_, index) => `v${7 * index}`)
  expect(run.subgraph.vertices.toSorted()).toEqual(planted.sort())
})

test('a k too large for any matrix gets a bound from loads, and a note', async () => {
  const chosen = settings({ k: 5000, relaxation: 'dnn', threads: 1 })
  let balanced = false
  const { run } = await solveUntil(large, chosen, ({ phase }) => {
    balanced ||= phase === 'balancing'
    return balanced && phase === 'searching'
  })
  expect(run).toMatchObject({ relaxation: null, proof: 'loads' })
  expect(run.notes).toEqual([expect.stringContaining('No relaxation was run')])
})

test('bad input is refused as such, from any thread', async () => {
  await expect(engine.load(join(folder, 'missing.txt'))).rejects.toThrow(InputError)
  for (const k of [0, 61, 2.5, NaN]) {
    await expect(engine.solve(small, settings({ k }))).rejects.toThrow(/from 1 to 60/)
  }
})

test('a load can be cancelled', async () => {
  const controller = new AbortController()
  const loading = engine.load(join(folder, 'large.txt'), {}, { signal: controller.signal })
  controller.abort(new Error('cancelled'))
  await expect(loading).rejects.toThrow('cancelled')
})

test('closing the engine during a solve gives its best result', async () => {
  const own = new Engine(WORKER)
  let closing
  const onProgress = () => (closing ??= own.close())
  const { run } = await own.solve(medium, endless(40), { onProgress })
  await closing
  expect(run).toMatchObject({ status: 'stopped', notes: [] })
})

test('an exact run proves the same optimum on one thread and on several, with a tree that holds', async () => {
  const path = writeGraph('branching.txt', 90, 2500)
  const loaded = await engine.load(path)
  const outcomes = []
  for (const threads of [1, 2, 3]) {
    const outcome = await engine.solve(loaded, settings({ k: 22, exact: true, threads }))
    expect(outcome.run).toMatchObject({ status: 'optimal', proof: 'branching', notes: [] })
    expect(outcome.run.tree.nodes).toBeGreaterThan(1)
    const certificate = join(folder, 'tree.json')
    await engine.run('writeCertificate', [loaded, {}, outcome, certificate])
    const verification = await engine.run('verify', [path, certificate])
    expect(verification).toMatchObject({ valid: true, upperBound: outcome.run.subgraph.weight })
    outcomes.push(outcome.run.upperBound)
  }
  expect(new Set(outcomes).size).toBe(1)
})

test('a comparison has every model in order, and shared solves agree exactly', async () => {
  const [outcome] = (await engine.answer(small, questionOf('compare', settings({ k: 15 }))))
    .outcomes
  const { models } = outcome
  expect(models.map(({ name }) => name)).toEqual(MODEL_NAMES)
  expect(models.every(({ converged }) => converged)).toBe(true)
  const { bound, iterations, seconds } = models[1]
  expect(models[2]).toMatchObject({ bound, iterations, seconds, sharesSolveWith: 'dnn' })
  const bounds = [
    outcome.run.subgraph.weight,
    outcome.run.upperBound,
    ...models.map((m) => m.bound),
  ]
  expect(bounds).toEqual(bounds.toSorted((a, b) => a - b))

  const certificate = join(folder, 'small.json')
  await engine.run('writeCertificate', [small, {}, outcome, certificate])
  const verification = await engine.run('verify', [join(folder, 'small.txt'), certificate])
  expect(verification).toMatchObject({ valid: true, k: 15, upperBound: outcome.run.upperBound })
  expect((await engine.run('verify', [join(folder, 'medium.txt'), certificate])).valid).toBe(false)
})

test('a stopped comparison and a stopped rerun of the paper keep what they have', async () => {
  const comparing = new AbortController()
  const { outcomes } = await engine.answer(medium, questionOf('compare', endless(40)), {
    signal: comparing.signal,
    onProgress: () => comparing.abort(),
  })
  expect(outcomes[0].run).toMatchObject({
    status: 'stopped',
    subgraph: { vertices: { length: 40 } },
  })

  const rerunning = new AbortController()
  const onProgress = ({ done }) => done >= 2 && rerunning.abort()
  const { instances, complete } = await engine.paper({ signal: rerunning.signal, onProgress })
  expect(complete).toBe(false)
  expect(instances.length).toBeGreaterThanOrEqual(2)
})
