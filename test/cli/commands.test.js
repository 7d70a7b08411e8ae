import { createHash } from 'node:crypto'
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { version } from '../../package.json'
import { folder, readFile, thicket, thicketJson, writeFile } from './thicket.js'

// A clique on a, b, c and d, with a tail.
const PLAIN_TEXT = 'a b\na c\na d\nb c\nb d\nc d\nd e\ne f\n'
const PLAIN = writeFile('plain.txt', PLAIN_TEXT)
const WEIGHTED = writeFile(
  'weighted.csv',
  'source,target,weight,cost\na,b,1,10\na,b,3,20\nb,c,2.5,30\nc,d,-1,40\nd,d,12,50\n',
)

describe('info', () => {
  test('prints the facts, and the notes apart', async () => {
    const { code, stdout, stderr } = await thicket('info', WEIGHTED)
    expect(code).toBe(0)
    expect(stdout).toMatch(/Vertices +4\nEdges +3\nTotal weight +5\.5\n$/)
    expect(stderr).toMatch(/^note: .*loop/m)
  })

  test.each([
    [['--merge', 'max'], 4.5],
    [['--weight', 'cost'], 100],
    [['--unweighted', '--format', 'edgelist'], 3],
  ])('reads with %j', async (options, totalWeight) => {
    expect(await thicketJson('info', WEIGHTED, ...options)).toEqual({
      graph: expect.objectContaining({ vertices: 4, edges: 3, totalWeight }),
    })
  })
})

describe('solve', () => {
  test('prints a readable summary, and no progress into a pipe', async () => {
    const { code, stdout, stderr } = await thicket('solve', PLAIN, '-k', '4')
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
    expect(stdout).toMatch(/^Proved optimal\nThese 4 vertices hold 6 edges\.\n/)
    expect(stdout).toMatch(/Members +a, b, c, d\n$/)
  })

  test('counts half of a kept loop', async () => {
    expect(await thicketJson('solve', WEIGHTED, '-k', '1', '--loops', 'keep')).toMatchObject({
      k: 1,
      include: [],
      exclude: [],
      status: 'optimal',
      subgraph: { vertices: ['d'], weight: 6 },
      upperBound: 6,
      gap: 0,
    })
  })

  test('says when a model shares a solve, and shows its objective and residuals', async () => {
    const { stdout } = await thicket('solve', PLAIN, '-k', '4', '--relaxation', 'ii-sdr')
    expect(stdout).toMatch(/^Shared solve +That of DNN/m)
    expect(stdout).toMatch(/^Objective +\d/m)
    expect(stdout).toMatch(/^Residuals +\d\S* +\S/m)
  })

  test('writes subgraphs that read back, and reports that agree with its output', async () => {
    const result = await thicketJson(
      ...['solve', join(folder, WEIGHTED), '-k', '3', '--relaxation', 'sdr', '--tolerance', '1e-3'],
      ...['--time-limit', '300', '--threads', '1', '--seed', '7'],
      ...['--subgraph', 'part.csv', '--subgraph', 'part.mtx'],
      ...['--whole-graph', 'whole.gexf', '--subgraph', 'part.members.csv'],
      ...['--report', 'report.html', '--report', 'report.json'],
    )
    expect(result).toMatchObject({ subgraph: { weight: 6.5 }, relaxation: { name: 'sdr' } })
    for (const file of ['part.csv', 'part.mtx', 'whole.gexf']) {
      expect((await thicketJson('solve', file, '-k', '3')).subgraph).toEqual(result.subgraph)
    }
    expect(readFile('whole.gexf')).toMatch(/label="c".*"true".*\n.*label="d".*"false"/)
    expect(readFile('part.members.csv')).toContain('\nb,2,2,6.5\n')
    expect(JSON.parse(readFile('report.json'))).toMatchObject({
      ...result,
      input: WEIGHTED,
      settings: { k: 3, relaxation: 'sdr', tolerance: 1e-3, timeLimit: 300, threads: 1, seed: 7 },
    })
    expect(readFile('report.html')).toContain('These 3 vertices hold a total weight of 6.5.')
  })

  test('obeys its pins, says so, and has no time limit with --exact unless given one', async () => {
    const pins = ['--include', 'e', '--include', 'f', '--exclude', 'a']
    const exact = ['solve', PLAIN, '-k', '3', '--exact', '--report', 'pinned.json']
    const { stdout } = await thicket(...exact, ...pins)
    expect(stdout).toMatch(/^Proved optimal, under conditions\nThese 3 vertices hold 2 edges/)
    expect(stdout).toContain('Among subgraphs that include “e” and “f” and that exclude “a”')
    expect(JSON.parse(readFile('pinned.json'))).toMatchObject({
      include: ['e', 'f'],
      exclude: ['a'],
      subgraph: { vertices: ['d', 'e', 'f'] },
      settings: { exact: true, timeLimit: null },
      inputSha256: createHash('sha256').update(PLAIN_TEXT).digest('hex'),
    })
    await thicket(...exact, '--time-limit', '60')
    expect(JSON.parse(readFile('pinned.json')).settings.timeLimit).toBe(60)
  })

  test('keeps names from steering the terminal', async () => {
    const names = ['a\x1b[2Jb', 'c\x9b31md', 'e\u202ef']
    const file = writeFile(
      'names.csv',
      `source,target\n${names[0]},${names[1]}\n${names[1]},${names[2]}\n`,
    )
    const text = await thicket('solve', file, '-k', '3')
    const json = await thicket('solve', file, '-k', '3', '--json')
    const error = await thicket('info', names[0])
    expect(text.stdout).toContain('a\\u001b[2Jb, c\\u009b31md, e\\u202ef')
    expect(JSON.parse(json.stdout).subgraph.vertices).toEqual(names)
    expect(error.stderr).toContain('a\\u001b[2Jb')
    const everything = [text, json, error].map(({ stdout, stderr }) => stdout + stderr).join('')
    expect(everything.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u)
  })
})

describe('sweep', () => {
  test('prints a row for each k, and marks where the clique is used up', async () => {
    const { code, stdout, stderr } = await thicket('sweep', PLAIN, '-k', '2:6')
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
    expect(stdout).toMatch(/^5 of 5 sizes proved optimal\n/)
    expect(stdout).toMatch(/^\* 4 +6 +6 +0% +3 +1 /m)
    expect(stdout).toMatch(/^ +5 +7 +7 +0% +2\.8 +0\.7 /m)
  })

  test('writes reports that agree with its output, and files for each k', async () => {
    const result = await thicketJson(
      ...['sweep', PLAIN, '-k', '2:5:2', '--exclude', 'a', '--report', 'sizes.json'],
      ...['--report', 'sizes.html', '--certificate', '{k}.proof', '--subgraph', 'k{k}.csv'],
    )
    expect(result.runs).toMatchObject([
      { k: 2, exclude: ['a'], upperBound: 1 },
      { k: 4, exclude: ['a'], upperBound: 4 },
    ])
    expect(JSON.parse(readFile('sizes.json'))).toMatchObject({ ...result, settings: { k: [2, 4] } })
    expect(readFile('sizes.html')).toContain('only for subgraphs that exclude “a”')
    expect(readFile('k4.csv')).toBe('source,target\nb,c\nb,d\nc,d\nd,e\n')
    expect(await thicketJson('verify', PLAIN, '4.proof')).toMatchObject({ valid: true, k: 4 })
  })
})

describe('compare', () => {
  // No 3 vertices of a cycle of 7 hold more than 2 edges.
  const cycle = writeFile('cycle.txt', 'a b\nb c\nc d\nd e\ne f\nf g\ng a\n')
  const names = ['dnn-cuts', 'dnn', 'ii-sdr', 'sdr', 'sdr-hat', 'sdr-bar', 'sdr-tilde']

  test('prints a row for each model, and says which share a solve', async () => {
    const { code, stdout, stderr } = await thicket('compare', cycle, '-k', '3')
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' })
    expect(stdout).toContain('These 3 vertices hold 2 edges.')
    expect(stdout.match(/^\S+(?= .*\d m?s$)/gm).slice(-names.length)).toEqual(
      names.map((n) => n.toUpperCase()),
    )
    expect(stdout).toMatch(/share\sa\ssolve/)
  })

  test('writes reports that agree with its output, and a certificate that holds', async () => {
    const result = await thicketJson(
      ...['compare', cycle, '-k', '3', '--threads', '1', '--certificate', 'models.proof'],
      ...['--report', 'models.html', '--report', 'models.json', '--report', 'models.csv'],
    )
    expect(result.models.map(({ name }) => name)).toEqual(names)
    for (const { bound } of result.models) expect(bound).toBeGreaterThanOrEqual(2)
    expect(JSON.parse(readFile('models.json'))).toMatchObject({ ...result, input: cycle })
    expect(readFile('models.csv')).toContain(
      `\nsdr-tilde,SDR~,3,2,${result.models.at(-1).bound},true,`,
    )
    expect(readFile('models.html')).toContain('These 3 vertices hold 2 edges.')
    expect(await thicketJson('verify', cycle, 'models.proof')).toMatchObject({
      valid: true,
      upperBound: result.upperBound,
    })
  })
})

describe('bad input and usage', () => {
  const solve = (...options) => ['solve', PLAIN, '-k', '3', ...options]
  mkdirSync(join(folder, 'folder.html'))
  symlinkSync(folder, join(folder, 'link'), 'junction')

  test.each([
    ...['2.5', '1e1x', '', '-3', '0', '0x2'].map((k) => [
      ['solve', PLAIN, '-k', k],
      /whole number/,
    ]),
    [['solve', PLAIN, '-k', '7'], /from 1 to 6/],
    [['solve', PLAIN], /required option '-k/],
    [['info'], /missing required argument/],
    [['slove', PLAIN], /Did you mean solve/],
    [['info', 'missing.txt'], /missing\.txt/],
    [['info', writeFile('empty.txt', '')], /empty/],
    [['info', writeFile('broken.csv', 'source,target,weight\na,b,1\nb,c,NaN\n')], /line 3/i],
    [solve('--jsno'), /unknown option '--jsno'/],
    [solve('--relaxation', 'best'), /auto, dnn-cuts, dnn, .*sdr-tilde/],
    [solve('--time-limit', '5s'), /must be a number/],
    [solve('--time-limit', '0'), /time limit/],
    [solve('--tolerance', '2'), /tolerance/],
    [solve('--threads', '1.5'), /threads/],
    [solve('--seed', '-1'), /seed/],
    [solve('--weight', '3', '--unweighted'), /cannot be used with/],
    [solve('--report', 'out.PDF'), /only the desktop app writes PDF/],
    [solve('--report', 'out.doc'), /\.html, \.json or \.csv/],
    [solve('--include', 'A'), /no vertex .*"A"/],
    [solve('--include', 'a', '--exclude', 'a'), /both included and excluded/],
    [['sweep', PLAIN, '-k', '3'], /FROM:TO/],
    [['sweep', PLAIN, '-k', '3:7'], /from 1 to 6/],
    [['sweep', PLAIN, '-k', '2:4', '--exclude', 'z'], /no vertex .*"z"/],
    [['sweep', PLAIN, '-k', '2:4', '--certificate', 'proof.json'], /must hold \{k\}/],
    [solve('--subgraph', 'out.pdf'), /\.csv/],
    [solve('--whole-graph', 'out.csv'), /whole graph.*\.graphml/],
    [solve('--whole-graph', 'out.gml', '--subgraph', 'out.gml'), /two outputs/],
    [solve('--report', 'nowhere/out.html'), /nowhere/],
    [solve('--report', 'folder.html'), /is a folder/],
    [solve('--subgraph', `link/${PLAIN}`), /is the input file/],
    [solve('--report', 'out.html', '--report', 'link/out.html'), /two outputs/],
    [solve('--certificate', PLAIN), /is the input file/],
    [solve('--certificate', 'nowhere/proof'), /nowhere/],
    [solve('--certificate', 'out.json', '--report', 'out.json'), /two outputs/],
    [['compare', PLAIN, '-k', '7'], /from 1 to 6/],
    [['compare', PLAIN, '-k', '3', '--relaxation', 'dnn'], /unknown option/],
    [['compare', PLAIN, '-k', '3', '--report', 'out.doc'], /\.html, \.json or \.csv/],
    [['compare', PLAIN, '-k', '3', '--certificate', PLAIN], /is the input file/],
    [['paper', '--report', 'out.csv'], /\.html or \.json/],
    [['paper', '--report', 'nowhere/out.html'], /nowhere/],
    [['verify', PLAIN], /missing required argument/],
  ])('%j gets one message and exit code 2', async (args, message) => {
    const { code, stdout, stderr } = await thicket(...args)
    expect({ code, stdout }).toEqual({ code: 2, stdout: '' })
    expect(stderr).toMatch(/^error: .+\n$/)
    expect(stderr).toMatch(message)
    expect(readFile(PLAIN)).toBe(PLAIN_TEXT)
  })
})

test('help and version are results; no command at all is a usage error', async () => {
  expect(await thicket('--version')).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' })
  const help = await thicket('solve', '--help')
  expect(help).toMatchObject({ code: 0, stdout: expect.stringContaining('--time-limit') })
  expect(await thicket()).toEqual({ code: 2, stdout: '', stderr: expect.stringMatching(/^Usage/) })
})
