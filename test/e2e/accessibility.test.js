import axe from 'axe-core'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import {
  edgesAmong,
  eventually,
  memberNames,
  plainEdges,
  samplePath,
  useScratch,
  useWindow,
  verdict,
} from './support.js'

const scratch = useScratch()
const file = samplePath('karate-club.txt')
let app
useWindow((driver) => (app = driver))

async function seriousFaults() {
  await app.settled()
  if (!(await app.page.evaluate(() => 'axe' in window))) await app.page.evaluate(axe.source)
  const { violations } = await app.page.evaluate(() =>
    window.axe.run({ resultTypes: ['violations'], preload: false }),
  )
  return violations
    .filter(({ impact }) => ['serious', 'critical'].includes(impact))
    .flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    )
}

async function expectAccessible(themes = ['light']) {
  for (const theme of themes) {
    await app.setTheme(theme)
    expect(await seriousFaults()).toEqual([])
  }
}

const BOTH = ['dark', 'light']
const press = (key) => app.page.keyboard.press(key)

/** Presses the key until the element has the focus, which must show. */
async function reach(element, key = 'Tab') {
  await element.waitFor()
  for (
    let presses = 0;
    !(await element.evaluate((it) => it.matches(':focus-visible')));
    presses++
  ) {
    expect(presses, `presses of ${key} to reach ${element}`).toBeLessThan(50)
    await press(key)
  }
}

test('the check finds a button without a name', async () => {
  await app.page.evaluate(() => document.body.append(document.createElement('button')))
  expect((await seriousFaults()).join()).toContain('button-name')
  await app.page.evaluate(() => document.body.lastElementChild.remove())
})

test('the start screen has no serious fault', () => expectAccessible(BOTH))

test('the keyboard alone opens, solves, pins, reads and exports', async () => {
  await app.answerDialogs(file, scratch.path('group.csv'))
  await reach(app.button('Open a file…'))
  await press('Enter')
  await app.page.locator('input:focus').waitFor()
  await app.completed(() => app.page.keyboard.type('5\n'))
  // The club's largest clique has five members.
  expect(await verdict(app)).toContain('These 5 vertices hold 10 edges.')

  await reach(app.page.getByRole('combobox', { name: 'Find a vertex' }))
  await app.page.keyboard.type('34\n')
  await app.page.locator('[aria-label="Selected vertex"]:focus').waitFor()
  await press('i')
  await reach(app.button('Solve'), 'Shift+Tab')
  await app.completed(() => press('Enter'))
  expect(await verdict(app)).toContain('Among subgraphs that include “34”')

  const names = await memberNames(app)
  await reach(app.page.getByRole('grid', { name: 'Members' }).locator('tbody tr').first())
  await press('End')
  await eventually(() => app.region('Selected vertex').getByRole('heading').innerText()).toBe(
    names[4],
  )

  await reach(app.button('Export'), 'Shift+Tab')
  await press('Enter')
  await reach(app.page.getByRole('menuitem', { name: /^CSV/ }).first(), 'ArrowDown')
  await press('Enter')
  await app.page.getByText('Saved group.csv').waitFor()
  const rows = readFileSync(scratch.path('group.csv'), 'utf8').trim().split('\n')
  expect(rows).toHaveLength(1 + edgesAmong(plainEdges(file), names).length)
})

test('a result, with a pin, a selection and a notice, has no serious fault', () =>
  expectAccessible(BOTH))

test('the keyboard deletes a run, and the focus stays in the list', async () => {
  await reach(app.run(2))
  await press('Delete')
  await app.run(1).and(app.page.locator(':focus')).waitFor()
})

test.each([
  ['the sweep', () => app.sweep({ from: 2, to: 6 })],
  ['the overlap', () => app.page.getByRole('radio', { name: 'Overlap' }).check()],
  ['the structure', () => app.menu('View', 'Structure')],
  ['the comparison', () => app.solve({}, 'Compare relaxations')],
  ['the search', () => app.page.getByRole('combobox', { name: 'Find a vertex' }).fill('1')],
  ['the export menu', () => app.button('Export').click()],
  ['the sweep’s dialog', () => app.fillSweep({ from: 0 })],
  ['the help', () => app.button('Help').click()],
  ['the import preview', () => app.button('Reading options…').click()],
])('%s has no serious fault', async (_, show) => {
  await show()
  await expectAccessible()
  await press('Escape')
})
