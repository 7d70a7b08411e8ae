import { gzipSync } from 'node:zlib'
import { describe, expect, onTestFinished, test } from 'vitest'
import { WindowDriver } from '../../scripts/lib/window-driver.js'
import {
  eventually,
  graphFacts,
  photograph,
  samplePath,
  slowFile,
  useScratch,
  useWindow,
  verdict,
} from './support.js'

const scratch = useScratch()
const TRIANGLE_WITH_TAIL = 'a b\nb c\nc a\nc d\n'

test('a file named on the command line opens, and is a recent file at the next start', async () => {
  const profile = scratch.path('profile')
  const args = [scratch.write('given.txt', TRIANGLE_WITH_TAIL)]
  const first = await WindowDriver.launch({ args, profile })
  try {
    await first.opened('given.txt')
    expect(await graphFacts(first)).toMatchObject({ Vertices: '4', Edges: '4' })
    expect(await first.page.title()).toBe('given.txt – Thicket')
  } finally {
    await first.close()
  }

  const second = await WindowDriver.launch({ profile })
  onTestFinished(() => second.close())
  const recent = second.region('Recent files').getByRole('button', { name: 'given.txt' })
  await recent.waitFor()
  await photograph(second, 'start')
  await recent.click()
  await second.opened('given.txt')
  expect([...first.problems, ...second.problems]).toEqual([])
})

describe('ways to open a graph', () => {
  let app
  useWindow((driver) => (app = driver))

  test('the Open button', async () => {
    await app.answerDialogs(scratch.write('button.txt', TRIANGLE_WITH_TAIL))
    await app.button('Open a file…').click()
    await app.opened('button.txt')
    expect(await app.page.getByLabel('Subgraph size').inputValue()).toBe('2')
  })

  test('a drop', async () => {
    const files = [scratch.write('dropped.csv', 'source,target,weight\na,b,2.5\nb,c,4\n')]
    await app.drag('dragEnter', files)
    await app.drag('dragOver', files)
    await app.page.getByText('Drop to open').waitFor()
    await photograph(app, 'dragging')
    await app.drag('drop', files)
    await app.opened('dropped.csv')
    expect(await graphFacts(app)).toMatchObject({ Vertices: '3', 'Total weight': '6.5' })
  })

  test('the menu of recent files', async () => {
    await app.menu('File', 'Open Recent', 'button.txt')
    await app.opened('button.txt')
    expect(await graphFacts(app)).toMatchObject({ Vertices: '4', Weights: 'None' })
  })

  test.each([
    ['Karate club', '34'],
    ['Allies and rivals', '120'],
    ['Hidden group', '600'],
    ['Les Misérables', '77'],
  ])('the sample %s', async (title, vertices) => {
    await app.button('Open').click()
    await app.page.getByRole('menuitem', { name: title }).click()
    await app.opened(title)
    expect(await graphFacts(app)).toMatchObject({ Vertices: vertices })
  })
})

describe('a load that does not succeed', () => {
  let app
  useWindow((driver) => (app = driver), { args: [samplePath('karate-club.txt')] })
  const failure = () => app.page.getByRole('alertdialog')

  async function expectKarateClubAndItsResult() {
    await app.page.locator('dialog').waitFor({ state: 'detached' })
    expect(await graphFacts(app)).toMatchObject({ Vertices: '34', Edges: '78' })
    expect(await verdict(app)).toContain('These 5 vertices hold 10 edges.')
  }

  test('leaves the graph alone when the dialog is cancelled', async () => {
    await app.opened('Karate club')
    await app.solve({ k: 5 })
    await app.chooseFile(undefined)
    await expectKarateClubAndItsResult()
  })

  test.each([
    ['missing.txt', undefined, /no such file|does not exist|not found/i],
    ['empty.txt', '', /empty/i],
    ['half.txt.gz', gzipSync(TRIANGLE_WITH_TAIL.repeat(99)).subarray(0, 20), /cut short/i],
  ])('says what is wrong with %s, and keeps the graph', async (name, content, cause) => {
    await app.chooseFile(content === undefined ? scratch.path(name) : scratch.write(name, content))
    expect(await failure().getByRole('heading').innerText()).toBe(`Could not open ${name}`)
    expect(await failure().locator('#load-failure').innerText()).toMatch(cause)
    await app.page.keyboard.press('Escape')
    await expectKarateClubAndItsResult()
  })

  test('shows progress and can be cancelled', async () => {
    await app.chooseFile(scratch.write('long.txt.gz', slowFile()))
    const bar = app.page
      .getByRole('dialog', { name: 'Opening long.txt.gz' })
      .getByRole('progressbar')
    await eventually(() => bar.evaluate(({ value }) => value)).toBeGreaterThan(0)
    await photograph(app, 'loading')
    await app.button('Cancel').click()
    await expectKarateClubAndItsResult()
  })
})
