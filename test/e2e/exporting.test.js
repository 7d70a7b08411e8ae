import { existsSync, readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import {
  edgesAmong,
  graphFacts,
  memberNames,
  photograph,
  plainEdges,
  runRow,
  samplePath,
  useScratch,
  useWindow,
  verdict,
} from './support.js'

const scratch = useScratch()
const SAMPLE = samplePath('les-miserables.csv')
let app, result, members, edges
useWindow((driver) => (app = driver), { args: [SAMPLE] })

beforeAll(async () => {
  await app.opened('Les Misérables')
  // The run to export is the selected one, not the last.
  await app.solve({ k: 8 })
  await app.solve({ k: 3 })
  await app.run(1).click()
  await app.settled()
  result = await runRow(app, 1)
  members = await memberNames(app)
  edges = edgesAmong(plainEdges(SAMPLE), members)
})

const SUBGRAPH = 'The subgraph'
const REPORT = 'A report'

const saved = (name) => app.page.getByText(`Saved ${name}`).waitFor()

async function exported(group, format, name) {
  await app.export(group, format, scratch.path(name))
  return readFileSync(scratch.path(name), 'utf8')
}

const canonical = (rows) => rows.map(([u, v, weight]) => `${[u, v].sort()} ${weight}`).sort()

test.each([
  ['CSV', 'group.csv'],
  ['TSV', 'group.tsv'],
  ['Plain', 'group.txt'],
])('the %s edge list holds just the edges of the subgraph', async (format, name) => {
  await exported(SUBGRAPH, format, name)
  expect(canonical(plainEdges(scratch.path(name)))).toEqual(canonical(edges))
})

test('MatrixMarket, from the menu, gets its ending if the user gave none', async () => {
  await app.answerDialogs(scratch.path('group'))
  await app.menu('File', 'Export Subgraph', 'MatrixMarket…')
  await saved('group.mtx')
  const lines = readFileSync(scratch.path('group.mtx'), 'utf8').split('\n')
  expect(lines.find((line) => !line.startsWith('%'))).toBe(`8 8 ${edges.length}`)
})

test('a member list stays one when the user shortens its ending', async () => {
  await app.chooseExport(SUBGRAPH, 'Member list', scratch.path('people.csv'))
  await saved('people.members.csv')
  const [, ...rows] = readFileSync(scratch.path('people.members.csv'), 'utf8').trim().split('\n')
  expect(rows.map((row) => row.split(',')[0]).sort()).toEqual(members.toSorted())
})

const MARKUP = [
  ['GraphML', 'graphml', /<node /g],
  ['GEXF', 'gexf', /<node /g],
  ['GML', 'gml', /\bnode \[/g],
]

test.each(MARKUP)('%s holds the subgraph, or the whole graph', async (format, ending, vertex) => {
  expect((await exported(SUBGRAPH, format, `group.${ending}`)).match(vertex)).toHaveLength(8)
  const whole = await exported('The whole graph', format, `whole.${ending}`)
  expect(whole.match(vertex)).toHaveLength(77)
})

test('in Cytoscape JSON, the whole graph has just the members marked', async () => {
  const names = (nodes) => nodes.map(({ data }) => data.name).sort()
  const part = JSON.parse(await exported(SUBGRAPH, 'Cytoscape', 'group.cyjs')).elements
  expect(names(part.nodes)).toEqual(members.toSorted())

  await app.answerDialogs(scratch.path('whole'))
  await app.menu('File', 'Export Whole Graph', 'Cytoscape JSON…')
  await saved('whole.cyjs')
  const whole = JSON.parse(readFileSync(scratch.path('whole.cyjs'), 'utf8')).elements
  const marked = (list) => list.filter(({ data }) => data.in_subgraph)
  expect([whole.nodes.length, whole.edges.length]).toEqual([77, 254])
  expect(names(marked(whole.nodes))).toEqual(members.toSorted())
  expect(marked(whole.edges)).toHaveLength(edges.length)
})

test('the JSON report holds the result', async () => {
  const report = JSON.parse(await exported(REPORT, 'JSON', 'report.json'))
  expect(report).toMatchObject({
    k: 8,
    upperBound: result.bound,
    subgraph: { weight: result.weight },
  })
  expect(report.subgraph.vertices.sort()).toEqual(members.toSorted())
})

test('the HTML report holds the verdict, the members and pictures', async () => {
  const html = await exported(REPORT, 'HTML', 'report.html')
  const sentence = `These 8 vertices hold a total weight of ${result.weight}.`
  for (const part of [sentence, '<svg', ...members]) expect(html).toContain(part)
  await app.button('Export').click()
  await photograph(app, 'export')
  await app.page.keyboard.press('Escape')
})

test.each([
  ['a folder that does not exist', 'nowhere/group.csv', /nowhere/],
  ['an unknown ending', 'group.docx', /must end in/],
])('%s gets one message, and the result stays', async (_, name, cause) => {
  await app.chooseExport(SUBGRAPH, 'CSV', scratch.path(name))
  await app.page.getByRole('alert').getByText(basename(name)).waitFor()
  expect(await app.page.getByRole('alert').innerText()).toMatch(cause)
  expect(existsSync(scratch.path(name))).toBe(false)
  expect(await verdict(app)).toContain('These 8 vertices')
  if (name.endsWith('.csv')) await photograph(app, 'export-error')
})

test('a file is not replaced unless the dialog has named it', async () => {
  const kept = scratch.write('kept.csv', 'precious')
  await app.chooseExport(SUBGRAPH, 'CSV', scratch.path('kept'))
  await app.page.getByRole('alert').getByText('kept.csv already exists').waitFor()
  expect(readFileSync(kept, 'utf8')).toBe('precious')
})

test.each(['csv', 'tsv', 'txt', 'mtx', 'graphml', 'gexf', 'gml', 'cyjs'])(
  'group.%s opens as the subgraph',
  async (ending) => {
    await app.open(scratch.path(`group.${ending}`))
    expect(await graphFacts(app)).toMatchObject({
      Vertices: '8',
      Edges: String(edges.length),
      'Total weight': String(result.weight),
    })
  },
)
