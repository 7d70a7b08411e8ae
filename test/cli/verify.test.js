import { copyFileSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { folder, readFile, thicket, thicketJson, writeFile } from './thicket.js'

// The best 3 vertices are a, b and c, with 5 + 4 + 3 and half of the loop at a.
const TEXT = 'source,target,cost\na,b,5\na,c,4\nb,c,3\nc,d,2\nd,e,6\ne,f,1\nf,g,2\ng,a,1\na,a,2\n'
const GRAPH = writeFile('graph.csv', TEXT)
const CLAIM = { k: 3, include: [], exclude: [], weight: 13, upperBound: 13 }

let solving
/** The text of a true certificate, which is also left in the file `proof`. */
async function certificate() {
  solving ??= thicketJson(
    ...['solve', GRAPH, '-k', '3', '--weight', 'cost', '--loops', 'keep', '--relaxation', 'dnn'],
    ...['--certificate', 'proof'],
  )
  await solving
  return readFile('proof')
}

async function altered(change) {
  const parsed = JSON.parse(await certificate())
  change(parsed)
  return writeFile('altered', JSON.stringify(parsed))
}

test('a verdict names no reading option that is the default', async () => {
  const graph = writeFile('triangle.txt', 'a b\nb c\nc a\nc d\n')
  await thicketJson('solve', graph, '-k', '3', '--certificate', 'plain-proof')
  expect(await thicketJson('verify', graph, 'plain-proof')).toEqual({
    valid: true,
    ...CLAIM,
    weight: 3,
    upperBound: 3,
  })
})

test('a true certificate holds, with the graph read as it was for the solve', async () => {
  await certificate()
  copyFileSync(join(folder, GRAPH), join(folder, 'renamed.csv'))
  expect(await thicketJson('verify', 'renamed.csv', 'proof')).toEqual({
    valid: true,
    ...CLAIM,
    reading: { weight: 'cost', loops: 'keep' },
  })
  expect(await thicket('verify', GRAPH, 'proof')).toEqual({
    code: 0,
    stdout: expect.stringMatching(
      /^The certificate holds\n.* 13\.\nNo 3 vertices hold more\.\n.*options: weight “cost”, loops “keep”/,
    ),
    stderr: '',
  })
})

test('a certificate carries the options of a table', async () => {
  // In Windows-1251, with the ends in the second and third columns.
  const text = '\xe0;\xe1;\xe2\nx,1,2;\xe3;b\ny,3,4;b;c\nz,5,6;c;\xe3\n'
  const file = writeFile('table.txt', Buffer.from(text, 'latin1'))
  const reading = {
    encoding: 'windows-1251',
    separator: 'semicolon',
    header: 'yes',
    source: '2',
    target: '3',
  }
  const flags = Object.entries(reading).flatMap(([name, value]) => [`--${name}`, value])
  const { subgraph } = await thicketJson(
    'solve',
    file,
    '-k',
    '3',
    ...flags,
    '--format',
    'csv',
    '--certificate',
    'table-proof',
  )
  expect(subgraph.vertices.toSorted()).toEqual(['b', 'c', 'г'])
  expect(JSON.parse(readFile('table-proof')).reading).toMatchObject(reading)
  expect(await thicketJson('verify', file, 'table-proof')).toMatchObject({ valid: true, weight: 3 })
})

test('a certificate holds in each encoding that an editor may save it in', async () => {
  const graph = writeFile('accents.csv', 'Zoë,€\n€,c\nc,Zoë\nc,d\n')
  await thicketJson('solve', graph, '-k', '3', '--certificate', 'accents')
  const text = readFile('accents').replaceAll('\n', '\r\n')
  for (const bytes of [
    Buffer.from(`\ufeff${text}`),
    Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    Buffer.from(text, 'utf16le'),
    Buffer.from(text.replace('€', '\x80'), 'latin1'),
  ]) {
    const saved = writeFile('saved', bytes)
    expect(await thicketJson('verify', graph, saved)).toMatchObject({ valid: true, weight: 3 })
  }
})

test('a weaker claim still follows', async () => {
  const weaker = await altered((claim) => Object.assign(claim, { upperBound: 20 }))
  const { code, stdout } = await thicket('verify', GRAPH, weaker)
  expect(code).toBe(0)
  expect(stdout).toContain('No 3 vertices hold more than 20')
})

test('a claim with pins says so, and does not hold without them', async () => {
  const pinned = ['-k', '3', '--weight', 'cost', '--loops', 'keep', '--exclude', 'a']
  await thicketJson('solve', GRAPH, ...pinned, '--certificate', 'pinned')
  const { code, stdout } = await thicket('verify', GRAPH, 'pinned')
  expect(code).toBe(0)
  expect(stdout).toContain(`Among subgraphs that exclude “a”, no 3 vertices hold more`)
  const unpinned = writeFile(
    'unpinned',
    JSON.stringify({ ...JSON.parse(readFile('pinned')), exclude: [] }),
  )
  expect((await thicket('verify', GRAPH, unpinned)).code).toBe(1)
})

describe('exit code 1 and a reason', () => {
  async function expectRefuted(graph, file, reason) {
    const { code, stdout, stderr } = await thicket('verify', graph, file, '--json')
    expect({ code, stderr }).toEqual({ code: 1, stderr: '' })
    expect(JSON.parse(stdout)).toMatchObject({
      valid: false,
      reason: expect.stringMatching(reason),
    })
  }

  test.each([
    ['a weight of the graph', TEXT.replace('d,e,6', 'd,e,60')],
    ['an added edge', `${TEXT}d,f,9\n`],
  ])('for %s', async (_, text) => {
    await certificate()
    await expectRefuted(writeFile('changed.csv', text), 'proof', /graph/)
  })

  test.each([
    ['k', (claim) => (claim.k = 4), /k is 4/],
    ['a member', (claim) => (claim.subgraph.vertices[2] = 'd'), /weighs 6, not what/],
    ['a member that is no vertex', (claim) => (claim.subgraph.vertices[2] = 'z'), /no vertex "z"/],
    ['the weight', (claim) => (claim.subgraph.weight = 14), /weighs 13, not what/],
    ['the bound', (claim) => (claim.upperBound = 12.5), /proves a bound of 13,/],
    [
      'k, with a subgraph and a weight to match',
      (claim) => Object.assign(claim, { k: 4, subgraph: { vertices: [...'abcd'], weight: 15 } }),
      /proves|fails/,
    ],
  ])('for %s', async (_, change, reason) => expectRefuted(GRAPH, await altered(change), reason))

  test('in words, too', async () => {
    const file = await altered((claim) => (claim.subgraph.weight = 14))
    expect(await thicket('verify', GRAPH, file)).toMatchObject({
      code: 1,
      stdout: expect.stringMatching(/^The certificate does not hold\n.*weighs 13, not what/),
    })
  })
})

describe('exit code 2 and one message', () => {
  mkdirSync(join(folder, 'a-folder'))

  test.each([
    ['the graph in its place', async () => [GRAPH, GRAPH]],
    ['an empty file', async () => [GRAPH, writeFile('empty', '')]],
    ['other JSON', async () => [GRAPH, writeFile('other', '{"k": 3}')]],
    [
      'half a certificate',
      async () => [GRAPH, writeFile('half', (await certificate()).slice(0, 300))],
    ],
    ['a certificate without k', async () => [GRAPH, await altered((claim) => delete claim.k)]],
    ['a later version', async () => [GRAPH, await altered((claim) => (claim.version = 99))]],
    ['a missing file', async () => [GRAPH, 'missing']],
    ['a folder', async () => [GRAPH, 'a-folder']],
    ['a missing graph', async () => ['missing.csv', await altered(() => {})]],
  ])('for %s', async (_, files) => {
    expect(await thicket('verify', ...(await files()), '--json')).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/^error: .+\n$/),
    })
  })
})
