import { gzipSync } from 'node:zlib'
import { zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { read, refusal } from './files.js'

const PLAIN = '1–2 1; 2–3 1'
const WEIGHTED = '1–2 5; 2–3 7'
const NAMED = 'a–b 1; b–c 1'

/** Each case read is `[content, edges, vertices, note]`; each refused is `[content, cause]`. */
const CASES = {
  dimacs: {
    name: 'graph.clq',
    read: [
      ['c a "note\np edge 4 2\ne 1 2\nc more"\ne 2 3\n', PLAIN, 4],
      ['p col 3 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n', PLAIN, 3, /both directions/],
      ['p sp 3 2\na 1 2 5\na 2 3 7\n', WEIGHTED, 3],
      ['p edge 3 2\nn 1 9\nn 2 8\ne 1 2\ne 2 3\n', PLAIN, 3, /2 lines of vertex weights/],
      ['p tw 3 2\n1 2\n2 3\n', PLAIN, 3],
      ['p edge 3 1\ne 1 2\ne 2 3\ne 3 3\n', PLAIN, 3, /declares 1 edge but lists 3/],
      ['e 1 2\ne 2 3\n', PLAIN, 3, /p line is missing/],
      ['5 2\ne 1 2\ne 2 3\n', PLAIN, 5, /p line is missing/],
    ],
    refused: [
      ['p edge 400 50000\ne 1 2\n', /cut short: it declares 50,000 edges but holds 1/],
      ['p edge 3 2\ne 1 2\ne 2', /line 3: .*cut short/],
      ['p edge 3 1\ne 1 4\n', /line 2: the vertex "4" is not .* from 1 to 3/],
      ['p edge 3 2\ne 1 2 NaN\n', /line 2.*--unweighted/],
      ['p edge 3 2\ne 1 2\ne 2 3 4\n', /line 3: some edges have a weight/],
      ['p min 2 1\na 1 2 0 4 2\n', /unclear which is its weight/],
      ['p cnf 3 1\n1 -2 0\n', /formula/],
      ['p edge 1000000000000 1\ne 1 2\n', /limit/],
      ['p edge 90000000 1\ne 1 2\n', /limit/],
    ],
  },
  metis: {
    name: 'graph.graph',
    read: [
      ['% note\n4 2\n2\n1 3\n% more\n2\n\n', PLAIN, 4],
      ['4 2\n2\n1 4\n\n2\n', '1–2 1; 2–4 1', 4],
      ['4 4\n2 4\n1 3\n2 4\n1 3\n', '1–2 1; 1–4 1; 2–3 1; 3–4 1', 4],
      ['4 2\n2\n1 3\n2', PLAIN, 4, /last 1 vertex without a line/],
      ['3 2 001\n2 5\n1 5 3 7\n2 7\n\n\n', WEIGHTED, 3],
      ['3 2 10\n9 2\n8 1 3\n7 2\n', PLAIN, 3, /weights of 3 vertices/],
      ['3 2 111 2\n1 9 9 2 5\n1 8 8 1 5 3 7\n1 7 7 2 7\n', WEIGHTED, 3],
    ],
    refused: [
      ['9 20\n2 3\n1\n', /cut short: it declares 9 vertices but holds 2/],
      ['3 3\n2 3\n1 3\n1\n', /cut short or damaged/],
      ['3 2\n2\n\n1 3\n2\n', /line 5: there are more lines/],
      ['3 2\n1\n0 2\n1\n', /line 3: the vertex "0"/],
      ['3 2 1\n2 5\n1 5 3\n2 7\n', /line 3: a weight .* is missing/],
      ['1000000000000 1\n2\n1\n', /limit/],
    ],
  },
  pajek: {
    name: 'graph.net',
    read: [
      ['% note\n*Vertices 4\n*Edges\n1 2\n2 3\n', PLAIN, 4],
      [
        '*Network x\n*vertices 3\n1 a 0.1 0.2\n3 "c"\n2 "b" box\n*arcs\n1 2 1.0\n2 3 1.0\n',
        NAMED,
        3,
      ],
      ['*Vertices 3\n*Arcs\n1 2 5 c Red\n*Edges\n2 3 7 [1-4]\n', WEIGHTED, 3],
      ['*Vertices 3\n*Edges\n1 2 c Red\n2 3 7\n', '1–2 1; 2–3 7', 3, /weight 1 to 1 edge/],
      ['*Vertices 3\n*Arcslist\n2 1 3\n*Edgeslist\n1 2\n3\n', PLAIN, 3],
      ['*Vertices 3\n*Matrix\n0 5 0\n5 0\n7\n0 7 0\n', WEIGHTED, 3],
      ['*Vertices 3\n*Matrix\n0 1 0\n1 0 1\n0 0 0\n', PLAIN, 3],
      ['*Vertices 3 1\n*Matrix\n4 6\n', '1–2 4; 1–3 6', 3, /two-mode network of 1 and 2/],
      ['*Vertices 3\n*Edges :1 "x"\n1 2\n*Edges :2 "y"\n2 3\n', PLAIN, 3, /2 relations/],
      ['*Vertices 3\n*Arcs\n1: 1 2 5\n2: 2 3 7\n', WEIGHTED, 3, /2 relations/],
      [
        '*Vertices 3\n*Edges\n1 2\n2 3\n*Partition p\n*Vertices 3\n1\n2\n2\n',
        PLAIN,
        3,
        /skipped 1/,
      ],
      ['*Vertices 2\n1 "a #, \\"b\\""\n2 "&#269;"\n*Edges\n1 2\n', 'a #, "b"–č 1', 2],
      ['*Vertices 3\n1 a\n2 a\n3 "a (1)"\n*Edges\n1 2\n', 'a (1) (1)–a (2) 1', 3, /labels repeat/],
      ["*Vertices 2\n1 Ann Lee 0.1 0.2\n2 'b c' box\n*Edges\n1 2\n", 'Ann Lee–b c 1', 2],
      ['*Edges\n1 2\n2 3\n', PLAIN, 3, /Vertices is missing/],
    ],
    refused: [
      ['*Vertices 3\n1 "a"\n', /cut short/],
      ['*Vertices 3\n1 "a\n2 "b"\n', /line 2: .*not closed/],
      ['*Vertices 2\n*Matrix\n0 1\n1\n', /cut short: it declares 4 matrix entries/],
      ['*Vertices 2\n*Edges\n1 3\n', /line 3: the vertex "3"/],
      ['*Vertices 2\n*Edges\n1 2 NA c Red\n', /line 3.*--unweighted/],
      ['*Vertices 2\n*Edgez\n1 2\n', /line 2: the section "\*Edgez"/],
      ['*Vertices 1000000000000\n*Edges\n1 2\n', /limit/],
      ['*Vertices 90000000\n90000000 a\n*Edges\n1 2\n', /limit/],
    ],
  },
  sif: {
    name: 'graph.sif',
    read: [
      ['a pp b\nb pp c\n', NAMED, 3],
      ['d\ne\nf\nb pd a c\n', NAMED, 6],
      ['a x\tbinds to\tb #1\tc\nd\nc\tblocks\td\n', 'a x–b #1 1; a x–c 1; c–d 1', 4, /2 kinds/],
      ['1 pp 2\n2 pd 3\n2 pp 1\n', PLAIN, 3],
    ],
    refused: [
      ['a pp b\nb pp c\nc pp', /line 3: .*cut short/],
      ['a pp b 0.5\nb pp c 2\n', /--source 1 and --target 3/],
    ],
  },
}

describe.each(Object.entries(CASES))('%s', (format, { name, read: readable, refused }) => {
  test.each(readable)('reads %j, whatever the ending', async (content, edges, vertices, note) => {
    for (const each of [name, 'graph.txt']) {
      const graph = await read(content, { name: each })
      expect(graph).toMatchObject({ format, edges, vertices })
      if (note) expect(graph.notes).toMatch(note)
    }
  })

  test.each(refused)('refuses %j', async (content, cause) => {
    expect(await refusal(content, { name })).toMatch(cause)
  })

  test('reads the same from archives, UTF-16 and other line ends', async () => {
    const [[content]] = readable
    const clean = await read(content)
    for (const saved of [
      gzipSync(content),
      zipSync({ [name]: Buffer.from(content) }),
      Buffer.from(`\ufeff${content}`, 'utf16le'),
      content.replaceAll('\n', '\r'),
      `\ufeff${content.replaceAll('\n', '\r\n')}`,
    ]) {
      expect(await read(saved)).toEqual(clean)
    }
  })
})

test.each([
  ['node1 typeA node2\nnode2 typeB node3 node4\nnode0\n', 'sif', 5],
  ['source\tinteraction\ttarget\na\tpp\tb\n', 'edgelist', 2],
  ['PARTICIPANT_A\tINTERACTION_TYPE\tPARTICIPANT_B\na\tpp\tb\n', 'edgelist', 2],
  ['a b 0.5\nb c 2\n', 'edgelist', 3],
])('%j in a .sif file', async (content, format, vertices) => {
  expect(await read(content, { name: 'graph.sif' })).toMatchObject({ format, vertices })
})

test('a SIF file may start with a hub', async () => {
  const hub = `a pp ${Array.from({ length: 600 }, (_, at) => `v${at}`).join(' ')}\n`
  expect(await read(hub + 'a pp b\n'.repeat(2000))).toMatchObject({ format: 'sif', vertices: 602 })
})

test('a label in the third column is no target', async () => {
  const graph = await read('ann\tacme\tceo\nbo\tacme\tcto\ncy\tacme\tcfo\n')
  expect(graph.names).toEqual(['acme', 'ann', 'bo', 'cy'])
})

describe('text without a known header', () => {
  test.each(['Hund,Katze\nrex,tom\nrex,kit\n', 'Hund,Katze\nrex,tom\n', 'P,Q,R\na,b,x\nc,b,y\n'])(
    '%j carries a note',
    async (content) => {
      expect((await read(content)).notes).toMatch(/Read line 1 .* use --header yes/)
    },
  )

  test('a first row whose names come again, however late, is an edge', async () => {
    const rows = Array.from({ length: 2000 }, (_, at) => `v${at},v${at + 1}\n`).join('')
    for (const first of ['ann,bo', 'ann1,bo']) {
      expect(await read(`${first}\n${rows}bo,v1\n`)).toMatchObject({ totalWeight: 2002 })
    }
  })

  test('words for kinds of things are a header', async () => {
    expect((await read('Person,Company\nann,acme\nbo,acme\n')).vertices).toBe(3)
  })

  test('prose is refused, unless the user insists', async () => {
    const prose = 'When it rains, we stay at home.\nIf the sun is out, we walk.\n'
    expect(await refusal(prose)).toMatch(/prose.*--header no/)
    expect((await read(prose, { header: 'no' })).vertices).toBe(4)
  })

  test('long names that recur are no prose', async () => {
    const content = 'the old mill,a house by the sea\nthe old mill,the inn on the hill\n'
    expect((await read(content)).vertices).toBe(3)
  })

  test('edges that share no vertex carry a note', async () => {
    expect((await read('Dear Ann, hello\nYes, please\nBye, Bo\n')).notes).toMatch(/of its own/)
  })
})
