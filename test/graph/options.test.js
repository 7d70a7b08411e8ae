import { gzipSync } from 'node:zlib'
import { describe, expect, test } from 'vitest'
import { InputError } from '../../src/graph/input-error'
import { previewFile } from '../../src/read/preview-file'
import { ENCODINGS } from '../../src/read/reading-options'
import { read, refusal, save } from './files.js'

describe('the reading options', () => {
  test.each([
    ['a,b;c\nd,e;f\n', { separator: 'comma' }, 'a–b;c 1; d–e;f 1'],
    ['a,b c\nd,e f\n', { separator: 'space' }, 'a,b–c 1; d,e–f 1'],
    ['cat,dog\na,b\n', { header: 'yes' }, 'a–b 1'],
    ['1,2\n3,4\n', { header: 'yes' }, '3–4 1'],
    ['source,target\na,b\n', { header: 'no' }, 'a–b 1; source–target 1'],
    ['3 1\n1 2\n', { header: 'no' }, '1–2 1; 1–3 1'],
    ['x,a,b,2\ny,b,c,3\n', { source: '2', target: '3' }, 'a–b 2; b–c 3'],
    ['2,a,b\n3,b,c\n', { source: '2', target: '3', weight: '1' }, 'a–b 2; b–c 3'],
    ['day,Cat,Dog\nmon,a,b\n', { source: 'cat', target: 'dog' }, 'a–b 1'],
    ['source,target,via\na,b,c\n', { target: 'via' }, 'a–c 1'],
    ['source,target\na,b\n', { source: '2' }, 'a–b 1'],
    [Buffer.from('c0e02cc1e10a', 'hex'), { encoding: 'windows-1251' }, 'Аа–Бб 1'],
    [Buffer.from('837c2c82a00a', 'hex'), { encoding: 'shift_jis' }, 'あ–ポ 1'],
    [Buffer.from('c3a92c800a', 'hex'), { encoding: 'windows-1252' }, 'Ã©–€ 1'],
  ])('%j with %j', async (content, options, edges) => {
    expect((await read(content, options)).edges).toBe(edges)
  })

  test.each(ENCODINGS.filter((name) => !name.startsWith('utf-16')))('%s', async (encoding) => {
    expect((await read('a,b\n', { encoding })).edges).toBe('a–b 1')
  })

  test.each([
    ['a,b\n', { source: '3' }, /no column "3" to take the sources from/],
    ['a,b\n', { source: '1', target: '1' }, /both the source and the target/],
    [Buffer.from('e92c610a', 'hex'), { encoding: 'utf-8' }, /another encoding/],
    ['\ufeffa,b\n', { encoding: 'big5' }, /mark says that it is utf-8/],
  ])('%j with %j is refused', async (content, options, cause) => {
    expect(await refusal(content, options)).toMatch(cause)
  })

  test('one that the format has no use for is noted', async () => {
    const matrix = '%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n'
    expect((await read(matrix, { header: 'yes' })).notes).toMatch(/does not apply.*header/)
  })
})

describe('the preview', () => {
  const preview = (content, options) => previewFile(save(content), options)

  test('shows a table as it is understood', async () => {
    const content = Buffer.from('My ties\nWeight;To;From\n1,5;é;b\n', 'latin1')
    expect(await preview(content)).toMatchObject({
      format: 'edgelist',
      encoding: 'windows-1252',
      separator: 'semicolon',
      header: 'yes',
      columns: ['Weight', 'To', 'From'],
      rows: [['1,5', 'é', 'b']],
      source: 2,
      target: 1,
      weight: 0,
      applicable: expect.arrayContaining(['separator', 'source']),
      error: undefined,
    })
  })

  test('shows the edges of other formats', async () => {
    const shown = await preview('%%MatrixMarket matrix array real general\n2 2\n0\n5\n0\n0\n')
    expect(shown).toMatchObject({ rows: [['2', '1', '5']], source: 0, target: 1, weight: 2 })
    expect(shown.applicable).not.toContain('separator')
  })

  test('keeps the rows beside a fault, which an option then mends', async () => {
    const content = 'a b 1\nb c NA\n'
    const shown = await preview(content)
    expect(shown.error).toMatch(/line 2.*--unweighted/)
    expect(shown.rows[1]).toEqual(['b', 'c', 'NA'])
    expect((await preview(content, { unweighted: true })).error).toBeUndefined()
    expect((await preview(content, { weight: '9' })).rows).toHaveLength(2)
  })

  test('reads only the start, and does not take that for a file cut short', async () => {
    const rows = Array.from({ length: 300_000 }, (_, at) => `${at + 1} ${at + 2} 1\n`).join('')
    const content = `300001 300001\n${rows}1 3 NA\n`
    for (const file of [content, gzipSync(content, { level: 1 })]) {
      const { rows, error } = await preview(file)
      expect([rows.length, rows[0], error]).toEqual([20, ['1', '2', '1'], undefined])
    }
  })

  test.each([
    ['%%MatrixMarket matrix coordinate pattern general\n9 9 400000\n', '1 2\n', ['1', '2']],
    ['%%MatrixMarket matrix coordinate real general\n3 9 400000\n', '3 1 5\n', ['r3', 'c1', '5']],
    [
      '%%MatrixMarket matrix coordinate pattern general\n% vertex 1 "a"\n% vertex 2 "b"\n2 2 400000\n',
      '2 1\n',
      ['b', 'a'],
    ],
    ['p edge 9 400000\n', 'e 1 2\n', ['1', '2']],
    ['*Vertices 2\n1 "a"\n*Edges\n', '1 2 5\n', ['a', '2', '5']],
  ])('shows the edges of a long file that starts with %j', async (start, line, first) => {
    const { rows, error } = await preview(start + line.repeat(400_000))
    expect([rows.length, rows[0], error]).toEqual([20, first, undefined])
  })

  test('rejects a file that is missing', async () => {
    await expect(previewFile(`${save('')}.none`)).rejects.toBeInstanceOf(InputError)
  })
})
