import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import { describe, expect, test } from 'vitest'
import { readProject } from '../../src/project/project-file'
import { save } from '../graph/files'
import { newPath, samplePath } from '../project/support'
import { CLIQUES, workbench } from './workbench'

async function withUnsavedRun() {
  const bench = workbench()
  await bench.workspace.open(save(CLIQUES, 'cliques.txt'))
  const run = await bench.solve({ k: 5 })
  const path = newPath()
  bench.dialogs.chooseDestination.mockResolvedValue(path)
  const journals = async () => {
    await bench.saver.settled()
    return readdirSync(bench.recoveryFolder).length
  }
  return { ...bench, run, path, journals }
}

test('work is unsaved just while it differs from its file', async () => {
  const { page, saver, requests, run, solve, journals } = await withUnsavedRun()
  const { graphId } = run
  expect([page.project, await journals()]).toEqual([
    { name: null, unsaved: true, saving: false },
    1,
  ])
  requests.setView(graphId, { layout: 'circle' })
  expect(await saver.save()).toBe('work.thicket')
  expect([page.project.name, await journals()]).toEqual(['work.thicket', 0])
  const steps = [
    [() => requests.setView(graphId, { layout: 'circle', tab: 'matrix' }), false],
    [() => requests.setView(graphId, { layout: 'grid' }), true],
    [() => requests.setView(graphId, { layout: 'circle' }), false],
    [() => requests.setPins(graphId, { include: [], exclude: ['a1'] }), true],
    [() => requests.setPins(graphId, { include: [], exclude: [] }), false],
    [() => requests.deleteRun(run), true],
    [() => solve({ k: 3 }), true],
    [() => requests.restoreRun(run), true],
    [() => requests.deleteRun({ graphId, number: 2 }), false],
  ]
  for (const [step, unsaved] of steps) {
    await step()
    expect(page.project.unsaved, String(step)).toBe(unsaved)
  }
  expect(await journals()).toBe(0)
})

describe('before another file opens, the user can', () => {
  const other = samplePath('karate-club.txt')

  test.each([
    ['cancel', 'cliques.txt', 1],
    ['discard', 'karate-club.txt', 0],
    ['save', 'karate-club.txt', 0],
  ])('%s', async (choice, fileName, left) => {
    const { page, workspace, dialogs, path, journals } = await withUnsavedRun()
    dialogs.askAboutUnsaved.mockResolvedValue(choice)
    await workspace.open(other)
    expect(dialogs.askAboutUnsaved.mock.calls).toEqual([['cliques.txt', false]])
    expect([page.graph.fileName, await journals()]).toEqual([fileName, left])
    expect(readdirSync(dirname(path))).toHaveLength(choice === 'save' ? 1 : 0)
  })

  test('lose nothing by a save that is cancelled or fails, or by a file that does not open', async () => {
    const { page, workspace, dialogs, path, journals } = await withUnsavedRun()
    dialogs.askAboutUnsaved.mockResolvedValue('save')
    dialogs.chooseDestination.mockResolvedValueOnce(undefined)
    await workspace.open(other)
    rmSync(dirname(path), { recursive: true })
    await workspace.open(other)
    expect(dialogs.showFailure.mock.calls).toEqual([
      ['Your work was not saved.', `Cannot write ${path}: its folder does not exist.`],
    ])
    dialogs.askAboutUnsaved.mockResolvedValue('discard')
    await workspace.open(save('not one', 'other.thicket'))
    expect(page.load).toMatchObject({ message: 'It is not a Thicket project.', hasContent: false })
    expect(page.project).toEqual({ name: null, unsaved: true, saving: false })
    expect([page.graph.fileName, await journals()]).toEqual(['cliques.txt', 1])
  })
})

test('saving on the way out keeps the best result of a live run', async () => {
  const { workspace, start, dialogs } = workbench()
  await workspace.open(samplePath('hidden-group.txt'))
  const endless = { k: 60, relaxation: 'dnn', tolerance: 1e-10, timeLimit: 600 }
  start('solve', endless)
  const path = newPath()
  dialogs.askAboutUnsaved.mockResolvedValue('save')
  dialogs.chooseDestination.mockResolvedValue(path)
  expect(await workspace.close()).toBe(true)
  const { runs } = await readProject(path)
  expect(runs).toMatchObject([{ outcomes: [{ run: { k: 60, status: 'stopped' } }] }])
})

test('a project gives the page all that it had, names no folder, and counts on', async () => {
  const { page, workspace, saver, requests, ask, run, path } = await withUnsavedRun()
  const { graphId } = run
  const source = workspace.paths.source
  await ask('compare', { k: 4 })
  await ask('sweep', {}, { sizes: [2, 3] })
  await ask('next-group', { k: 4 }, { earlierGroups: [{ run: 1, k: 5 }] })
  requests.deleteRun(run)
  requests.setPins(graphId, { include: ['b1'], exclude: ['c2'] })
  requests.setView(graphId, { layout: 'circle', run: 3, k: 3 })
  await saver.save()
  expect(readFileSync(path, 'utf8')).not.toContain(dirname(source))
  rmSync(source)

  const later = workbench()
  await later.workspace.open(path)
  expect(later.page.runs).toEqual(page.runs)
  expect(later.page).toMatchObject({
    graph: { ...page.graph, hasSource: false },
    pins: { include: ['b1'], exclude: ['c2'] },
    view: { layout: 'circle', run: 3, k: 3 },
    project: { name: 'work.thicket', unsaved: false },
  })
  expect((await later.solve({ k: 3 })).number).toBe(5)

  // Run 1 is gone, but its group is still known.
  const earlierGroups = [
    { run: 1, k: 5 },
    { run: 4, k: 4 },
  ]
  await later.ask('next-group', { k: 3 }, { earlierGroups })
  expect(later.page.run.state.result).toMatchObject({ weight: 3, exclude: { length: 9 } })
})

describe('work that a process left behind', () => {
  async function afterCrash() {
    const before = await withUnsavedRun()
    await before.saver.save()
    await before.solve({ k: 3 })
    await before.saver.settled()
    const after = workbench(before.recoveryFolder)
    await after.recovery.searched
    expect(after.page.recovery).toMatchObject({ fileName: 'cliques.txt', runs: 2 })
    return { before, ...after }
  }

  test('comes back unsaved, survives a second crash, and saves to its own project', async () => {
    const { before, workspace, saver, page } = await afterCrash()
    await workspace.recover()
    expect(page.runs).toEqual(before.page.runs)
    expect(page).toMatchObject({ recovery: null, project: { name: 'work.thicket', unsaved: true } })
    await saver.settled()
    expect(await before.journals()).toBe(1)
    await saver.save()
    await saver.settled()
    expect((await readProject(before.path)).runs).toHaveLength(2)
    expect(await before.journals()).toBe(0)
  })

  test('stays until it is discarded', async () => {
    const { before, workspace, recovery, page } = await afterCrash()
    await workspace.open(samplePath('karate-club.txt'))
    await workspace.close()
    expect(await before.journals()).toBe(1)
    await recovery.discard()
    expect([page.recovery, await before.journals()]).toEqual([null, 0])
  })
})
