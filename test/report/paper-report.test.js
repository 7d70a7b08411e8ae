import { parse } from 'parse5'
import { expect, test } from 'vitest'
import { paperReport } from '../../src/report/html/paper-report'
import { paperVerdict } from '../../src/report/paper-findings'
import { expectMarksInside, find, tableRows, textOf } from './page.js'
import { instance, rerun } from './results.js'

const solved = (name, weight, dnn, sdr) => instance(name, weight, [dnn, 90, 0.5], [sdr, 40, 0.2])

test('the verdict counts what agrees with the print and with theory', () => {
  const instances = [
    solved('P30', 30, 30.5893, 33.3378),
    solved('P40', 74, 74.5, 75.5197), // two values are off
    solved('P60', 151, 150.385, 154.272), // a bound lies below the subgraph
    solved('P80', 307, 312.643, 318.944),
    solved('P25-1', 9, 11, 10), // out of order
  ]
  const { headline, sentences } = paperVerdict({ ...rerun(...instances), complete: true })
  expect(headline).toBe('13 of the 16 values of Table 3 are reproduced')
  expect(sentences.join(' ')).toContain('On 3 of 5 instances')
  expect(sentences.join(' ')).not.toContain('misprint')
})

test('a stopped rerun shows what it has, and leaves the rest open', () => {
  const html = paperReport(rerun(solved('P80', 307, 312.643, 318.944), solved('P25-1', 9, 10, 11)))
  const page = parse(html)
  expect(textOf(page)).toContain('Stopped after 2 instances')
  expect(tableRows(page)[1]).toEqual(['', 'computed', ...'––––––'])
  expect(tableRows(page).slice(6)).toEqual([
    ['P80', 'printed', '* 230.912', '312.644', '318.945', '318.945', '', '739.9 s'],
    ['', 'computed', '312.643', '312.643', '318.944', '318.944', '307', '500 ms'],
  ])
  expect(tableRows(page, 1)[1]).toEqual(['P25-1', '25', '5', '9', '10', '11', '1,000', '100,000'])
  expect(find(page, 'p', 'title').map(textOf)).toEqual(
    ['value', 'iterations', 'time'].map((measure) => `P25 by ${measure}`),
  )
  expectMarksInside(html)
})

test('a rerun that was stopped at once still has a report', () => {
  const html = paperReport(rerun())
  expect(html).toContain('Stopped after 0 instances')
  expectMarksInside(html)
})
