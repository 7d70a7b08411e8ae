import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { InputError } from '../../src/graph/input-error'
import { readGraph } from '../../src/read/read-graph'
import { checkSubgraphPath, SUBGRAPH_FORMATS, writeSubgraph } from '../../src/write/write-subgraph'
import { WHOLE_GRAPH_FORMATS, writeWholeGraph } from '../../src/write/write-whole-graph'
import { edgesOf, namesOf, newFolder } from './files.js'

const endingsOf = (formats) => formats.map(({ endings }) => endings[0])
const EXPORTS = [
  ...endingsOf(SUBGRAPH_FORMATS).map((ending) => [ending, 'subgraph']),
  ...endingsOf(WHOLE_GRAPH_FORMATS).map((ending) => [ending, 'whole graph']),
].filter(([ending]) => ending !== 'members.csv')
const AWKWARD_NAMES = [
  ...['=1+1', "'=1+1", '-5', "'-5", '@x', ' +a', 'a,=b', 'a,"b"', '"', '#x', '%x', 'a;b', 'a|b'],
  ...['two words', ' ', 'a\tb', 'a\nb', 'a\r\nb', '\u00a0a', '\ufeffa', '\x1a', '東京', '😀'],
  ...['source', 'target', 'weight', 'from', 'to', 'Total', 'node1', 'node2', '0', '1', '2', '007'],
  ...['<script>', '<graphml>', '{"a":', '{}', 'graph [', '*Vertices 2', 'p edge 1 2', 'vertex "a"'],
  ...['&amp;', '&#65;', 'C:\\', '\\"', '_x0001_', '\x01', '\x85', '\uffff', ']]>', '1.0', 'null'],
]

/** A loaded graph made without the readers, from a symmetric function of two indices. */
function loadedFrom(names, weightAt) {
  const rows = names.map((_, u) =>
    [...names.keys()].filter((v) => v !== u && weightAt(u, v) !== null),
  )
  const ends = (lengths) => lengths.reduce((sums, length) => [...sums, sums.at(-1) + length], [0])
  const graph = {
    vertexCount: names.length,
    offsets: Int32Array.from(ends(rows.map((row) => row.length))),
    neighbours: Int32Array.from(rows.flat()),
    weights: Float64Array.from(rows.flatMap((row, u) => row.map((v) => weightAt(u, v)))),
    loops: Float64Array.from(names, (_, u) => weightAt(u, u) ?? 0),
  }
  const offsets = Uint32Array.from(ends(names.map((name) => Buffer.byteLength(name))))
  const weighted = [...graph.weights, ...graph.loops.filter(Boolean)].some((weight) => weight !== 1)
  return { graph, names: { bytes: Buffer.from(names.join('')), offsets }, summary: { weighted } }
}

async function exported(loaded, members, ending, write = writeSubgraph) {
  const path = join(newFolder(), `subgraph.${ending}`)
  await write(loaded, Int32Array.from(members), path)
  return path
}

test.each(EXPORTS)('.%s reads back to the same %s', async (ending, subject) => {
  const write = subject === 'subgraph' ? writeSubgraph : writeWholeGraph
  const text = fc.string({
    unit: fc.constantFrom(...' \t\n",;\'#=-1a'),
    minLength: 1,
    maxLength: 4,
  })
  const name = fc.oneof({ arbitrary: fc.constantFrom(...AWKWARD_NAMES), weight: 3 }, text)
  const magnitude = fc.double({ min: 1e-100, max: 1e100, noNaN: true })
  const weightKinds = [
    fc.constant(1),
    fc.constantFrom(0, 1),
    fc.constantFrom(1407470400, 1.234),
    fc.oneof(
      magnitude,
      magnitude.map((value) => -value),
      fc.double({ min: 0.01, max: 9, noNaN: true }),
    ),
  ]
  const tables = fc.oneof(
    ...weightKinds.map((weight) =>
      fc.array(fc.option(weight, { freq: 2 }), { minLength: 36, maxLength: 36 }),
    ),
  )
  const graphs = fc
    .uniqueArray(name, { minLength: 1, maxLength: 6 })
    .chain((names) =>
      fc.tuple(
        fc.constant(names),
        tables,
        fc.shuffledSubarray([...names.keys()], { minLength: 1 }),
      ),
    )
  const property = fc.asyncProperty(graphs, async ([names, table, members]) => {
    const loaded = loadedFrom(names, (u, v) => table[6 * Math.min(u, v) + Math.max(u, v)])
    const back = await readGraph(await exported(loaded, members, ending, write), { loops: 'keep' })
    const kept = subject === 'subgraph' ? members.map((member) => names[member]) : [...names]
    expect(namesOf(back).sort()).toEqual(kept.sort())
    expect(edgesOf(back)).toEqual(
      edgesOf(loaded).filter(([a, b]) => kept.includes(a) && kept.includes(b)),
    )
  })
  await fc.assert(property, { seed: 4, numRuns: 300 })
})

test.each([
  ['csv', 'source,target,weight\n\'=1+1,-5,0.1\n"a,""b""",,\n'],
  ['tsv', 'source\ttarget\tweight\n\'=1+1\t-5\t0.1\n"a,""b"""\t\t\n'],
  ['txt', '# source\ttarget\tweight\n\'=1+1\t-5\t0.1\n# vertex "a,\\"b\\""\n'],
  [
    'Members.csv',
    'member,degree,inner_degree,inner_weight\n\'=1+1,1,1,0.1\n-5,1,1,0.1\n"a,""b""",0,0,0\n',
  ],
  [
    'MTX',
    '%%MatrixMarket matrix coordinate real symmetric\n' +
      '% vertex 1 "=1+1"\n% vertex 2 "-5"\n% vertex 3 "a,\\"b\\""\n3 3 1\n2 1 0.1\n',
  ],
])('the text of a .%s file', async (ending, content) => {
  const loaded = loadedFrom(['=1+1', '-5', 'a,"b"'], (u, v) => (u + v === 1 ? 0.1 : null))
  expect(readFileSync(await exported(loaded, [0, 1, 2], ending), 'utf8')).toBe(content)
})

test('an unknown ending is refused with the known ones', () => {
  expect(() => checkSubgraphPath('group.png')).toThrow(InputError)
  expect(() => checkSubgraphPath('csv')).toThrow('.csv, .tsv, .txt, .mtx')
})
