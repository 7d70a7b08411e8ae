import { rmSync } from 'node:fs'
import { expect, test } from 'vitest'
import { workbookParts, zipParts } from '../graph/markup-samples.js'
import {
  eventually,
  graphFacts,
  photograph,
  slowFile,
  tableRows,
  useScratch,
  useWindow,
} from './support.js'

const scratch = useScratch()
let app
useWindow((driver) => (app = driver))

const dialog = () => app.page.getByRole('dialog', { name: 'Import preview' })
const control = (label) => dialog().getByLabel(label, { exact: true })
const shown = (label) => control(label).evaluate((select) => select.selectedOptions[0].label)
const rows = () => tableRows(app, 'First rows')
const fault = () => dialog().getByRole('alert').innerText()

/** Each column's role and name. */
const headings = async () =>
  (await dialog().locator('th').allInnerTexts()).map((text) => text.replace(/\s*\n/, ': '))

async function choose(choices) {
  for (const [label, choice] of Object.entries(choices)) {
    await control(label).selectOption({ label: choice })
    await app.settled()
  }
}

async function review(name, content) {
  await app.answerDialogs(scratch.write(name, content))
  await app.menu('File', 'Open with Preview…')
  await dialog().getByRole('heading', { name }).waitFor()
  await app.settled()
}

const press = (name) => dialog().getByRole('button', { name }).click()

async function openAs(facts) {
  await press('Open')
  await app.page.locator('dialog').waitFor({ state: 'detached' })
  await eventually(() => graphFacts(app)).toMatchObject(facts)
}

test('the start screen and the open dialog name every format', async () => {
  await app.app.evaluate(({ dialog }) => {
    dialog.showOpenDialog = async (_, { filters }) => {
      globalThis.filterNames = filters.map(({ name }) => name)
      return { canceled: true }
    }
  })
  await app.button('Open a file…').click()
  const filters = () => app.app.evaluate(() => globalThis.filterNames ?? [])
  await eventually(filters).toContain('All files')
  const texts = [(await filters()).join(), await app.region('Open a graph').innerText()]
  const formats =
    'Edge list,MatrixMarket,Adjacency matrix,Excel,DIMACS,METIS,Pajek,GML,GraphML,GEXF,SIF,' +
    'Cytoscape JSON,Node-link JSON,gzipped or zipped'
  for (const text of texts) for (const format of formats.split(',')) expect(text).toContain(format)
})

const CALLS = 'caller;from;to;calls;years\nx;a;b;5;1\ny;b;c;7;2,5\nx;b;c;1;4\nz;c;c;3;8\n'

test('a clear file opens in one step, with its notes in view and the options a click away', async () => {
  await app.open(scratch.write('calls.csv', CALLS))
  expect(await graphFacts(app)).toMatchObject({ Vertices: '3', Edges: '2', Weights: 'None' })
  expect(await app.region('Graph').innerText()).toContain(
    'set the reading option “Weight” to “calls”',
  )
  await app.solve({ k: 2 })
  await photograph(app, 'import-notes')

  await app.button('Reading options…').click()
  await eventually(rows).toHaveLength(4)
  expect((await rows())[1]).toEqual(['y', 'b', 'c', '7', '2,5'])
  expect(await headings()).toEqual([
    'Not used: caller',
    'Source: from',
    'Target: to',
    'Not used: calls',
    'Not used: years',
  ])
  expect(await shown('Separator')).toBe('Semicolon (automatic)')
  expect(await dialog().innerText()).toContain('Opening clears the runs')
})

test('the preview follows the options, and Cancel leaves the graph and its runs', async () => {
  await choose({ Source: 'caller' })
  expect((await headings()).slice(0, 3)).toEqual(['Source: caller', 'Not used: from', 'Target: to'])
  await choose({ Target: 'caller' })
  expect(await fault()).toBe('Column 1 cannot be both the source and the target.')
  expect(await dialog().getByRole('button', { name: 'Open' }).isDisabled()).toBe(true)

  // The columns that were chosen by name go with the header.
  await choose({ 'Header row': 'No' })
  expect((await rows())[0]).toEqual(['caller', 'from', 'to', 'calls', 'years'])
  expect(await shown('Source')).toBe('Column 1 (automatic)')
  await choose({ Separator: 'Comma' })
  expect((await rows())[2]).toEqual(['y;b;c;7;2', '5'])

  await app.page.keyboard.press('Escape')
  await dialog().waitFor({ state: 'detached' })
  expect(await graphFacts(app)).toMatchObject({ Edges: '2', Weights: 'None' })
  expect(await app.run(1).count()).toBe(1)
})

test('the weight, the merge rule and loops reach the graph, and are remembered', async () => {
  await app.button('Reading options…').click()
  await choose({ Weight: 'years', 'Repeated pairs': 'Smallest', Loops: 'Keep' })
  expect(await dialog().getByRole('list', { name: 'Notes' }).innerText()).toMatch(
    /smallest weight.*Kept 1 loop/s,
  )
  await photograph(app, 'preview')
  await openAs({ Edges: '2', 'Total weight': '3.5' })
  // b–c weighs 2.5, and the loop of c adds half of 8.
  await app.solve({ k: 2 })
  expect(await app.region('Result').innerText()).toContain('a total weight of 6.5.')

  await app.button('Reading options…').click()
  expect(await shown('Weight')).toBe('years')
  await press('Reset')
  await openAs({ Weights: 'None' })
})

test('another encoding changes the names', async () => {
  // "мир да" and "да нет" in Windows-1251.
  await review('cyrillic.txt', Buffer.from('ece8f020e4e00ae4e020ede5f20a', 'hex'))
  expect((await rows())[0]).toEqual(['ìèð', 'äà'])
  await choose({ Encoding: 'Cyrillic, Windows-1251' })
  expect(await rows()).toEqual([
    ['мир', 'да'],
    ['да', 'нет'],
  ])
  await openAs({ Vertices: '3' })
})

test('a workbook offers its sheets', async () => {
  const sheet = (...edges) => [['Source', 'Target'], ...edges.map((ends) => [...ends])]
  const sheets = { Friends: sheet('ab'), Colleagues: sheet('xy', 'yz', 'zx') }
  await review('book.xlsx', zipParts(workbookParts(sheets)))
  expect(await shown('Sheet')).toBe('Friends (automatic)')
  await choose({ Sheet: 'Colleagues' })
  expect((await rows()).map((row) => row.join(''))).toEqual(['xy', 'yz', 'zx'])
  await photograph(app, 'preview-workbook')
  await openAs({ Format: 'Excel workbook', Edges: '3' })
})

test('a format with attributes offers just those as weights', async () => {
  const edge = (to, calls) => `edge [ source 1 target ${to} weight 2 calls ${calls} ]`
  const nodes = [1, 2, 3].map((id) => `node [ id ${id} label "<b>${id}</b>" ]`).join('\n')
  await review('attributes.gml', `graph [\n${nodes}\n${edge(2, 10)}\n${edge(3, 20)}\n]\n`)
  expect(await control('Separator').count()).toBe(0)
  expect(await control('Weight').locator('option').allInnerTexts()).toEqual([
    'weight (automatic)',
    'None',
    'weight',
    'calls',
  ])
  expect((await rows())[0]).toEqual(['<b>1</b>', '<b>2</b>', '2', '10'])
  await choose({ Weight: 'calls' })
  await openAs({ Format: 'GML', 'Total weight': '30' })
})

test('a refused file offers the preview, even when its fault lies far down', async () => {
  const lines = Array.from({ length: 120_000 }, (_, at) => `v${at},v${at + 1},2\n`)
  await app.chooseFile(scratch.write('gaps.csv', `source,target,weight\n${lines.join('')}a,b,NA\n`))
  const cause = /line 120,?002.*set the reading option “Weight” to “None”/is
  expect(await app.page.locator('#load-failure').innerText()).toMatch(cause)
  await photograph(app, 'load-error')
  await app.page.keyboard.press('Enter')
  expect(await fault()).toMatch(cause)
  await photograph(app, 'preview-fault')

  // An option that does not help brings the user back, with the option kept.
  await choose({ Loops: 'Keep' })
  expect(await dialog().getByRole('alert').count()).toBe(0)
  await press('Open')
  expect(await fault()).toMatch(cause)
  expect(await shown('Loops')).toBe('Keep')
  expect(await graphFacts(app)).toMatchObject({ Format: 'GML' })

  await choose({ Weight: 'None' })
  await openAs({ Edges: '120,001', Weights: 'None' })
})

test('cancelling a load that began in the preview goes back there', async () => {
  await review('long.txt.gz', slowFile())
  await choose({ 'Repeated pairs': 'Largest' })
  await press('Open')
  const progress = app.page.getByRole('dialog', { name: 'Opening long.txt.gz' })
  await progress.getByRole('button', { name: 'Cancel' }).click()
  expect(await shown('Repeated pairs')).toBe('Largest')
})

test('a file that is no graph shows its lines, and one that has gone says so', async () => {
  await review('notes.json', '{\n  "title": "Not a graph",\n  "pages": [1, 2, 3]\n}\n')
  expect(await dialog().locator('pre').innerText()).toContain('"title": "Not a graph"')
  expect(await fault()).not.toContain(scratch.path(''))
  await app.resize(960, 640)
  await photograph(app, 'preview-smallest')
  rmSync(scratch.path('notes.json'))
  await choose({ Loops: 'Keep' })
  expect(await fault()).toBe('There is no such file.')
})
