import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { parse } from 'parse5'
import { afterAll, describe, expect, test } from 'vitest'
import { vertexName } from '../../src/graph/graph'
import { InputError } from '../../src/graph/input-error'
import { describeMembers, subgraphPicture } from '../../src/graph/picture'
import { readGraph } from '../../src/read/read-graph'
import { SubgraphCutter } from '../../src/graph/subgraph'
import { boundReport } from '../../src/report/html/bound-report'
import { REPORT_MEMBER_LIMIT, REPORT_PICTURE_LIMIT } from '../../src/report/report-input'
import { BOUND_REPORT } from '../../src/report/reports'
import { DEFAULT_SETTINGS } from '../../src/solver/settings'
import { attribute, elements, expectMarksInside, find, tableRows, textOf } from './page.js'

const folder = mkdtempSync(join(tmpdir(), 'thicket-report-'))
afterAll(() => rmSync(folder, { recursive: true }))

/** A report's input for the first k vertices of `edges`, with a bound that lies `slack` above. */
async function reportInput(edges, k, slack = 0) {
  const path = join(folder, 'graph.csv')
  const cell = (value) => `"${String(value).replaceAll('"', '""')}"`
  const header = ['source', 'target', 'weight'].slice(0, edges[0].length).join()
  writeFileSync(path, [header, ...edges.map((edge) => edge.map(cell).join())].join('\n'))
  const loaded = await readGraph(path)
  const members = Int32Array.from({ length: k }, (_, vertex) => vertex)
  const weight = new SubgraphCutter(loaded.graph).weigh(members)
  const end = { seconds: 2, weight, upperBound: weight + slack }
  const run = {
    k,
    include: [],
    exclude: [],
    status: slack ? 'time-limit' : 'optimal',
    subgraph: { vertices: Array.from(members, (v) => vertexName(loaded.names, v)), weight },
    upperBound: end.upperBound,
    gap: slack && slack / Math.max(Math.abs(weight), Math.abs(end.upperBound)),
    proof: 'loads',
    relaxation: null,
    notes: [],
    seconds: end.seconds,
  }
  const start = { seconds: 0, weight: weight - slack, upperBound: weight + 3 * slack }
  return {
    fileName: 'graph.csv',
    sha256: 'ab'.repeat(32),
    reading: {},
    summary: loaded.summary,
    settings: { ...DEFAULT_SETTINGS, k },
    outcome: { run, members, timeline: [start, end], evidence: {} },
    picture: subgraphPicture(loaded, members, REPORT_PICTURE_LIMIT),
    members: describeMembers(loaded, members, REPORT_MEMBER_LIMIT),
  }
}

const clique = (names) => names.flatMap((a, at) => names.slice(0, at).map((b) => [b, a]))
const numbered = (prefix, count) => Array.from({ length: count }, (_, at) => `${prefix}${at}`)

const memberDots = (page) =>
  find(page, 'circle', 'member').map((dot) => ({
    name: textOf(dot),
    x: Number(attribute(dot, 'cx')),
    y: Number(attribute(dot, 'cy')),
  }))
const distance = (a, b) => Math.hypot(a.x - b.x, a.y - b.y)

const TRIANGLE_WITH_TAIL = [...clique(['a', 'b', 'c']), ['c', 'd'], ['d', 'e']]

describe('the HTML report', () => {
  test('gives the verdict and each member with its edges', async () => {
    const page = parse(boundReport(await reportInput(TRIANGLE_WITH_TAIL, 4, 1)))
    expect(textOf(page)).toContain('These 4 vertices hold 4 edges. No 4 vertices hold more than 5.')
    expect(tableRows(page)).toEqual([
      ['1', 'c', '3', '3'],
      ['2', 'a', '2', '2'],
      ['3', 'b', '2', '2'],
      ['4', 'd', '1', '2'],
    ])
  })

  test('gives a shared solve with its objective and residuals, and the way to verify', async () => {
    const input = await reportInput(TRIANGLE_WITH_TAIL, 4, 1)
    expect(textOf(parse(boundReport(input)))).not.toMatch(/Shared solve|Objective|Residuals/)
    input.outcome.run.relaxation = {
      ...{ name: 'ii-sdr', bound: 5.5, converged: true, iterations: 40, order: 5 },
      ...{ sharesSolveWith: 'dnn', objective: 5.25, residuals: { 'diag Z = e': 1.234e-7 } },
    }
    const text = textOf(parse(boundReport(input)))
    expect(text).toMatch(/Shared solveThat of DNN.*Objective5\.25 /s)
    expect(text).toContain('diag Z = e1.2e-7')
    expect(text).toContain('thicket verify graph.csv CERTIFICATE')
  })

  test('names its input by hash, and every pin, and an exact search without a limit', async () => {
    const input = await reportInput(TRIANGLE_WITH_TAIL, 4, 1)
    const exclude = numbered('out', 9)
    Object.assign(input.settings, { exact: true, timeLimit: Infinity })
    Object.assign(input.outcome.run, {
      include: ['a'],
      exclude,
      proof: 'branching',
      tree: { nodes: 1200, open: 7 },
    })
    const page = parse(boundReport(input))
    expect(find(page, 'ul', 'chips').map((list) => find(list, 'li').map(textOf))).toEqual([
      ['a'],
      exclude,
    ])
    const text = textOf(page)
    expect(text).toContain(input.sha256)
    expect(text).toMatch(
      /branch and bound.*1,200 cases.* 7 still open.*covers only subgraphs that include “a”/,
    )
    expect(text).toMatch(/Exact search1,200 nodes, 7 open.*Time limitNone/s)
  })

  test('tells backtracking from a tree, and says when the certificate proves less', async () => {
    const input = await reportInput(TRIANGLE_WITH_TAIL, 4)
    Object.assign(input.outcome.run, { proof: 'branching', tree: null })
    const text = () => textOf(parse(boundReport(input)))
    expect(text()).toContain('Proved by a complete search')
    expect(text()).not.toMatch(/branch and bound|proves only/)
    input.outcome.evidence.upperBound = 5.0000001
    expect(text()).toMatch(/its certificate proves only a\s+bound of 5\.00001\./)
  })

  test('keeps a name that a shell would act on out of its command', async () => {
    const input = { ...(await reportInput(TRIANGLE_WITH_TAIL, 4)), fileName: 'a; b.csv' }
    const [command] = find(parse(boundReport(input)), 'pre')
    expect(textOf(command)).toBe('thicket verify GRAPH CERTIFICATE')
  })

  test('fills just the matrix cells of linked members', async () => {
    const page = parse(boundReport(await reportInput(TRIANGLE_WITH_TAIL, 4)))
    const names = find(page, 'text', 'heading').map(textOf)
    const outline = attribute(find(page, 'path', 'cells')[0], 'd')
    const pairs = [...outline.matchAll(/M(\d+) (\d+)h(\d+)v(\d+)/g)].flatMap(([, ...lengths]) => {
      const [from, row, span] = lengths.map((length) => length / lengths[3])
      return names.slice(from, from + span).map((name) => names[row] + name)
    })
    expect(pairs.sort()).toEqual(['ab', 'ac', 'ba', 'bc', 'ca', 'cb', 'cd', 'dc'])
  })

  test('keeps names as text, and neither runs nor fetches anything', async () => {
    const names = ['<script>x()</script>', '"><img src=x>', "</title></svg>&amp;'", 'a\u202eb\x1b']
    const input = await reportInput(clique(names), 4)
    input.fileName = '</title><img src=x>.csv'
    input.summary.notes.push('<iframe src=x>')
    const html = boundReport(input)
    const page = parse(html)

    const expected = [...names.slice(0, 3), 'a\\u202eb\\u001b'].sort()
    expect(find(find(page, 'tbody')[0], 'th').map(textOf).sort()).toEqual(expected)
    expect(
      memberDots(page)
        .map(({ name }) => name)
        .sort(),
    ).toEqual(expected)
    expect(textOf(find(page, 'title')[0])).toContain(input.fileName)
    expect(html.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_Control}]|url\(|@import/u)
    for (const { tagName, attrs } of elements(page)) {
      expect(tagName).not.toMatch(/^(script|img|iframe|link|a)$/)
      expect(attrs.map(({ name }) => name).join(' ')).not.toMatch(/\b(on\w+|src|href)\b/)
    }
    const policy = find(page, 'meta').find((meta) => attribute(meta, 'http-equiv'))
    expect(attribute(policy, 'content')).toContain("default-src 'none'")
  })

  test.each([
    ['one vertex', [1, 1, 1, 1, 1], 1, 0],
    ['the whole graph', [1, 2, 3, 4, 5], 5, 0],
    ['zero weights', [0, 0, 0, 0, 0], 3, 0],
    ['negative weights', [-1, -2, -3, 4, -5], 4, 0.5],
    ['tiny weights', [1e-100, 2e-100, 3e-100, 1e-100, 1e-100], 3, 1e-100],
    ['huge weights', [1e100, 1e100, -1e99, 1, 1e-100], 4, 1e90],
  ])('keeps every mark within its picture for %s', async (_, weights, k, slack) => {
    const edges = TRIANGLE_WITH_TAIL.map((edge, at) => [...edge, weights[at]])
    expectMarksInside(boundReport(await reportInput(edges, k, slack)))
  })

  test('draws a clique of 100 with its vertices apart, the same each time', async () => {
    const input = await reportInput(clique(numbered('v', 120)), 100)
    const html = boundReport(input)
    expect(boundReport(input)).toBe(html)
    expect(html).toContain('Of their 7,140 edges, 2,000 are drawn.')
    const dots = memberDots(parse(html))
    expect(dots).toHaveLength(100)
    expect(Math.min(...clique(dots).map((pair) => distance(...pair)))).toBeGreaterThan(12)
  })

  test('draws separate groups apart', async () => {
    const edges = ['a', 'b', 'c'].flatMap((group) => clique(numbered(group, 20)))
    const dots = memberDots(parse(boundReport(await reportInput(edges, 60))))
    for (const dot of dots) {
      const [, nearest] = dots.toSorted((a, b) => distance(a, dot) - distance(b, dot))
      expect(nearest.name[0]).toBe(dot.name[0])
    }
  })

  test('stays small for a large subgraph, and says what it leaves out', async () => {
    const path = numbered('v', 5000).map((name, at) => [name, `v${at + 1}`])
    const html = boundReport(await reportInput(path, 4000))
    expect(html).toContain('200 best connected of the 4,000 members')
    expect(html).toContain('the first 1,000 of 4,000')
    expect(html.length).toBeLessThan(300_000)
  })
})

test('the JSON report holds the run with its input, settings and timeline', async () => {
  const input = await reportInput(clique(['a\u202e', 'b\x9b', 'c']), 3, 1)
  const path = join(folder, 'report.JSON')
  await BOUND_REPORT.write(input, path)
  const text = readFileSync(path, 'utf8')
  expect(text).not.toMatch(/[\u202e\x9b]/)
  expect(JSON.parse(text)).toEqual({
    formatVersion: 1,
    generator: expect.stringMatching(/^Thicket \d/),
    input: 'graph.csv',
    inputSha256: input.sha256,
    verifyWith: 'thicket verify graph.csv CERTIFICATE',
    howProved: expect.stringMatching(/^Proved by sharing/),
    reading: {},
    settings: input.settings,
    graph: input.summary,
    ...input.outcome.run,
    timeline: input.outcome.timeline,
  })
})

test('an unknown ending is refused', async () => {
  const input = await reportInput(TRIANGLE_WITH_TAIL, 3)
  await expect(BOUND_REPORT.write(input, join(folder, 'report.pdf'))).rejects.toThrow(InputError)
})
