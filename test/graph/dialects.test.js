// Tables as pandas, R, networkx, igraph and spreadsheets save them when nobody tidies up.
import { describe, expect, test } from 'vitest'
import { read, refusal } from './files.js'

const TRIANGLE = 'a–b 1; a–c 1; b–c 1'
const WEIGHTED = 'a–b 0.5; a–c 4; b–c 2'
const EDGES = [
  ['a', 'b', 0.5],
  ['b', 'c', 2],
  ['a', 'c', 4],
]
/** The triangle below `top`, with `row(source, target, weight, index)` for each edge. */
const table = (top, row) => top + EDGES.map((edge, at) => `${row(...edge, at)}\n`).join('')
const plain = (...cells) => cells.slice(0, 3).join()
const indexed = (a, b, weight, at) => [at, a, b, weight].join()

describe('columns that are named by numbers', () => {
  test.each([
    'source,target,2019,2020',
    'node1,node2,2019,2020',
    'Country,Ally,2019,2020',
    'from,to,1,2',
  ])('%s is a header', async (header) => {
    const content = table(`${header}\n`, (a, b, weight) => [a, b, 7, weight].join())
    expect((await read(content)).vertices).toBe(3)
    expect((await read(content, { weight: header.split(',')[3] })).edges).toBe(WEIGHTED)
  })

  test.each([
    ['x,y,2019\na,b,2018\nb,c,1\n', 'x–y 2019'],
    ['x,y,0\na,b,2\nb,c,1\n', 'x–y 0'],
    [',x,y,0\n,a,b,2\n,b,c,1\n', 'x–y 0'],
    ['0,1,2\n5,6,0.5\n6,7,1.0\n5,7,1.5\n', '0–1 2'],
  ])('the first row of %j is an edge, with a note', async (content, edge) => {
    expect(await read(content)).toMatchObject({
      edges: expect.stringContaining(edge),
      notes: expect.stringContaining('--header yes'),
    })
  })

  test.each([
    ['# source\ttarget\tweight\nsource\ttarget\t1\na\tb\t1\n', 'a–b 1; source–target 1'],
    ['source target 0.5\na b 1\n', 'a–b 1; source–target 0.5'],
  ])('source and target are vertices in %j', async (content, edges) => {
    expect((await read(content)).edges).toBe(edges)
  })

  test('a header that turns out to name vertices is refused', async () => {
    const content = `source target 5\n${'a b 1\n'.repeat(1200)}source a 2\n`
    expect(await refusal(content)).toMatch(/^line 1: .*names vertices/)
    expect((await read(content, { header: 'no' })).totalWeight).toBe(1207)
  })
})

test.each([
  ['a pandas series', table('sender,receiver,0\n', plain)],
  ['stack()', table(',,0\n', plain)],
  ['stack().reset_index()', table(',level_0,level_1,0\n', indexed)],
  ['pandas without names', table(',0,1,2\n', indexed)],
  ['pandas without a header', table('', indexed)],
  ['an index that pandas read back', table('Unnamed: 0,p,q,weight\n', indexed)],
  ['an index that R read back', table('"X","p","q","weight"\n', indexed)],
  ['an index that readr read back', table('...1,p,q,weight\n', indexed)],
  ['R without names', table('"V1","V2","V3"\n', plain)],
  [
    'a filtered table from write.table',
    table('"from" "to" "weight"\n', (a, b, w, at) => `"${9 - 2 * at}" "${a}" "${b}" ${w}`),
  ],
  ["Excel's default names", table('Column1,Column2,Column3\n', plain)],
  ['a year first', table('year,reporter,ally,value\n', (...edge) => `2019,${plain(...edge)}`)],
  ['a date first', table('', (...edge) => `2019-01-31,${plain(...edge)}`)],
  ['networkx with another key', table('', (a, b, w) => `${a} ${b} {'Value': ${w}}`)],
  ['networkx with commas', table('', (a, b, w) => `${a},${b},{'k': 'x', 'weight': ${w}}`)],
  ['attributes as JSON', table('', (a, b, w) => `${a} ${b} {"weight": ${w}}`)],
])('%s', async (_, content) => {
  expect(await read(content)).toMatchObject({ vertices: 3, edges: WEIGHTED })
})

test("R's row numbers are no vertices among numbered ones", async () => {
  const { edges } = await read('"V1" "V2"\n"2" 1 2\n"5" 2 3\n"7" 1 3\n')
  expect(edges).toBe('1–2 1; 1–3 1; 2–3 1')
})

test.each(['V1 V2', 'from to'])('the header %j over three columns is refused', async (header) => {
  expect(await refusal(`${header}\n2 1 2\n5 2 3\n7 1 3\n`)).toMatch(/^line 1: .*missing name/)
})

test.each([
  ['source,2,3,4\n1,1,2,0\n2,0,3,0\n3,0,0,1\n', 4, '1–2 1; 1–3 2; 2–3 3; 3–4 1'],
  ['country,2018,2019,2020\nFR,1,0,2\nDE,0,4,0\n', 5, '2018–FR 1; 2019–DE 4; 2020–FR 2'],
  ['target,a,b,c\nsource,,,\na,0,1,2\nb,1,0,0\nc,2,0,0\n', 3, 'a–b 1; a–c 2'],
])('the cross table %j is a matrix', async (content, vertices, edges) => {
  expect(await read(content)).toMatchObject({ format: 'adjacency', vertices, edges })
})

test('a comment that names kinds of things is the header, and a label is no end', async () => {
  const content = '# Disease ID\tDisease Name\tGene ID\nC1\tFlu\t1462\nC1\tFlu\t1612\n'
  expect((await read(content)).edges).toBe('1462–C1 1; 1612–C1 1')
})

test('a year is an end where nothing else can be', async () => {
  expect((await read('year,author,papers\n2019,a,3\n2020,a,4\n')).names).toContain('2019')
})

test.each([
  [table('', (a, b, w) => `${a} ${b} {'capacity': ${w}}`), /Ignored 1 edge attribute \("capacity"/],
  ['from,to\na,b\nc,NA\nd,NA\n', /missing value \("NA"\)/],
  ['from,to\n1.23457E+17,5\n5,6\n', /rounded.*"1.23457E\+17"/],
  ['20 11 12\n20 12 13\n40 11 13\n', /--source 2 --target 3/],
  [Array.from({ length: 40 }, (_, at) => `a b ${at * at}\n`).join(''), /only rises/],
])('what is in doubt in %j is noted', async (content, note) => {
  expect((await read(content)).notes).toMatch(note)
})

test.each([',a,b,c', '"","a","b"', 'a;b;c', 'name\ta\tb\tc', ',10,20,30', '0,1,2,3'])(
  'the labels %j alone are no edge',
  async (labels) => {
    expect(await refusal(`${labels}\n`)).toMatch(/cut short.*--header no/)
    expect((await read(`${labels}\n`, { header: 'no' })).vertices).toBe(2)
  },
)

test.each([
  ['graph.txt', '#a.py\n# GMT Mon Jan  5 10:00:00 2026\n# \n0 1 2\n1 0 2\n', /adjacency list/],
  ['graph.adjlist', 'a b c\nb c d\n', /adjacency list/],
  ['graph.lgl', '# a\nb 1\nc 2\n# b\nc 3\n', /LGL/],
  ['graph.tgf', '1 A\n2 B\n#\n1 2\n', /Trivial Graph Format/],
  ['graph.rb', 'Title\n 2 1 1 0\npsa 2 2 1 0\n(16I5)   (16I5)\n 1 2 2\n 2\n', /Rutherford/],
])('%s is refused by name', async (name, content, cause) => {
  expect(await refusal(content, { name })).toMatch(cause)
})

test.each([
  ['pajek', '%', '*Vertices 3\n1 a\n2 b\n3 c\n*Edges\n1 2\n2 3\n1 3\n', TRIANGLE],
  ['dimacs', 'c', 'p edge 3 1\ne 1 3\n', '1–3 1'],
  ['metis', '%', '3 2\n2\n1 3\n2\n', '1–2 1; 2–3 1'],
  ['adjacency', '#', ',a,b,c\na,0,1,1\nb,1,0,1\nc,1,1,0\n', TRIANGLE],
  ['sif', '#', 'a\tpp\tb\tc\nb\tpp\tc\n', TRIANGLE],
  ['gml', '#', 'graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]', '1–2 1'],
])('%s is found below long comments', async (format, mark, content, edges) => {
  const comments = `${mark} ${'remark '.repeat(14)}\n`.repeat(3000)
  expect(await read(comments + content)).toMatchObject({ format, edges })
})
