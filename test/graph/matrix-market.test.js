import { expect, test } from 'vitest'
import { read, refusal } from './files.js'

const matrix = (type, ...lines) => `%%MatrixMarket matrix ${type}\n${lines.join('\n')}\n`
const general = (...lines) => matrix('coordinate real general', ...lines)
const symmetric = (...lines) => matrix('coordinate real symmetric', ...lines)
const PATH = '1–2 5; 2–3 7'
const PLAIN = '1–2 1; 2–3 1'

test.each([
  ['one triangle', symmetric('3 3 2', '2 1 5', '3 2 7'), PATH],
  ['both triangles', general('3 3 4', '2 1 5', '1 2 5', '3 2 7', '2 3 7'), PATH],
  ['unequal triangles', general('3 3 3', '2 1 2', '1 2 3', '3 2 7'), PATH],
  ['a pattern', matrix('coordinate pattern general', '3 3 3', '2 1', '1 2', '2 3'), PLAIN],
  ['only ones', matrix('coordinate integer general', '3 3 3', '2 1 1', '1 2 1', '2 3 1'), PLAIN],
  ['ones and a stored zero', general('3 3 3', '2 1 1', '3 1 0', '2 3 1'), PLAIN],
  ['weights and a stored zero', general('3 3 2', '2 1 5', '3 2 0'), '1–2 5; 2–3 0'],
  ['a dense matrix', matrix('array real general', '3 3', 0, 5, 0, 5, 0, 7, 0, 7, 0), PATH],
  ['a dense triangle', matrix('array integer symmetric', '3 3', 9, 5, 0, 9, 7, 9), PATH],
  ['dense zeros and ones', matrix('array real general', '3 3', '0 1 0', '1 0 0', '0 1 0'), PLAIN],
  ["Fortran's exponents", symmetric('3 3 2', '2 1 0.5D+01', '3 2 7.0d0'), PATH],
  [
    'free format',
    matrix(' COORDINATE  Real General', '', '% c', ' 3 3\t2', '', ' 2  1 5', '3 2 7'),
    PATH,
  ],
])('%s', async (_, content, edges) => {
  const weighted = edges !== PLAIN
  expect(await read(content)).toMatchObject({
    format: 'matrixmarket',
    vertices: 3,
    edges,
    weighted,
  })
})

test.each([
  ['one %', symmetric('3 3 2', '2 1 5', '3 2 7').slice(1), 'banner'],
  ['space above the banner', `\n  ${symmetric('3 3 2', '2 1 5', '3 2 7')}`, 'banner'],
  ['no banner', '3 3 2\n2 1 5\n3 2 7\n', 'banner is missing'],
  ['no size line', symmetric('2 1 5', '3 2 7'), 'size line is missing'],
  ['no size line, in general form', general('2 1 5', '3 2 7'), 'size line is missing'],
  ['no size line, a loop first', general('1 1 4', '2 1 5', '3 2 7'), 'size line is missing'],
  ['the size in a comment', general('% 3 3 2', '2 1 5', '3 2 7'), 'from the comment'],
])('%s is read with a note', async (_, content, note) => {
  const notes = expect.stringContaining(note)
  expect(await read(content)).toMatchObject({ format: 'matrixmarket', edges: PATH, notes })
})

test('vertices without entries are kept, named from 1', async () => {
  const { names } = await read(general('11 11 0'))
  expect(names).toEqual(['1', '10', '11', '2', '3', '4', '5', '6', '7', '8', '9'])
})

test('the diagonal is kept as written, on request', async () => {
  const content = general('2 2 3', '1 1 3', '1 2 4', '2 1 4')
  expect((await read(content, { loops: 'keep' })).edges).toBe('1–1 3; 1–2 4')
  expect((await read(content)).edges).toBe('1–2 4')
})

test.each([
  general('2 3 2', '1 1 5', '2 3 7'),
  matrix('array real general', '2 3', 5, 0, 0, 0, 0, 7),
])('a rectangular matrix is bipartite', async (content) => {
  const notes = expect.stringContaining('bipartite')
  expect(await read(content)).toMatchObject({ vertices: 5, edges: 'c1–r1 5; c3–r2 7', notes })
})

test.each([
  ['3 2 0,5', /^line 30003: the weight "0,5" has a comma, but "1.5" on line 4/],
  ['3 2 1e200', /^line 30003: .*out of range/],
  ['3 2 1 1', /^line 30003: an entry has at most 3/],
  ['3 2.5', /^line 30003: the column index/],
  ['4294967297 2 1', /^line 30003: the row index/],
  ['3 4 1', /^line 30003: the column index/],
  ['3 2 1\n3 2 1', /^line 30004: there are more entries/],
])('%j is found after many plain entries', async (entry, cause) => {
  const content = general('3 3 30001', '2 1 7', `${' 2  1 1.5 \r\n'.repeat(29_999)}${entry}`)
  expect(await refusal(content)).toMatch(cause)
})

test('--unweighted passes any value', async () => {
  const content = general('3 3 3', '2 1 NaN', '1 2 4', '3 2 7')
  expect((await read(content, { unweighted: true })).edges).toBe(PLAIN)
})

test('the content decides the format, unless --format does', async () => {
  expect((await read('1 2 5\n2 3 7\n', { name: 'list.mtx' })).format).toBe('edgelist')
  expect((await read(general('3 3 0'), { name: 'matrix.csv' })).format).toBe('matrixmarket')
  expect((await read('2 3 1\n1 2 5\n', { format: 'mtx' })).edges).toBe('c2–r1 5')
  expect((await read('3 3 1\n1 2 5\n', { format: 'edgelist' })).notes).toContain('1 loop')
})

test.each([
  [matrix('coordinate complex general', '2 2 1', '2 1 1 1'), /^line 1: the matrix is complex/],
  [matrix('array real skew-symmetric', '2 2', 1), /^line 1: the matrix is skew-symmetric/],
  [matrix('coordinate real upper', '2 2 0'), /"upper" is no MatrixMarket type/],
  [general('900 900 50000', '2 1 5'), /cut short.*50,000 entries but holds 1\./],
  [general('900 800 50000', '2 1 5'), /cut short/],
  [matrix('array real general', '90000 90000', 1), /cut short/],
  [general('3 3 2', '2 1 5', '3 2').trim(), /^line 4: the file seems to be cut short/],
  [general('3 3 1', '2 1 5', '3 2 7'), /^line 4: there are more entries than the 1 declared/],
  [general('3 3 2', '2 1 5', '4 2 7'), /^line 4: the row index "4" .* from 1 to 3/],
  [general('3 3 1', '1 0 5'), /^line 3: the column index "0"/],
  [general('3 3 1', '1.5 2 5'), /^line 3: the row index "1.5"/],
  [general('3 3 1', '2 1 nan'), /^line 3: the weight "nan".*--unweighted/],
  [general('3 3 1', '2 1 5 6'), /^line 3: an entry has at most 3/],
  [general('-3 -3 1', '2 1 5'), /^line 2/],
  [symmetric('2 3 1', '2 1 5'), /^line 2: a symmetric matrix must be square/],
  [matrix('array real general', 1, 2), /size line.* is missing/],
  [general('1000000000000 1000000000000 1', '2 1 5'), /1,000,000,000,000 vertices.* limit/],
  [general('90000000 90000000 1', '2 1 5'), /limit is 5,000,000 vertices without edges/],
  [general('2 1 0.5', '4294967298 1 0.5'), /4,294,967,298 vertices.* limit/],
  [general('0 0 0'), /no edges/],
])('%j is refused', async (content, cause) => {
  expect(await refusal(content)).toMatch(cause)
})
