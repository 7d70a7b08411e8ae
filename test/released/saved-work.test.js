// A project and a profile as release 0.1.0 wrote them. They are opened as the window opens them.
import { cpSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { verify } from '../../out/main/library.js'
import { UserSettings } from '../../src/main/saving/user-settings'
import { readProject } from '../../src/project/project-file'
import { newFolder } from '../graph/files'
import { workbench } from '../main/workbench'
import { engine, newPath, samplePath } from '../project/support'

const here = (path) => fileURLToPath(new URL(path, import.meta.url))

const PINS = { include: ['Javert'], exclude: ['Marius'] }
/** By number: the kind, the settings, and each result's k, status, weight and bound. */
const RUNS = {
  1: ['solve', { exact: true, timeLimit: Infinity }, [[8, 'optimal', 208, 208]]],
  2: ['next-group', { timeLimit: 60 }, [[6, 'optimal', 55, 55]]],
  3: [
    'solve',
    { relaxation: 'sdr', tolerance: 1e-3, seed: 5, ...PINS },
    [[10, 'converged', 218, 232]],
  ],
  4: ['compare', { threads: 1 }, [[12, 'optimal', 324, 324]]],
  5: [
    'sweep',
    {},
    [
      [2, 'optimal', 31, 31],
      [4, 'optimal', 89, 89],
      [6, 'optimal', 141, 141],
    ],
  ],
}

/** Opening a profile may change it. */
function copiedProfile() {
  const home = newFolder()
  cpSync(here('profile'), home, { recursive: true })
  return new UserSettings(home)
}

/** The page is told all, and what today's code saves of it still gives certificates that hold. */
async function expectWhole({ page, dialogs, saver }, numbers) {
  expect(page).toMatchObject({
    graph: { fileName: 'les-miserables.csv' },
    pins: PINS,
    view: { layout: 'ring', tab: 'sweep', run: 5, k: 4 },
  })
  expect([...page.runs.keys()]).toEqual(numbers)

  const path = newPath()
  dialogs.chooseDestination.mockResolvedValue(path)
  await saver.save({ anew: true })
  const project = await readProject(path)
  const { loaded, source, runs } = project
  const figures = ({ run }) => [run.k, run.status, run.subgraph.weight, run.upperBound]
  const asked = ({ kind, method, conditions }) => [kind, { ...method, ...conditions }]
  expect(runs.map((run) => [...asked(run.question), run.outcomes.map(figures)])).toMatchObject(
    numbers.map((number) => RUNS[number]),
  )
  for (const outcome of runs.flatMap((run) => run.outcomes)) {
    const certificate = newPath('certificate.json')
    await engine.run('writeCertificate', [loaded, source.reading, outcome, certificate])
    expect(await verify(samplePath(source.fileName), certificate)).toMatchObject({
      valid: true,
      upperBound: outcome.run.upperBound,
    })
    expect(outcome.timeline.length).toBeGreaterThan(1)
  }
  return project
}

test('the project opens whole', async () => {
  const bench = workbench()
  await bench.workspace.open(here('project.thicket'))
  const [first, next, , compared, swept] = (await expectWhole(bench, [1, 2, 3, 4, 5])).runs
  expect(next.question.earlierGroups).toEqual([{ run: 1, members: first.outcomes[0].members }])
  expect(compared.outcomes[0].models).toHaveLength(7)
  expect(swept.question.sizes).toEqual([2, 4, 6])
})

test('the journal is offered and comes back whole, without its deleted run', async () => {
  const bench = workbench(copiedProfile().recoveryFolder)
  await bench.recovery.searched
  expect(bench.page.recovery).toMatchObject({ fileName: 'les-miserables.csv', runs: 3 })
  await bench.workspace.recover()
  expect(bench.page.project).toMatchObject({ name: 'novel.thicket', unsaved: true })
  await expectWhole(bench, [1, 3, 5])
})

test('the settings, the recent files and the place of the window are remembered', () => {
  const { preferences, recentFiles, placement, folder } = copiedProfile()
  expect(preferences.value).toMatchObject({
    ...{ timeLimit: '30', tolerance: '0.001', threads: '2', seed: '5' },
    ...{ sweepTimeLimit: '4', relaxation: 'sdr', layout: 'ring' },
  })
  expect(recentFiles.value).toEqual(['/graphs/novel.thicket', '/graphs/les-miserables.csv'])
  expect(placement.value).toEqual({
    bounds: { x: 40, y: 30, width: 1280, height: 800 },
    maximized: true,
  })
  expect(folder.value).toBe('/graphs')
})
