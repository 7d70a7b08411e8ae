import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { PATIENCE_MS } from '../support/patience.js'
import { eventually, photograph, tableRows, useScratch, useWindow, verdict } from './support.js'

const scratch = useScratch()
let app
useWindow((driver) => (app = driver))

test('the rerun shows its progress, and can be stopped', async () => {
  // Stop is pressed from within the page as soon as it shows, however quick the solver is.
  const progress = app.page.evaluate(
    () =>
      new Promise((resolve) => {
        const watcher = new MutationObserver(() => {
          const bar = document.querySelector('progress')
          if (!bar) return
          watcher.disconnect()
          resolve(bar.parentElement.textContent)
          ;[...document.querySelectorAll('button')]
            .find((each) => /Stop/.test(each.textContent))
            .click()
        })
        watcher.observe(document.body, { childList: true, subtree: true })
      }),
  )
  await app.button('Rerun its experiments').click()
  expect(await progress).toMatch(/\d+ of 104 instances/)
  await eventually(() => verdict(app)).toMatch(/^Stopped after \d+ instance/)
})

test('it goes on out of view, and reproduces Table 3 but for the misprint', async () => {
  await app.button('Run again').click()
  await photograph(app, 'paper-running')
  await app.button('Back').click()
  await app.openSample('P30')
  await app.menu('Run', 'The Paper, Rerun')
  await app.page.getByText('15 of the 16 values').waitFor({ timeout: PATIENCE_MS })

  const rows = await tableRows(app, 'Table 3')
  const marked = await app.page
    .getByRole('table', { name: 'Table 3' })
    .locator('mark')
    .allInnerTexts()
  expect(marked).toEqual(['* 230.912'])
  expect(rows).toHaveLength(8)
  for (let at = 0; at < rows.length; at += 2) {
    for (const column of [3, 4, 5])
      expect(rows[at + 1][column] / rows[at][column]).toBeCloseTo(1, 3)
  }
  expect(rows[7][2] / 312.644).toBeCloseTo(1, 3)
  await photograph(app, 'paper')
})

test('there are profiles of both sets by each measure', async () => {
  for (const set of ['P25', 'P50']) {
    for (const measure of ['value', 'iterations', 'time']) {
      const chart = app.page.getByRole('img', { name: `${set} by ${measure}` })
      expect(await chart.locator('path.curve').count()).toBe(2)
    }
  }
  // No model is ever tighter than DNNP.
  const byValue = app.page.getByRole('img', { name: 'P50 by value' })
  expect(await byValue.getAttribute('aria-label')).toContain('II-SDR (one solve): least on 100%')
  await app.page.getByText('Errata').click()
  await app.page.getByText('Table 2 cannot be rerun').scrollIntoViewIfNeeded()
  await photograph(app, 'paper-profiles')
})

test('its exports hold the results', async () => {
  await app.export('All results', 'HTML', scratch.path('paper.html'))
  expect(readFileSync(scratch.path('paper.html'), 'utf8')).toContain('15 of the 16 values')
  await app.answerDialogs(scratch.path('paper.json'))
  await app.menu('File', 'Export the Paper’s Rerun', 'JSON report…')
  await app.page.getByText('Saved paper.json').waitFor()
  expect(JSON.parse(readFileSync(scratch.path('paper.json'), 'utf8')).instances).toHaveLength(104)
  await app.button('Back').click()
  await app.opened('P30')
})
