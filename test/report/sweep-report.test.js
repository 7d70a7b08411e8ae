import { parse } from 'parse5'
import { expect, test } from 'vitest'
import { sweepReport } from '../../src/report/html/sweep-report'
import { runsCsv } from '../../src/report/runs-csv'
import { DEFAULT_SETTINGS } from '../../src/solver/settings'
import { attribute, expectMarksInside, find, tableRows, textOf } from './page.js'

/** From [k, weight, bound] for each run. */
function sweepInput(...results) {
  const runs = results.map(([k, weight, upperBound]) => ({
    ...{ k, upperBound, include: [], exclude: [], notes: [], seconds: 1 },
    ...{ proof: 'loads', relaxation: null, tree: null },
    status: weight < upperBound ? 'time-limit' : 'optimal',
    subgraph: { vertices: Array.from({ length: k }, (_, at) => `v${at}`), weight },
    gap: weight < upperBound ? (upperBound - weight) / Math.abs(upperBound) : 0,
  }))
  const summary = { format: 'edgelist', vertices: 900, edges: 999, notes: ['Dropped 2 loops.'] }
  const source = { fileName: 'g.csv', sha256: 'ab'.repeat(32), reading: {}, summary }
  return { ...source, settings: DEFAULT_SETTINGS, runs }
}

test('the HTML report has each size, the drop, its input, and what Stop left out', () => {
  const input = { ...sweepInput([5, 10, 10], [10, 45, 45], [15, 48, 50]), sizes: [5, 10, 15, 20] }
  const page = parse(sweepReport(input))
  expect(tableRows(page).map((row) => row.slice(0, 6))).toEqual([
    ['5', '10', '10', '0%', '4', '1'],
    ['* 10', '45', '45', '0%', '9', '1'],
    ['15', '48', '50', '4%', '6.4', '0.457'],
  ])
  for (const part of [
    '2 of 3 sizes proved optimal',
    'drops after k = 10: the edges gained for each further vertex fall from 7 to 0.6.',
    'stopped after 3 of 4 sizes',
    'For k = 5, 10 and 15: Proved by sharing',
    'thicket verify g.csv CERTIFICATE',
    'Dropped 2 loops.',
    '60 s for each k',
    input.sha256,
  ]) {
    expect(textOf(page)).toContain(part)
  }
  const [found, bound] = ['found', 'bound'].map((series) => find(page, 'circle', series))
  const above = found.map((dot, at) => attribute(dot, 'cy') - attribute(bound[at], 'cy') > 0)
  expect(above).toEqual(Array(3).fill([false, false, true]).flat())
})

test('sizes that one method proved share its description', () => {
  const input = sweepInput([5, 10, 10], [10, 45, 45])
  for (const run of input.runs) {
    Object.assign(run, { proof: 'branching', tree: { nodes: run.k, open: 0 } })
  }
  expect(textOf(parse(sweepReport(input)))).toContain(
    'For k = 5 and 10: Proved by branch and bound',
  )
})

test.each([
  ['one vertex', [[1, 0, 0]]],
  [
    'no edges',
    [
      [2, 0, 0],
      [3, 0, 0],
    ],
  ],
  [
    'negative weights',
    [
      [2, -1, -1],
      [9, -50, -40],
    ],
  ],
  [
    'huge weights',
    [
      [2, 1e100, 2e100],
      [800, 1e105, 1e106],
    ],
  ],
])('the chart keeps every mark within it for %s', (_, results) => {
  expectMarksInside(sweepReport(sweepInput(...results)))
})

test('each row of the CSV stands by itself, and keeps names from being formulas', () => {
  const input = { ...sweepInput([2, 1, 1], [4, 3, 4]), fileName: '=x.csv' }
  input.runs[1].include = ['a,"b"']
  const [head, ...rows] = runsCsv(input, input.runs)
    .trimEnd()
    .split('\n')
    .map((line) =>
      [...line.matchAll(/(?:^|,)(?:"((?:[^"]|"")*)"|([^,]*))/g)].map(
        ([, quoted, plain]) => plain ?? quoted.replaceAll('""', '"'),
      ),
    )
  expect(rows).toHaveLength(2)
  expect(Object.fromEntries(head.map((name, at) => [name, rows[1][at]]))).toMatchObject({
    ...{ k: '4', weight: '3', upper_bound: '4', average_degree: '1.5', density: '0.5' },
    ...{ input: "'=x.csv", input_sha256: input.sha256, import_notes: '["Dropped 2 loops."]' },
    include: JSON.stringify(['a,"b"']),
    members: '["v0","v1","v2","v3"]',
    how_proved: expect.stringContaining('covers only subgraphs that include'),
  })
})
