import { expect, test } from 'vitest'
import { PATIENCE_MS } from '../support/patience.js'
import { plantedGroup } from '../../scripts/lib/random-graphs.js'
import {
  ENDLESS,
  ENDLESS_GRAPH,
  eventually,
  photograph,
  runRow,
  slowFile,
  useScratch,
  useWindow,
} from './support.js'
import { memoryOf, threadsOf } from './threads.js'

const ROUNDS = Number(process.env.TEST_ROUNDS ?? 2)
const WARM_ROUNDS = Math.ceil(ROUNDS / 3)
/** The heaps hold compiled code too, which grows for the first dozen rounds. */
const ALLOWED_BYTES = { heap: WARM_ROUNDS > 12 ? 1e6 : 2e6, buffers: 50_000 }

const scratch = useScratch()
const SMALL = scratch.write(
  'small.txt',
  plantedGroup({ vertices: 100, density: 0.1, seed: 1 }).join('\n'),
)
let app
useWindow((driver) => (app = driver))

async function close() {
  await app.menu('File', 'Close')
  await app.page.getByRole('form', { name: 'Solve' }).waitFor({ state: 'detached' })
}

async function rounds(count) {
  for (let round = 0; round < count; round++) {
    await app.open(SMALL)
    await app.solve({ k: 12, relaxation: 'dnn' })
    await close()
  }
}

/** Workers come and go, so the largest stands for them. Their pages are resident in `main`. */
async function measure() {
  const { main, workers, page } = await threadsOf(app)
  const inWorkers = await Promise.all(workers.map(memoryOf))
  const most = (part) => Math.max(0, ...inWorkers.map((memory) => memory[part]))
  const [inMain, inPage] = await Promise.all([main, page].map(memoryOf))
  const { nodes, jsEventListeners: listeners } = await page('Memory.getDOMCounters')
  const metrics = await app.app.evaluate((electron) => electron.app.getAppMetrics())
  const resident = (kind) => 1024 * metrics.find(({ type }) => type === kind).memory.workingSetSize
  return {
    main: { ...inMain, resident: resident('Browser') },
    worker: { heap: most('heap'), buffers: most('buffers'), shared: most('shared') },
    page: { ...inPage, resident: resident('Tab'), nodes, listeners },
  }
}

test(
  `${ROUNDS} rounds of opening, solving and closing do not grow memory`,
  { timeout: PATIENCE_MS + ROUNDS * 20_000 },
  async () => {
    // The measure would see one graph that stayed.
    await app.open(SMALL)
    expect((await memoryOf((await threadsOf(app)).main)).shared).toBeGreaterThan(10_000)
    await close()
    await rounds(WARM_ROUNDS)
    const before = await measure()
    await rounds(ROUNDS)
    const after = await measure()
    if (process.env.TEST_ROUNDS) console.log({ before, after })
    expect(before.worker.heap).toBeGreaterThan(0)
    for (const [place, now] of Object.entries(after)) {
      for (const [part, allowed] of Object.entries(ALLOWED_BYTES)) {
        expect(now[part] - before[place][part], `${part} of ${place}`).toBeLessThan(allowed)
      }
      // The pool has a few bytes for each thread. One such graph has over 10,000.
      expect(now.shared, `shared memory of ${place}`).toBeLessThan(1000)
    }
    expect(after.page.nodes).toBeLessThanOrEqual(before.page.nodes)
    expect(after.page.listeners).toBeLessThanOrEqual(before.page.listeners)
  },
)

const DEATH = 'a computing thread ended unexpectedly'

async function endWorkers() {
  const { workers } = await threadsOf(app)
  const expression = 'process.exit(1)'
  await Promise.all(workers.map((send) => send('Runtime.evaluate', { expression })))
}

test('a load whose worker dies says so', async () => {
  await app.chooseFile(scratch.write('slow.txt.gz', slowFile()))
  await eventually(() => app.page.getByRole('progressbar').getAttribute('value')).toMatch(/[1-9]/)
  await endWorkers()
  // The main process logs its own faults in full.
  const failure = app.page.getByRole('alertdialog')
  expect(await failure.innerText()).toContain(DEATH)
  await eventually(() => app.problems).toEqual([expect.stringContaining(DEATH)])
  app.problems.length = 0
  await photograph(app, 'dead-reader')
  await app.page.keyboard.press('Escape')
})

test('a solve whose workers die keeps its best result, and the next one works', async () => {
  await app.app.evaluate(({ BrowserWindow }) => {
    BrowserWindow.getAllWindows()[0].setProgressBar = (shown) => (globalThis.taskBar = shown)
  })
  const taskBar = () => app.app.evaluate(() => globalThis.taskBar)
  await app.open(scratch.write('random.txt', ENDLESS_GRAPH))
  // Beside a solve, forces are slow to settle.
  await app.page.getByLabel('Layout').selectOption({ label: 'Shells' })
  await app.start({ k: 20, ...ENDLESS })
  await app.page.getByRole('group', { name: 'Members' }).locator('tbody tr').first().waitFor()
  await app.settled()
  expect(await taskBar()).toBeGreaterThanOrEqual(0)
  await endWorkers()
  await app.ended(1)
  await app.page.getByText(`this is its best result until then: ${DEATH}`).waitFor()
  await photograph(app, 'dead-solver')
  const { weight, bound, status } = await runRow(app, 1)
  expect(status).toBe('Ended by a fault')
  expect(weight).toBeGreaterThan(20)
  expect(bound).toBeGreaterThan(weight)
  expect(await taskBar()).toBe(-1)

  await app.solve({ k: 3, relaxation: 'auto' })
  expect(await runRow(app, 2)).toMatchObject({ weight: 3, bound: 3 })
})

test('a page that crashes comes back with the runs', async () => {
  await app.app.evaluate(async ({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]
    process.kill(webContents.getOSProcessId(), 'SIGKILL')
    await new Promise((resolve) => webContents.once('did-finish-load', resolve))
  })
  // Playwright has lost the page.
  const text = () =>
    app.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('document.body.innerText'),
    )
  await eventually(text).toMatch(/random\.txt.*Proved optimal.*Ended by a fault/s)
})
