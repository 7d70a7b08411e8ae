import { expect, test } from 'vitest'
import { read, refusal } from './files.js'

const PATH = 'a–b 2; b–c 3'
const NUMBERED = '1–2 2; 2–3 3'

test.each([
  ['an empty corner', ',a,b,c\na,0,2,0\nb,2,0,3\nc,0,3,0\n', PATH],
  ['a named corner', 'name;a;b;c\na;0;2,0;0\nb;2,0;0;3\nc;0;3;0\n', PATH],
  ['no corner', 'a b c\na 0 2 0\nb 2 0 3\nc 0 3 0\n', PATH],
  ['tabs', '\ta\tb\tc\na\t0\t2\t0\nb\t2\t0\t3\nc\t0\t3\t0\n', PATH],
  ['a title and empty rows', 'Ties,,,\n,,,\n,a,b,c\na,0,2,0\nb,2,0,3\nc,0,3,0\n,,,\n', PATH],
  ['closing separators', ',a,b,c,\na,0,2,0,\nb,2,0,3,\nc,0,3,0,\n', PATH],
  ['empty cells and dashes', ',a,b,c\na,-,2,\nb,2,-,3\nc,,3,-\n', PATH],
  ['an upper triangle', ',a,b,c\na,,2,0\nb,,,3\nc,,,\n', PATH],
  ['a short lower triangle', ',a,b,c\na,0\nb,2,0\nc,0,3,0\n', PATH],
  ['rows in another order', ',a,b,c\nc,0,3,0\na,0,2,0\nb,2,0,3\n', PATH],
  ['totals', ',a,b,c,Total\na,0,2,0,2\nb,2,0,3,5\nc,0,3,0,3\nTotal,2,5,3,10\n', PATH],
  ['an empty margin', ',,,,\n,,a,b,c\n,a,0,2,0\n,b,2,0,3\n,c,0,3,0\n', PATH],
  ['ids before the labels', 'id,name,a,b,c\n7,a,0,2,0\n8,b,2,0,3\n9,c,0,3,0\n', PATH],
  ['a row above the labels', 'Who,Knows,,\n,a,b,c\na,0,2,0\nb,2,0,3\nc,0,3,0\n', PATH],
  ['a rule below the labels', ',a,b,c\n,-,-,-\na,0,2,0\nb,2,0,3\nc,0,3,0\n', PATH],
  ['remarks', ',a,b,c,Note\na,0,2,0,new\nb,2,0,3,\nc,0,3,0,old\n', PATH],
  ['tabs, and a space in a label', '\ta x\tb\na x\t0\t2\nb\t2\t0\n', 'a x–b 2'],
  ['two spellings of an accent', ',e\u0301,b\né,0,2\nb,2,0\n', 'b–é 2'],
  ['a mistyped label', ',q,b,c\na,0,2,0\nb,2,0,3\nc,0,3,0\n', PATH],
  [
    'one label of its own on each side',
    ',q,b,c\na,0,2,0\nb,4,0,3\nc,0,3,0\n',
    'a–b 2; b–c 6; b–q 4',
  ],
  ['a row that has no mirror', ',q,b,c\na,0,2,0\nb,0,0,3\nc,0,3,0\n', 'a–b 2; b–c 6'],
  ['column labels only', 'a,b,c\n0,2,0\n2,0,3\n0,3,0\n', PATH],
  ['row labels only', 'a 0 2 0\nb 2 0 3\nc 0 3 0\n', PATH],
  ['row numbers', ',a,b,c\n0,0,2,0\n1,2,0,3\n2,0,3,0\n', PATH],
  ['a cross table', 'source,b,c\na,2,0\nb,0,3\n', PATH, { format: 'adjacency' }],
  ['no labels', '0 2 0\n2 0 3\n0 3 0\n', NUMBERED],
  ['no labels, but a count', '3\n0 2 0\n2 0 3\n0 3 0\n', NUMBERED],
  ['no labels and empty cells', ',2,\n2,,3\n,3,\n', NUMBERED, { format: 'adjacency' }],
  ['numbers for labels', ',1,2,3\n1,,2,\n2,2,,3\n3,,3,\n', NUMBERED],
  ['numbers under a named corner', 'id,1,2,3\n1,0,2,0\n2,2,0,3\n3,0,3,0\n', NUMBERED],
  ["R's own labels", '"","V1","V2","V3"\n"1",0,2,0\n"2",2,0,3\n"3",0,3,0\n', NUMBERED],
  ["pandas' own labels", '0,1,2\n0,2,0\n2,0,3\n0,3,0\n', '0–1 2; 1–2 3'],
  ["R's changed labels", ',a.x,b.x\na x,0,2\nb x,2,0\n', 'a x–b x 2'],
  ['a first row that counts', '0,1,2\n1,0,3\n2,3,0\n', '1–2 1; 1–3 2; 2–3 3'],
  [
    'labels like a header',
    ',source,a,target\nsource,0,1,0\na,0,0,1\ntarget,0,0,0\n',
    'a–source 1; a–target 1',
  ],
  ['unequal reverses', ',a,b\na,0,2\nb,3,0\n', 'a–b 5'],
  ['only 0 and 1', ',a,b,c\na,0,1,1\nb,1,0,0\nc,0,0,0\n', 'a–b 1; a–c 1'],
  ['marks', ',a,b,c\na,NA,x,\nb,x,NA,NA\nc,,NA,NA\n', 'a–b 1', { unweighted: true }],
  ['other labels on each side', ',x,y,z\na,1,0,3\nb,0,2,0\n', 'a–x 1; a–z 3; b–y 2'],
  ['a rectangle', '1 0 0 1\n0 1 0 0\n', 'c1–r1 1; c2–r2 1; c4–r1 1'],
])('a matrix with %s', async (_, content, edges, options = {}) => {
  expect(await read(content, options)).toMatchObject({ format: 'adjacency', edges })
})

test('a row of zeros is a vertex', async () => {
  expect((await read(',a,b,c\na,0,1,0\nb,1,0,0\nc,0,0,0\n')).names).toEqual(['a', 'b', 'c'])
  expect((await read('0 1 0 0\n1 0 1 0\n0 1 0 0\n0 0 0 0\n')).vertices).toBe(4)
  expect((await read(',2,3\n,,4\n,,\n,,\n', { format: 'adjacency', header: 'no' })).vertices).toBe(
    3,
  )
})

test.each([
  [
    ',a,a,b\na,0,1,0\na,1,0,0\nb,0,0,0\n',
    /2 vertices whose labels repeat \("a \(1\)", "a \(2\)"\)/,
  ],
  [',x,y\na,1,0\nb,0,2\n', /bipartite/],
  [',q,b,c\na,0,2,0\nb,2,0,3\nc,0,3,0\n', /one vertex, though their labels differ \("a" and "q"\)/],
  [',b,c,q\na,2,0,0\nb,0,3,2\nc,3,0,0\n', /2 labels on one side of the matrix only \("a", "q"\)/],
  ['0 2 0\n2 0 3\n0 3 0\n', /without labels.*--format edgelist/],
  ['0 1 0 1\n1 0 1 0\n0 1 0 1\n', /3 × 4.*cut short/],
])('%j carries a note', async (content, note) => {
  expect((await read(content)).notes).toMatch(note)
})

test.each([
  [',a,b,c\na,0,2,0\nb,2,0,3\n', /cut short: it declares 3 rows but holds 2/],
  [',a,b,c\na,0,2,0\nb,2,0,3\nc,0', /line 4: the file seems to be cut short/],
  [',a,b,c\na,0,2,0\nb,2,0,3,4\nc,0,3,0\n', /line 3: the row has 4 cells/],
  [',a,b,c\na,0,NA,0\nb,2,0,3\nc,0,3,0\n', /line 2.*"NA".*--unweighted/],
  ['a,b,c,\n0,2,0,a\n2,0,3,b\n0,3,0,c\n', /labels .* are in column 4/],
  ['about 0,1,1,0\n1,0,1,0\n1,1,0,1\n0,0,1,0\n', /line 1: the weight "about 0"/],
  ['0,1,1,0\n1,0,1,0\n1,1,0,l\n0,0,1,0\n', /line 3: the weight "l"/],
  [`${',n'.repeat(70_000)}\nn${',1'.repeat(70_000)}\n`, /cut short/],
])('a broken matrix is refused (%#)', async (content, cause) => {
  expect(await refusal(content)).toMatch(cause)
})

test('a matrix is recognised from the few rows that its start holds', async () => {
  const { format, vertices, totalWeight } = await read(`${'0.25,'.repeat(199)}0.25\n`.repeat(200))
  expect([format, vertices, totalWeight]).toEqual(['adjacency', 200, (200 * 199) / 8])
})

test.each([
  [',0,1\n0,5,6\n1,6,7\n2,7,5\n', 3],
  [',from,to,weight\n0,5,6,1\n1,6,7,1\n2,7,5,2\n', 3],
  ['user,item,rating,time\na,1,5,7\nb,1,4,8\n', 3],
  ['a,b,1\nb,c,2\n', 3],
])('%j is an edge list all the same', async (content, vertices) => {
  expect(await read(content)).toMatchObject({ format: 'edgelist', vertices })
})
