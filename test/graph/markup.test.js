import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { strToU8, zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { previewFile } from '../../src/read/preview-file'
import { readGraph } from '../../src/read/read-graph'
import { read, refusal, save } from './files.js'
import { MARKUP } from './markup-samples.js'

const NAMES = ['#1 Zoë', 'a, b', '東京', 'alone']
const ARCS = [
  [0, 1, { weight: 2.5, cost: 10 }],
  [1, 2, { weight: -1, cost: 20 }],
]
const EDGES = '#1 Zoë–a, b 2.5; a, b–東京 -1'
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')

describe.each(Object.entries(MARKUP))('%s', (format, write) => {
  const text = write(NAMES, ARCS)
  const weighing = (weight) => write(NAMES, [ARCS[0], [1, 2, { weight }]])

  test.each([
    ['as it is', text],
    ['with a byte-order mark', `\ufeff${text}`],
    ['with CRLF', text.replaceAll('\n', '\r\n')],
    ['with bare CR', text.replaceAll('\n', '\r')],
    ['on one line', text.replaceAll('\n', ' ')],
    ['between blank lines', `\n \n${text}\n\n`],
    ['with a DOS end mark', `${text}\x1a`],
    ['in UTF-16', utf16(text)],
    ['gzipped', gzipSync(text)],
    ['zipped', zipSync({ graph: strToU8(text), 'readme.txt': strToU8('x') })],
  ])('is read %s, whatever the ending', async (_, content) => {
    expect(await read(content, { name: 'graph.csv' })).toMatchObject({
      format,
      names: NAMES.toSorted(),
      edges: EDGES,
    })
  })

  test('Windows-1252 is read with a note, and --encoding names another', async () => {
    const content = Buffer.from(write(['Zoë', 'b'], [[0, 1, {}]]), 'latin1')
    const { edges, notes } = await read(content)
    expect(edges).toBe('Zoë–b 1')
    expect(notes).toMatch(/Windows-1252/)
    expect((await read(content, { encoding: 'windows-1251' })).edges).toBe('Zoл–b 1')
  })

  test('--weight picks an attribute by name or by its column in the preview', async () => {
    for (const weight of ['cost', 'COST', '4']) {
      expect((await read(text, { weight })).totalWeight).toBe(30)
    }
    expect((await read(text)).notes).toMatch(/ignored 1 edge attribute \("cost"\)/)
    expect(await refusal(text, { weight: 'size' })).toMatch(/no attribute "size".*"weight", "cost"/)
  })

  test('the weight is the best named attribute, even if the first edge lacks it', async () => {
    const arcs = [
      [0, 1, { score: 'high' }],
      [1, 2, { weight: 3 }],
    ]
    const { totalWeight, notes } = await read(write(NAMES, arcs))
    expect(totalWeight).toBe(4)
    expect(notes).toMatch(/Gave weight 1 to 1 edge without a weight/)
  })

  test.each(['NaN', 'NA', 'Infinity', '', '1,5', '1e999'])(
    'the weight %j is an error with the line and a hint',
    async (weight) => {
      const content = weighing(weight)
      const line = content.split('\n').findLastIndex((each) => each.includes('source')) + 1
      for (const end of ['\n', '\r\n', '\r']) {
        expect(await refusal(content.replaceAll('\n', end))).toMatch(
          new RegExp(`^line ${line}: the weight "${weight}".*--unweighted`),
        )
      }
      expect((await read(content, { unweighted: true })).totalWeight).toBe(2)
    },
  )

  test('repeated edges merge, and thousands make one note', async () => {
    const arcs = Array.from({ length: 4000 }, (_, at) => [at >> 1, 2000, { weight: 2 }])
    const names = Array.from({ length: 2001 }, (_, at) => `v${at}`)
    const { totalWeight, notes } = await read(write(names, arcs))
    expect(totalWeight).toBe(8000)
    expect(notes).toMatch(/^Merged 2,000 repeated[^\n]*…\)\.$/)
  })

  test('ids in the billions are names, and an undeclared end is added with a note', async () => {
    const arcs = [
      [0, '9007199254740993', {}],
      [0, '9007199254740992', {}],
    ]
    const { edges, vertices, notes } = await read(write(['a'], arcs))
    expect({ edges, vertices }).toEqual({
      edges: '9007199254740992–a 1; 9007199254740993–a 1',
      vertices: 3,
    })
    expect(notes).toMatch(/Added 2 vertices that only the edges name/)
  })

  test('vertices that share a label stay apart', async () => {
    const { names, notes } = await read(write(['a', 'a', 'a (0)'], [[0, 1, {}]]))
    expect(names).toEqual(['a (0)', 'a (0) (0)', 'a (1)'])
    expect(notes).toMatch(/labels repeat/)
  })

  test('several relations carry a note', async () => {
    const arcs = ['pp', 'pd'].map((interaction, at) => [at, 2, { interaction }])
    expect((await read(write(NAMES, arcs))).notes).toMatch(/all 2 relations.*"pp", "pd"/)
  })

  test('a file that is cut anywhere is refused', async () => {
    for (let end = 1; end < text.length; end += 3) {
      const cause = await refusal(text.slice(0, end), { format })
      if (end > text.length / 2) expect(cause).toMatch(/cut short/)
    }
    expect(await refusal(gzipSync(text).subarray(0, 99))).toMatch(/cut short/)
  })

  test('a line of other text at the top does not make it an edge list', async () => {
    const outcome = await readGraph(save(`1 2\n${text}`)).catch((error) => error)
    expect(outcome.message).toMatch(/line \d: /)
  })

  test('the preview shows the attributes, and follows the options', async () => {
    expect(await previewFile(save(text), { weight: 'cost' })).toMatchObject({
      format,
      columns: ['source', 'target', 'weight', 'cost'],
      rows: [
        ['#1 Zoë', 'a, b', '2.5', '10'],
        ['a, b', '東京', '-1', '20'],
      ],
      weight: 3,
      applicable: expect.arrayContaining(['weight']),
      error: undefined,
    })
    expect(await previewFile(save(weighing('NA')))).toMatchObject({
      rows: [expect.anything(), expect.arrayContaining(['NA'])],
      error: expect.stringMatching(/--unweighted/),
    })
  })

  test('a long file survives its chunks, reports progress and previews its start', async () => {
    const names = Array.from({ length: 3000 }, (_, at) => `東京😀 ${at}`)
    const arcs = Array.from({ length: 24_000 }, (_, at) => [at >> 3, at % 2999, { weight: 1.5 }])
    const content = write(names, arcs).replaceAll('\n', '\r\n')
    const path = save(zipSync({ graph: strToU8(content) }, { level: 1 }))
    const progress = []
    const { summary } = await readGraph(path, { merge: 'sum' }, (share) => progress.push(share))
    const totalWeight = 1.5 * arcs.filter(([a, b]) => a !== b).length
    expect(summary).toMatchObject({ vertices: 3000, totalWeight })
    expect(summary.notes.join()).not.toMatch(/1252/)
    expect(progress.length).toBeGreaterThan(9)
    expect(progress).toEqual(progress.toSorted((a, b) => a - b))
    const { rows, error } = await previewFile(path)
    expect({ rows: rows.length, error }).toEqual({ rows: 20, error: undefined })
  })
})

const graphml = (body, keys = '') => `<graphml>${keys}<graph>${body}</graph></graphml>`
const gexf = (body) => `<gexf version="1.3"><graph>${body}</graph></gexf>`
const AB = '<node id="a"/><node id="b"/>'
const EDGE = '<edge source="a" target="b"/>'

test.each([
  // GML
  ['graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 value 3 ] ]', '1–2 3', /"value"/],
  ['Creator "x"\n# note\ngraph\n[\ndirected 1 edge [ target 1 source 2 ]\n]', '1–2 1', /direct/],
  [
    'graph[node[id 1 label "&quot;&eacute;&#65;&x;"]edge[source 1 target 2]]',
    '"éA&x;–2 1',
    /Added/,
  ],
  [
    'graph [ node [ id 1 label "a \\"b\\" c"\n] edge [ source 1 target 2 ] ]',
    '2–a "b" c 1',
    /Added/,
  ],
  ['graph [ node [ label "C:\\" id 1 x "y"\n] edge [ source 1 target 2 ] ]', '2–C:\\ 1', /Added/],
  [
    'graph [ node [ id 1 graphics [ id 7 label "x" ] ] edge [ source 1 target 2 ] ]',
    '1–2 1',
    /Added/,
  ],
  [
    'graph [ edge [ source 1 target 2 ] ] graph [ edge [ source 3 target 4 ] ]',
    '1–2 1',
    /first graph/,
  ],
  [
    'graph [ node [ id 1 bipartite 0 ] node [ id 2 bipartite 1 ] edge [ source 1 target 2 ] ]',
    '1–2 1',
    /two-mode/,
  ],
  // GraphML
  [graphml(EDGE + AB), 'a–b 1', /^$/],
  [graphml(AB + EDGE).replace(/<(\/?)/g, '<$1g:'), 'a–b 1', /^$/],
  [
    graphml(AB + EDGE, '<key id="w" for="all" attr.name="Weight"><default>4</default></key>'),
    'a–b 4',
    /^$/,
  ],
  [
    graphml(
      `<node id="a"><data key="g"><y:S><y:NodeLabel>Al<y:M/></y:NodeLabel></y:S></data></node>${EDGE}`,
    ),
    'Al–b 1',
    /Added/,
  ],
  [
    graphml(`<node id="a"><data key="name"><![CDATA[<A>]]></data></node>${EDGE}`),
    '<A>–b 1',
    /"name"/,
  ],
  [graphml(`<node id="a"><graph><node id="b"/></graph></node>${EDGE}`), 'a–b 1', /nested graph/],
  [graphml(`${AB + EDGE}<hyperedge><endpoint node="a"/></hyperedge>`), 'a–b 1', /1 hyperedge/],
  [
    Buffer.from(
      `<?xml version="1.0" encoding="KOI8-R"?>${graphml(EDGE.replace('"a"', '"\xd6"'))}`,
      'latin1',
    ),
    'b–ж 1',
    /Added/,
  ],
  // GEXF
  [
    gexf(`<nodes><node id="a" label="Al"/></nodes><edges>${EDGE}</edges>`),
    'Al–b 1',
    /Added 1 vertex/,
  ],
  [gexf('<edge source="a" target="b" weight="0"/>'), 'a–b 0', /Added/],
  [
    gexf(['x', 'y'].map((kind) => EDGE.replace('/', ` kind="${kind}"/`)).join('')),
    'a–b 1',
    /2 relations/,
  ],
  [
    gexf(
      '<edge source="a" target="b"><attvalues><attvalue for="weight" value="2" start="1"/>' +
        '<attvalue for="weight" value="3" start="2"/></attvalues></edge>',
    ),
    'a–b 5',
    /sum for 1 edge with several weights/,
  ],
  // JSON
  ['{"nodes":["a","b"],"links":[["A","b"]]}', 'A–b 1', /look alike \("a" and "A"\)/],
  [
    '{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":0,"value":2}]}',
    'a–b 2',
    /"value"/,
  ],
  ['{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":0,"target":1}]}', 'a–b 1', /as places/],
  ['{"edges":[{"source":1,"target":2.0}],"nodes":[{"id":2,"x":NaN},{"id":1}]}', '1–2 1', /^$/],
  [
    '{"nodes":[{"id":[0,1]},{"id":"b"}],"links":[{"source":[0,1],"target":"b"}]}',
    '(0, 1)–b 1',
    /^$/,
  ],
  [
    '{"nodes":[{"key":"a"},{"key":"b"}],"edges":[{"from":"a","to":"b","attributes":{"weight":2}}]}',
    'a–b 2',
    /^$/,
  ],
  ['[{"data":{"id":"a"}},{"data":{"id":"b"}},{"data":{"source":"a","target":"b"}}]', 'a–b 1', /^$/],
])('a dialect is read (%#)', async (content, edges, note) => {
  const graph = await read(content)
  expect(graph.edges).toBe(edges)
  expect(graph.notes).toMatch(note)
})

const laughs = Array.from(
  { length: 12 },
  (_, at) => `<!ENTITY e${at + 1} "${`&e${at};`.repeat(10)}">`,
).join('')
const withEntities = (definitions, use) =>
  `<!DOCTYPE graphml [${definitions}]>${graphml(`<node id="a"><data key="label">&${use};</data></node>`)}`
const localFile = (content) => pathToFileURL(save(content))
const repeated = (start, piece) =>
  Buffer.concat([gzipSync(start), ...Array(999).fill(gzipSync(piece))])

test.each([
  [
    'an edge without a target',
    () => 'graph [\nedge [ source 1 ] ]',
    /^line 2: the edge has no target/,
  ],
  ['an empty end', () => graphml('<edge source="" target="a"/>'), /has no source/],
  [
    'a weight that is a list',
    () => 'graph [ edge [ source 1 target 2 weight [ x 1 ] ] ]',
    /not a finite/,
  ],
  [
    'a stray quote',
    () => 'graph [ node [ id 1 label "a \\"b\\" c" x 1 ] ]',
    /stands where GML has a key/,
  ],
  ['a bare &', () => graphml('<node id="A & B;"/>'), /&amp;/],
  [
    'a count of edges that are not there',
    () => gexf(`<edges count="50000">${EDGE}</edges>`),
    /cut short.*50,000 edges but holds 1/,
  ],
  [
    '10¹² vertices',
    () => graphml(AB).replace('<graph>', '<graph parse.nodes="1000000000000">'),
    /1,000,000,000,000 vertices but holds 2/,
  ],
  ['other JSON', () => '{"name": "x", "nodes": []}', /JSON, but not a graph/],
  ["Python's quotes", () => "{'nodes': [], 'links': []}", /key in double quotes/],
  [
    'two JSON values',
    () => '{"source":1,"target":2}\n{"source":2,"target":3}',
    /^line 2: .*end of the file/,
  ],
  [
    'ends that may be ids or places',
    () => '{"nodes":[{"id":1},{"id":2}],"links":[{"source":0,"target":1}]}',
    /unclear/,
  ],
  ['entity expansion', () => withEntities(`<!ENTITY e0 "x">${laughs}`, 'e12'), /does not expand/],
  [
    'an external entity',
    () => withEntities(`<!ENTITY e SYSTEM "${localFile('x')}">`, 'e'),
    /does not expand/,
  ],
  [
    'an entity from an external DTD',
    () =>
      `<!DOCTYPE graphml SYSTEM "${localFile('<!ENTITY e "x">')}">${graphml('<node id="&e;"/>')}`,
    /unknown entity/,
  ],
  ['deep GML', () => 'graph [ ' + 'a [ '.repeat(1e5), /limit of 200 levels/],
  ['deep XML', () => graphml('<a>'.repeat(1e5)), /limit of 200 levels/],
  ['deep JSON', () => '{"a":'.repeat(1e5), /limit of 200 levels/],
  ['an endless GML string', () => `graph [ a "${'x'.repeat(4e7)}`, /limit of 16 MB/],
  ['an endless JSON string', () => `{"a":"${'\\n'.repeat(2e7)}`, /limit of 16 MB/],
  ['an endless XML comment', () => `<graphml><!--${'x'.repeat(2e7)}`, /limit of 16 MB/],
  ['an endless vertex', () => `{"nodes":[{"a":[${'1,'.repeat(2e5)}`, /limit of 100,000 attributes/],
  ['a GML bomb', () => repeated('graph [\n', ' '.repeat(1e6)), /250 times/],
  ['a JSON bomb', () => repeated('{"a":', ' '.repeat(1e6)), /250 times/],
  ['an XML bomb', () => repeated('<graphml>', `<desc>${' '.repeat(1e6)}</desc>`), /250 times/],
])('%s is refused', async (_, content, cause) => {
  expect(await refusal(content())).toMatch(cause)
})

test('a zip file with a graph and its description gives the graph', async () => {
  const files = { 'g.gml': strToU8(MARKUP.gml(NAMES, ARCS)), 'g.txt': strToU8('About the graph') }
  expect((await read(zipSync(files))).edges).toBe(EDGES)
})

test.each(['graph [x]\n[x] b\n', '<a> <b>\n<b> <c>\n', '{a} {b}\n{b} {c}\n', '[1] [2]\n[2] [3]\n'])(
  '%j is an edge list all the same',
  async (content) => expect(await read(content)).toMatchObject({ format: 'edgelist', vertices: 3 }),
)
