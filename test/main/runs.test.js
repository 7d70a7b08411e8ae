import { expect, test, vi } from 'vitest'
import { save } from '../graph/files'
import { engine, samplePath, settingsFor } from '../project/support'
import { WAIT_MS } from '../support/patience'
import { questionOf } from '../support/questions'
import { CLIQUES, workbench } from './workbench'

async function onCliques() {
  const bench = workbench()
  await bench.workspace.open(save(CLIQUES))
  const members = async (run) => (await bench.requests.members(run)).map(({ name }) => name).sort()
  return { ...bench, members }
}

test('next groups avoid all before them, even deleted ones, and are drawn together', async () => {
  const { page, requests, solve, start, ask, members } = await onCliques()
  const pinned = { include: ['a4'], exclude: ['near'] }
  const first = await solve({ k: 5, ...pinned })
  const groups = [5, 4, 3].map((k, at) => ({ run: at + 1, k }))
  const after = (count) => ({ earlierGroups: groups.slice(0, count) })
  const second = await ask('next-group', { k: 4, ...pinned }, after(1))
  requests.deleteRun(first)
  const third = await ask('next-group', { k: 3 }, after(2))
  expect(await members(second)).toEqual(['b1', 'b2', 'b3', 'b4'])
  expect(await members(third)).toEqual(['c1', 'c2', 'c3'])
  expect(page.runs.get(2).question.conditions).toMatchObject({ include: [], exclude: ['near'] })
  expect(page.runs.get(3).question.earlierGroups.map(({ run }) => run)).toEqual([1, 2])
  expect(page.runs.get(3).state.result.exclude).toHaveLength(9)

  const subject = { graphId: third.graphId, run: 3 }
  const { vertices } = await requests.picture(subject)
  expect(vertices).toHaveLength(13)
  for (const { name, group } of vertices) expect(group).toBe({ a: 0, b: 1, c: 2 }[name[0]])
  const [{ id }] = await requests.findVertices(subject, 'B3')
  const revealed = await requests.revealVertex(subject, [], id)
  expect(revealed.vertices).toMatchObject([{ name: 'b3', group: 1 }])

  const exact = settingsFor({ k: 3, exact: true, timeLimit: Infinity })
  expect(await members(await ask('next-group', exact, after(2)))).toEqual(await members(third))
  expect(() => start('next-group', { k: 2 }, after(3))).toThrow('leave 1 vertices')
})

test('a sweep has a step for each k, and each can be explored', async () => {
  const { page, requests, start, ask, members } = await onCliques()
  const sweep = await ask('sweep', {}, { sizes: [6, 2, 5, 2] })
  const { question, state } = page.runs.get(1)
  expect(question.sizes).toEqual([2, 5, 6])
  expect(state.steps.map(({ result }) => result.weight)).toEqual([1, 10, 13])
  expect(page.progress.progress.steps).toMatchObject({ done: 3, total: 3 })
  const [five, six] = [5, 6].map((k) => ({ ...sweep, k }))
  expect(await members(five)).toEqual(['a1', 'a2', 'a3', 'a4', 'a5'])
  expect((await requests.nearMisses(five))[0]).toMatchObject({ name: 'near', loss: 1 })
  expect(requests.compareRuns(five, six)).toMatchObject({
    shared: { count: 5 },
    onlyA: { count: 0, names: [] },
    onlyB: { count: 1, names: ['near'] },
  })
  await expect(requests.members({ ...sweep, k: 3 })).rejects.toThrow('no result for k = 3')
  expect(() => start('sweep', {}, { sizes: [2, 14] })).toThrow('from 1 to 13')
})

test('a sweep that fails keeps the sizes that it had finished', async () => {
  const { page, ask } = await onCliques()
  vi.spyOn(console, 'error').mockImplementationOnce(() => {})
  const solve = engine.solve.bind(engine)
  vi.spyOn(engine, 'solve')
    .mockImplementationOnce(solve)
    .mockRejectedValueOnce(new Error('out of memory'))
  await ask('sweep', {}, { sizes: [3, 4] })
  engine.solve.mockRestore()
  expect(page.runs.get(1).state.steps).toMatchObject([
    { result: { k: 3, weight: 3, notes: [expect.stringContaining('out of memory')] } },
  ])
})

test('the relaxation’s y of all the vertices adds up to k', async () => {
  const { page, workspace, requests, solve } = workbench()
  await workspace.open(samplePath('karate-club.txt'))
  const run = await solve({ k: 6, relaxation: 'dnn' })
  const shares = new Map()
  for (let digit = 0; digit < 10; digit++) {
    const rows = await requests.findVertices({ graphId: page.graph.id, run: 1 }, String(digit))
    for (const { name, share } of rows) shares.set(name, share)
  }
  expect(shares.size).toBe(34)
  expect([...shares.values()].reduce((sum, share) => sum + share)).toBeCloseTo(6, 1)
  for (const { name, share } of await requests.members(run)) expect(share).toBe(shares.get(name))
})

test('a live run that is deleted stops, stays away, and can be restored', async () => {
  const { page, workspace, requests, start, solve } = workbench()
  await workspace.open(samplePath('hidden-group.txt'))
  const graphId = page.graph.id
  const endless = { k: 60, relaxation: 'dnn', tolerance: 1e-10, timeLimit: 600 }
  start('solve', endless)
  requests.deleteRun({ graphId, number: 1 })
  const { runs } = workspace.sessionOf(graphId)
  await vi.waitUntil(() => runs.findOutcome(1), { timeout: WAIT_MS })
  await solve({ k: 2 })
  expect([...page.runs.keys()]).toEqual([2])
  requests.restoreRun({ graphId, number: 1 })
  expect(page.runs.get(1).state.result).toMatchObject({ k: 60, status: 'stopped' })
})

test('requests about what does not exist are refused', async () => {
  const { page, requests, solve } = await onCliques()
  const run = await solve({ k: 2 })
  const subject = { graphId: page.graph.id }
  await expect(requests.revealVertex(subject, [], 13)).rejects.toThrow('no such vertex')
  await expect(requests.expandPicture(subject, [13], 0)).rejects.toThrow('no such vertex')
  expect(() => requests.restoreRun({ ...run, number: 2 })).toThrow('There is no run 2.')
  expect(() => requests.compareRuns(run, { ...run, graphId: 7 })).toThrow('no longer open')
})

test('a comparison leaves out the exact search that the form asks for', async () => {
  const { page, ask, workspace } = workbench()
  await workspace.open(samplePath('les-miserables.csv'))
  const exact = settingsFor({ k: 10, exact: true, timeLimit: Infinity })
  await ask('compare', exact)
  expect(page.run.question.method).toMatchObject({ exact: false, timeLimit: 60 })

  // The DNN leaves a gap here, which its solve would go on to close.
  const solve = vi.spyOn(engine, 'solve')
  await engine.answer(workspace.sessionOf(page.graph.id).loaded, questionOf('compare', exact))
  const runs = solve.mock.settledResults.map(({ value }) => value.run)
  solve.mockRestore()
  const dnn = runs.find(({ relaxation }) => relaxation.name === 'dnn')
  expect(dnn).toMatchObject({ status: 'converged', tree: null })
})
