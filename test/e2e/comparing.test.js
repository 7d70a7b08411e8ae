import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import {
  ENDLESS,
  ENDLESS_GRAPH,
  asNumber,
  eventually,
  memberNames,
  photograph,
  runRow,
  tableRows,
  useScratch,
  useWindow,
  verdict,
} from './support.js'

const scratch = useScratch()
let app
useWindow((driver) => (app = driver))

const MODELS = ['DNN-CUTS', 'DNN', 'II-SDR', 'SDR', 'SDR-HAT', 'SDR-BAR', 'SDR-TILDE']
const rows = () => tableRows(app, 'Bounds and times')

test('the sample P80 gives the bounds that the paper prints, in the order of theory', async () => {
  await app.page.getByRole('button', { name: 'P80' }).click()
  await app.opened('P80')
  await app.solve({}, 'Compare relaxations')
  const table = await rows()
  expect(table.map(([model]) => model)).toEqual(MODELS)
  const bounds = table.map((row) => asNumber(row[2]))
  expect(bounds[2] / 312.644).toBeCloseTo(1, 3)
  expect(bounds[3] / 318.945).toBeCloseTo(1, 3)
  expect(bounds).toEqual(bounds.toSorted((a, b) => a - b))
  expect(bounds[0]).toBeGreaterThanOrEqual(307)
  expect(table[2].slice(2)).toEqual(table[1].slice(2))
  expect(await app.region('Comparison').innerText()).toContain('They share a solve')
  expect(await runRow(app, 1)).toMatchObject({ k: 30, weight: 307 })
  expect(await memberNames(app)).toHaveLength(30)
  await photograph(app, 'comparison')
})

test('the chart keeps close bounds apart beside a far one', async () => {
  const ends = await app
    .region('Comparison')
    .locator('circle.bound')
    .evaluateAll((dots) => dots.map((dot) => dot.getBoundingClientRect().right))
  expect(ends).toHaveLength(5)
  for (let at = 1; at < ends.length; at++) expect(ends[at] - ends[at - 1]).toBeGreaterThan(12)
})

test('its exports hold the bounds shown', async () => {
  const table = await rows()
  const exported = async (format, name) => {
    await app.export('The comparison', format, scratch.path(name))
    return readFileSync(scratch.path(name), 'utf8')
  }
  const { models } = JSON.parse(await exported('JSON', 'models.json'))
  expect(models.map(({ name }) => name.toUpperCase())).toEqual(MODELS)
  models.forEach(({ bound }, at) => expect(bound / asNumber(table[at][2])).toBeCloseTo(1, 4))
  const [csv, html] = [await exported('CSV', 'models.csv'), await exported('HTML', 'models.html')]
  for (const { bound } of models) expect(csv).toContain(String(bound))
  for (const row of table) expect(html).toContain(row[2])
})

test('it stays with its run, beside the picture of its subgraph', async () => {
  await app.menu('View', 'Network')
  await app.region('Picture').getByText('Showing 80 vertices').waitFor()
  await app.solve({ k: 4 })
  expect(await app.page.getByRole('radio', { name: 'Comparison' }).count()).toBe(0)
  await app.run(1).click()
  await eventually(rows).toHaveLength(MODELS.length)
  await app.resize(960, 640)
  await photograph(app, 'comparison-smallest')
  await app.resize(1280, 860)
})

test('a long comparison shows its bounds as they come, and Stop keeps them', async () => {
  await app.open(scratch.write('endless.txt', ENDLESS_GRAPH))
  await app.fill({ k: 40, ...ENDLESS })
  await app.page.getByRole('checkbox', { name: 'Prove optimal' }).check()
  await app.menu('Run', 'Compare Relaxations')
  await app.page.getByText('of at most 3,600 seconds').waitFor()
  // On a machine with few cores the models take turns, so any of them may be the first.
  const unconverged = async () => (await rows()).find(([model]) => model.endsWith(' *'))
  await eventually(unconverged).toBeDefined()
  expect(await verdict(app)).toContain('Comparing')
  await eventually(() => memberNames(app)).toHaveLength(40)
  await photograph(app, 'comparing')
  const least = async () => Math.min(...(await rows()).map((row) => asNumber(row[2])))
  const live = await least()

  await app.button('Stop comparing').click()
  await app.ended(1)
  expect((await runRow(app, 1)).status).toBe('Stopped')
  expect(await least()).toBeLessThanOrEqual(live)
  expect(await app.region('Comparison').innerText()).toContain('Ended before convergence')
})
