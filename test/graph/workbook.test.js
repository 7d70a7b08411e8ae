import { gzipSync } from 'node:zlib'
import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { previewFile } from '../../src/read/preview-file'
import { readGraph } from '../../src/read/read-graph'
import { read, refusal, save } from './files.js'
import { STYLES, workbookParts, zipParts } from './markup-samples.js'

const _ = null
const book = (sheets) => zipParts(workbookParts(sheets))
const sheet = (...rows) => book({ Sheet1: rows })
const styled = (value, style) => ({ xml: `s="${STYLES[style]}"><v>${value}</v>` })
const indented = (rows) => rows.map((row) => [_, _, ...row])

const HEADER = ['Source', 'Target', 'Weight']
const ROWS = [
  ['#1', 'a,"b"', 2.5],
  ['a,"b"', '東京', 0.1],
]
const LIST = [HEADER, ...ROWS]
const MATRIX = [
  [_, '#1', 'a,"b"', '東京'],
  ['#1', 0, 2.5, 0],
  ['a,"b"', 2.5, 0, 0.1],
  ['東京', 0, 0.1, 0],
]
const EDGES = '#1–a,"b" 2.5; a,"b"–東京 0.1'

/** A workbook of `LIST` with a change in one of its files. */
function edited(part, from, to) {
  const parts = workbookParts({ Sheet1: LIST })
  const name = `xl/${part}.xml`
  expect(parts[name]).toMatch(from)
  return zipParts({ ...parts, [name]: parts[name].replace(from, to) })
}

test.each([
  ['an edge list', () => sheet(...LIST)],
  ['no header', () => sheet(...ROWS)],
  ['columns in another order', () => sheet(...LIST.map(([a, b, weight]) => [weight, b, _, a]))],
  ['a title and empty rows', () => sheet([], ['Ties, 2020'], [], ...indented(LIST), [], [' '])],
  ['spaces around names', () => sheet(HEADER, ['#1 ', ' a,"b"', 2.5], ROWS[1])],
  ['numbers as text', () => sheet(HEADER, ['#1', 'a,"b"', '2,5'], ['a,"b"', '東京', '0,1'])],
  ['a row of totals', () => sheet(...LIST, ['Total', _, { xml: '><f>SUM(C2:C3)</f><v>2.6</v>' }])],
  [
    'rounded display',
    () => sheet(HEADER, ROWS[0], ['a,"b"', '東京', styled('0.10000000000000001', 'money')]),
  ],
  [
    "NodeXL's two header rows",
    () =>
      sheet(
        [_, _, 'Visual Properties', _, 'Other Columns'],
        ['Vertex 1', 'Vertex 2', 'Color', 'Width', 'Edge Weight'],
        ...ROWS.map(([a, b, w]) => [a, b, _, _, w]),
      ),
  ],
  ['a matrix', () => sheet(...MATRIX)],
  ['a matrix with empty cells', () => sheet(...MATRIX.map((row) => row.map((cell) => cell || _)))],
  ['a matrix below a title', () => sheet(['Ties'], [], ...indented(MATRIX))],
  ['cells without references', () => edited('sheet0', / r="\w+"/g, '')],
  ['inline text', () => edited('sheet0', /t="s"><v>3<\/v>/, 't="inlineStr"><is><t>#1</t></is>')],
  [
    'rich text',
    () =>
      edited('strings', /<t>東京<\/t>/, '<r><t>東</t></r><r><t>_x4EAC_</t></r><rPh><t>x</t></rPh>'),
  ],
  ['prefixes', () => edited('sheet0', /<(\/?)/g, '<$1x:')],
  ['gzip around it', () => gzipSync(sheet(...LIST))],
  ['zip around it', () => zipSync({ 'ties.xlsx': sheet(...LIST) })],
])('a workbook with %s is read', async (__, content) => {
  expect(await read(content())).toMatchObject({ format: 'xlsx', vertices: 3, edges: EDGES })
})

test('a matrix keeps the vertex of an empty row', async () => {
  const labelled = sheet([_, 'a', 'b', 'c'], ['a', _, _, 1], ['b'], ['c', 1])
  expect(await read(labelled)).toMatchObject({ names: ['a', 'b', 'c'], edges: 'a–c 1' })
  const bare = sheet([_, _, 1], [], [1])
  expect(await read(bare, { format: 'adjacency' })).toMatchObject({ vertices: 3, edges: '1–3 1' })
})

test('numbers name vertices as the sheet shows them, and dates are no weights', async () => {
  const { edges, notes } = await read(
    sheet(
      [7, styled(7, 'padded'), styled(45000, 'date')],
      [4e9, styled(44441, 'customDate'), styled(45001.5, 'date')],
    ),
  )
  expect(edges).toBe('007–7 1; 2021-09-02–4000000000 1')
  expect(notes).toMatch(/timestamps/)
})

test('dates may count from 1904', async () => {
  const parts = workbookParts({ Sheet1: [['a', styled(1, 'date')]] })
  parts['xl/workbook.xml'] = parts['xl/workbook.xml'].replace('>', '><workbookPr date1904="1"/>')
  expect((await read(zipParts(parts))).edges).toBe('1904-01-02–a 1')
})

test('what the sheet hides or lacks carries a note', async () => {
  const notesOf = async (content) => (await read(content)).notes
  expect(await notesOf(edited('sheet0', /<row r="2"/, '$& hidden="1"'))).toMatch(/1 hidden row/)
  const odd = sheet(HEADER, [{ xml: 't="e"><v>#N/A</v>' }, { xml: '><f>1+1</f><v/>' }, 1])
  expect((await read(odd)).edges).toBe('#N/A–=1+1 1')
  expect(await notesOf(odd)).toMatch(/error in 1 cell.*A2.*\n.*1 formula without a saved value.*B2/)
})

test('the sheet that looks like edges is read, and --sheet picks another', async () => {
  const people = [['Id', 'Label'], ...ROWS]
  const content = book({ Empty: [], People: people, Data: LIST, Old: [['x', 'y']] })
  const { edges, notes } = await read(content)
  expect(edges).toBe(EDGES)
  expect(notes).toMatch(/sheet "Data" and skipped 2 others \("People", "Old"\).*--sheet/)
  for (const name of ['old', '4'])
    expect((await read(content, { sheet: name })).edges).toBe('x–y 1')
  expect(await refusal(content, { sheet: 'New' })).toMatch(/no sheet "New".*"People", "Data"/)
  expect(await refusal(content, { sheet: 'Empty' })).toMatch(/"Empty" is empty/)
  expect((await read(book({ Nodes: people, Sheet2: MATRIX }))).edges).toBe(EDGES)
})

test('the preview shows the sheet as a table', async () => {
  const preview = await previewFile(save(book({ A: [['x']], B: LIST })), { source: 'Target' })
  expect(preview).toMatchObject({
    format: 'xlsx',
    sheets: ['A', 'B'],
    sheet: 'B',
    columns: HEADER,
    rows: ROWS.map((row) => row.map(String)),
    source: 1,
    weight: 2,
    applicable: expect.arrayContaining(['sheet', 'header', 'weight']),
  })
  expect(preview.separator).toBeUndefined()
})

test('a long sheet reports progress, and its preview reads only the start', async () => {
  const rows = Array.from({ length: 20_000 }, (__, at) => [`vertex number ${at}`, 'hub', 1.5])
  const progress = []
  const path = save(book({ Sheet1: rows }))
  const { summary } = await readGraph(path, {}, (share) => progress.push(share))
  expect(summary).toMatchObject({ vertices: 20_001, totalWeight: 30_000 })
  expect(progress.length).toBeGreaterThan(9)
  expect(progress).toEqual(progress.toSorted((a, b) => a - b))
  const broken = book({ Sheet1: [...rows, ['a', 'b', 'NA']] })
  expect(await refusal(broken)).toMatch(/^line 20001: /)
  const preview = await previewFile(save(broken))
  expect([preview.rows.length, preview.error]).toEqual([20, undefined])
})

const longText = 'x'.repeat(30_000)

test.each([
  [
    'NA as a weight',
    () => sheet([], HEADER, [], ['a', 'b', 'NA']),
    /^line 4: .*"NA".*--unweighted/,
  ],
  ['a date as a weight', () => sheet(HEADER, ['a', 'b', styled(45047, 'date')]), /"2023-05-01"/],
  ['one column', () => sheet(['a b'], ['b c']), /needs two vertices/],
  ['no cells', () => sheet(), /workbook is empty/],
  ['half its bytes', () => sheet(...LIST).subarray(0, 500), /cut short/],
  ['half a sheet', () => edited('sheet0', /<row r="3".*/, ''), /damaged.*cut short/],
  ['a missing text', () => edited('sheet0', /<v>3</, '<v>1000000000000<'), /text that it lacks/],
  ['row 10¹²', () => edited('sheet0', /r="3"/, 'r="1000000000000"'), /past 1,048,576/],
  ['a column past the last', () => edited('sheet0', /r="C3"/, 'r="ZZZZ3"'), /past column XFD/],
  ['entities', () => edited('strings', /^/, '<!DOCTYPE sst [<!ENTITY a "b">]>'), /does not expand/],
  ['deep nesting', () => edited('sheet0', /<row/, `${'<a>'.repeat(999)}<row`), /200 levels/],
  ['a bomb', () => edited('sheet0', /<row/, `${' '.repeat(2e7)}<row`), /250 times/],
  ['a bomb of shared text', () => sheet(...Array(2000).fill([longText, 'b'])), /250 times/],
  [
    'a bomb of empty cells',
    () =>
      edited('sheet0', /<\/sheetData>/, '<row r="1000000"><c r="XFD1000000"><v>1</v></c></row>$&'),
    /250 times/,
  ],
])('a workbook with %s is refused', async (__, content, cause) => {
  expect(await refusal(content())).toMatch(cause)
})

test('--format must fit the file', async () => {
  expect((await read(sheet(...LIST), { format: 'xlsx' })).edges).toBe(EDGES)
  expect(await refusal(sheet(...LIST), { format: 'gml' })).toMatch(/workbook, not gml/)
  expect(await refusal('a b\n', { format: 'xlsx' })).toMatch(/not an Excel workbook/)
})
