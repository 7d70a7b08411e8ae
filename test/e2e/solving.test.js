import { once } from 'node:events'
import { describe, expect, test } from 'vitest'
import { WindowDriver } from '../../scripts/lib/window-driver.js'
import {
  ENDLESS,
  ENDLESS_GRAPH,
  edgesAmong,
  eventually,
  memberNames,
  photograph,
  plainEdges,
  runRow,
  samplePath,
  totalWeight,
  useScratch,
  useWindow,
  verdict,
} from './support.js'

const scratch = useScratch()
const endlessFile = scratch.write('endless.txt', ENDLESS_GRAPH)

/** The weight in the list is that of the members shown, by the file itself. */
async function expectSoundResult(app, number, file) {
  await app.settled()
  const { k, weight, bound } = await runRow(app, number)
  const names = await memberNames(app)
  expect(new Set(names).size).toBe(k)
  expect(weight).toBe(totalWeight(edgesAmong(plainEdges(file), names)))
  expect(bound).toBeGreaterThanOrEqual(weight)
}

describe('on a small graph', () => {
  const file = samplePath('les-miserables.csv')
  let app
  useWindow((driver) => (app = driver), { args: [file] })

  test('Enter solves, and the arrow keys move between runs', async () => {
    const { keyboard } = app.page
    await app.page.locator('input:focus').waitFor()
    await keyboard.type('2\n')
    await app.run(1).getByText('Proved optimal').waitFor()
    // The heaviest edge of the file joins Valjean and Cosette.
    expect(await verdict(app)).toContain('These 2 vertices hold a total weight of 31.')

    await keyboard.press('ControlOrMeta+a')
    await keyboard.type('12\n')
    await app.run(2).waitFor()
    await app.ended(2)
    await expectSoundResult(app, 2, file)
    await photograph(app, 'solved')

    await app.run(2).focus()
    await keyboard.press('ArrowDown')
    await eventually(async () => (await memberNames(app)).sort()).toEqual(['Cosette', 'Valjean'])
  })

  test.each(['0', '78', '2.5', 'ten', ''])('k = "%s" is refused, and the runs stay', async (k) => {
    await app.fill({ k })
    await app.button('Solve').click()
    await app.page.locator('input:focus[aria-invalid=true]').waitFor()
    expect(await app.page.getByRole('alert').allInnerTexts()).toEqual([
      'k must be a whole number from 1 to 77, the number of vertices.',
    ])
    expect(await app.region('Runs').locator('tbody tr').count()).toBe(2)
  })

  test('a fault in a folded setting is brought into view', async () => {
    await app.fill({ k: 5, tolerance: 2 })
    await app.page.getByText('Advanced').click()
    await app.menu('Run', 'Solve')
    await app.page.locator('input:focus[aria-invalid=true]').waitFor()
    expect(await app.page.getByRole('alert').innerText()).toMatch(/tolerance/)
    await photograph(app, 'bad-setting')
    await app.fill({ tolerance: '1e-4' })
  })

  test.each([
    ['dnn-cuts', 'triangle inequalities'],
    ['dnn', 'Y ≥ 0'],
    ['sdr', 'diag Y = y'],
    ['sdr-bar', 'diag S = e'],
    ['sdr-tilde', 'tr S = n+1'],
    ['sdr-hat', 'diag Z = e', 'SDR'],
    ['ii-sdr', '1 + zᵢ + zⱼ + Zᵢⱼ ≥ 0', 'DNN'],
  ])(
    'the %s relaxation runs, and gives its residual of %s',
    async (relaxation, constraint, twin) => {
      const number = await app.solve({ k: 10, relaxation })
      await expectSoundResult(app, number, file)
      const details = await app.region('Result').textContent()
      expect(details).toContain(`The ${relaxation.toUpperCase()} relaxation reached`)
      expect(details).toContain(`Residual of ${constraint}`)
      expect(details.match(/shares its solve with (\w+)/)?.[1]).toBe(twin)
    },
  )

  test('a model’s objective is near its bound', async () => {
    await app.page.getByText('How the bound was proved').click()
    const bound = Number((await app.region('Result').innerText()).match(/reached ([\d.]+)/)[1])
    const objective = await app.region('Last iterate').locator('dd').first().innerText()
    expect(Number(objective) / bound).toBeCloseTo(1, 2)
    await photograph(app, 'model-details')
  })

  test('nothing spills out of the smallest window', async () => {
    await app.resize(960, 640)
    await photograph(app, 'smallest')
    const spilling = await app.page.evaluate(() =>
      [document.documentElement, ...document.querySelectorAll('main > *')]
        .filter((panel) => panel.scrollWidth > panel.clientWidth)
        .map((panel) => panel.className),
    )
    expect(spilling).toEqual([])
    expect(await app.run(3).getByText('DNN').isVisible()).toBe(true)
    await app.page.getByLabel('Random seed').focus()
    expect((await app.button('Open').boundingBox()).y).toBeGreaterThan(0)
    const solve = await app.button('Solve').boundingBox()
    expect(solve.y + solve.height).toBeLessThan(await app.page.evaluate(() => innerHeight))
  })
})

describe('on a graph that takes long', () => {
  let app
  useWindow((driver) => (app = driver), { args: [endlessFile] })

  async function expectProgress(number) {
    await app.run(number).getByText('Solving').waitFor()
    const before = await runRow(app, number)
    expect(before.bound).toBeGreaterThan(before.weight)
    await eventually(async () => (await runRow(app, number)).time).not.toBe(before.time)
  }

  test('progress shows, and Stop keeps the best subgraph', async () => {
    await app.start({ k: 40, ...ENDLESS })
    await expectProgress(1)
    await app.page.getByRole('img', { name: 'Chart' }).waitFor()
    await eventually(async () => (await memberNames(app)).length).toBe(40)
    await app.region('Picture').getByText('the subgraph and its closest').waitFor()
    const live = await runRow(app, 1)
    expect(live.status).toContain('Solving')

    await app.button('Stop').click()
    await app.ended(1)
    const stopped = await runRow(app, 1)
    expect(stopped.status).toBe('Stopped')
    expect(stopped.weight).toBeGreaterThanOrEqual(live.weight)
    expect(stopped.bound).toBeLessThanOrEqual(live.bound)
    await expectSoundResult(app, 1, endlessFile)
    await photograph(app, 'stopped')
  })

  test('two runs go side by side, and each stops on its own', async () => {
    await app.start({ k: 40 })
    await app.start({ k: 60 })
    await expectProgress(2)
    await expectProgress(3)
    await photograph(app, 'solving')

    await app.button('Stop run 2').click()
    await app.ended(2)
    await expectProgress(3)
    await app.menu('Run', 'Stop')
    await app.ended(3)
    await expectSoundResult(app, 3, endlessFile)
  })

  test('the time limit ends a run', async () => {
    const number = await app.solve({ timeLimit: 0.5 })
    expect((await runRow(app, number)).status).toBe('Time limit reached')
  })

  test('another graph opens during a run, and solves', async () => {
    await expectProgress(await app.start(ENDLESS))
    await app.openSample('Karate club')
    expect(await app.solve({ k: 5, relaxation: 'auto' })).toBe(1)
    expect(await runRow(app, 1)).toMatchObject({ weight: 10, bound: 10, status: 'Proved optimal' })
  })
})

test('closing the window during a run ends the app cleanly', async () => {
  const app = await WindowDriver.launch({ args: [endlessFile] })
  try {
    await app.start({ k: 40, ...ENDLESS })
    await app.run(1).getByText('Solving').waitFor()
    const exit = once(app.process, 'exit')
    await app.app.evaluate(
      ({ BrowserWindow }) => void setImmediate(() => BrowserWindow.getAllWindows()[0].close()),
    )
    expect(await exit).toEqual([0, null])
    expect(app.problems).toEqual([])
  } finally {
    await app.close()
  }
})
