import { describe, expect, test } from 'vitest'
import { read, refusal } from './files.js'

const PATH = 'a–b 1; b–c 1'
const WEIGHTED = 'a–b 1.5; b–c -2'
const NUMBERED = '1–2 1; 2–3 1'
const path = (length) => Array.from({ length }, (_, at) => `${at + 1} ${at + 2}\n`).join('')

describe('layouts', () => {
  test.each([
    ['spaces', 'a b\nb c\n', PATH],
    ['no last line end', 'a b\nb c', PATH],
    ['aligned columns', '  a   b  1.5\n  b\t\tc  -2 \n', WEIGHTED],
    ['tabs that align', 'a\t\tb\nb\tc\n', PATH],
    ['tabs and spaces by turns', 'a\tb\nb c\n', PATH],
    ['a tab only before the weight', 'a b\t1.5\nb c\t-2\n', WEIGHTED],
    ['commas and spaces', 'a, b, 1.5\nb , c , -2\n', WEIGHTED],
    ['bars', 'a|b\nb|c\n', PATH],
    ['semicolons and decimal commas', 'a;b;1,5\nb;c;-2,0\n', WEIGHTED],
    ['tabs and decimal commas', 'a\tb\t1,5\nb\tc\t-2\n', WEIGHTED],
    ['spaces and decimal commas', 'a b 1,5\nb c -2,0\n', WEIGHTED],
    ['quoted decimal commas', 'a,b,"1,5"\nb,c,-2\n', WEIGHTED],
    ['other spellings of numbers', 'a b +15E-1\nb c −2.\n', WEIGHTED],
    ['every field quoted', '"source","target"\n"a","b"\n"b","c"\n', PATH],
    ['empty rows and columns', ',,,\n,a,b,\n\n,,,\n,b,c,\n', PATH],
    ['a header in any order and case', 'WEIGHT,Target,Source\n1.5,b,a\n-2,c,b\n', WEIGHTED],
    ['an id column', 'id,source,target\n7,a,b\n8,b,c\n', PATH],
    ['an id column before unknown names', 'id,user,item,rating\n7,a,b,1.5\n8,b,c,-2\n', WEIGHTED],
    ["pandas' index", ',source,target,weight\n0,a,b,1.5\n1,b,c,-2\n', WEIGHTED],
    ["R's row numbers", '"from" "to"\n"1" "a" "b"\n"2" "b" "c"\n', PATH],
    ['numbered ends', 'protein1 protein2 combined_score\na b 1.5\nb c -2\n', WEIGHTED],
    ['lettered ends', 'Gene A,Gene B\na,b\nb,c\n', PATH],
    ['unknown names over numbers', 'Person,Friend\n1,2\n2,3\n', NUMBERED],
    [
      'a header in a comment',
      '# note\n#node1\tnode2\tx\tscore\na\tb\t9\t1.5\nb\tc\t9\t-2\n',
      WEIGHTED,
    ],
    ['a title', 'My friends\n\nsource,target\na,b\nb,c\n', PATH],
    ['a padded title', 'Ties in 2020;;\nFrom;To;Value\na;b;1,5\nb;c;-2\n', WEIGHTED],
    ['a title with a comma', 'Friends, by Ann\nsource,target\na,b\nb,c\n', PATH],
    ['a two-word title over tabs', 'Graph data\nv1\tv2\n1\t2\n2\t3\n', NUMBERED],
    ['a last column that is often empty', 'a,b,1.5,x\nb,c,-2,\n', WEIGHTED],
    ['a title and no header', 'A list of ties\n1 2\n2 3\n', NUMBERED],
    ["Excel's separator line", 'sep=;\nsource;target\na;b\nb;c\n', PATH],
    ['joined files', 'source,target\na,b\n\ufeffsource,target\nb,c\n', PATH],
    ['a row of totals', 'source,target,weight\na,b,1.5\nb,c,-2\nTotal,,-0.5\n', WEIGHTED],
    ['comments', '% one\n  # two\na b\n# three\nb c\n', PATH],
    [
      'networkx attributes',
      "a b {'weight': 1.5, 'k': 'x'}\nb c {'weight': np.int64(-2)}\n",
      WEIGHTED,
    ],
    ['empty networkx attributes', 'a b {}\nb c {}\n', PATH],
    ['words for roles', 'citing,cited\na,b\nb,c\n', PATH],
    ['triples', 'subject,predicate,object\na,knows,b\nb,knows,c\n', PATH],
    ['names that speak of columns', 'origin_city,Connected To\na,b\nb,c\n', PATH],
    ["pandas' numbers over text", '0,1\na,b\nb,c\n', PATH],
    ['a label column', 'a b friend\nb c foe\n', PATH],
  ])('%s', async (_, content, edges) => {
    const graph = await read(content)
    expect(graph).toMatchObject({ format: 'edgelist', vertices: 3, edges })
  })

  test('a clean file has no notes', async () => {
    expect(await read('# Ties\nSource,Target,Weight\na,b,1.5\nb,c,-2\n')).toMatchObject({
      notes: '',
      weighted: true,
      totalWeight: -0.5,
    })
  })

  test.each([
    ['node1 node2\nnode2 node3\n', 2],
    ['node1 node2\nnode3 node4\n', 2],
    ['u v\nv w\n', 2],
    ['source target 5\nsource a 2\n', 2],
    ['a b\nb c\nsource target\n', 3],
    ['source,target\nsource,target\nsource,a\n', 2],
    ['a b 1\nb Total 2\nTotal a 3\n', 3],
  ])('every edge of %j is read', async (content, count) => {
    expect((await read(content)).edges.split(';')).toHaveLength(count)
  })

  test('words above names with digits are a header', async () => {
    const graph = await read(`regulator regulated\n${path(5).replace(/\d+/g, 'YAL$&')}`)
    expect(graph).toMatchObject({ vertices: 6, notes: expect.stringContaining('"regulator"') })
  })

  test('a first row that may be a header is noted', async () => {
    expect((await read('Hero,Ally\na,b\nb,c\n')).notes).toMatch(/line 1 .*"Hero".* as an edge/)
  })
})

describe('names', () => {
  test.each([
    ['C#,a%b\nAnn Lee,東京\n', ['Ann Lee', 'C#', 'a%b', '東京']],
    ['"Lee, Ann","a ""b"""\n"#x","two\nlines"\n', ['#x', 'Lee, Ann', 'a "b"', 'two\nlines']],
    ['"New York" Boston\nBoston #1\n', ['#1', 'Boston', 'New York']],
    ['Lee, Ann\tKim, Bo\n"Al" Yank\t5" disk\n', ['"Al" Yank', '5" disk', 'Kim, Bo', 'Lee, Ann']],
    ['Ann Lee\t5\nBo Kim\t5\n', ['5', 'Ann Lee', 'Bo Kim']],
    ['007 7\n7 7.0\n', ['007', '7', '7.0']],
    ['9000000000 1\n1 18446744073709551617\n', ['1', '18446744073709551617', '9000000000']],
    ['<http://a> <http://b>\n', ['<http://a>', '<http://b>']],
    ['<script> <b>\n<b> c\n', ['<b>', '<script>', 'c']],
    ["'=1+1,'tis\n-5,=A1\n", ["'tis", '-5', '=1+1', '=A1']],
    ['source,target\na,b\nc,\n', ['a', 'b', 'c']],
  ])('%j', async (content, names) => {
    expect((await read(content)).names).toEqual(names)
  })

  test('names that look alike stay apart, with a note', async () => {
    const graph = await read('Zoë,Ann\nZoe\u0308,ann\n')
    expect(graph.vertices).toBe(4)
    expect(graph.notes).toContain('2 pairs of names that look alike')
  })

  test.each(['A\u200bnn', 'An\u00adn', '\u001b[31mAnn\u001b[0m'])(
    '%j looks like Ann',
    async (name) => {
      const graph = await read(`${'Ann,Bo\nBo,Cy\nCy,Ann\n'.repeat(9)}${name},Bo\n`)
      expect(graph.notes).toContain('1 pair of names that look alike')
    },
  )

  test('a word among numbers is noted', async () => {
    expect((await read(`${path(4)}x 2\n`)).notes).toContain('1 other name ("x")')
  })

  test('weights taken for names are noted', async () => {
    expect((await read('0.5,a,b\n0.5,b,c\n')).notes).toMatch(/1 fraction as the name.*"0.5"/)
  })

  test('two kinds of things with the same ids are noted, and can be kept apart', async () => {
    const content = 'user,movie,rating\n1,2,3\n2,1,4\n'
    expect((await read(content)).notes).toMatch(/two-mode.*% bip/)
    expect((await read(`% bip\n${content}`)).edges).toBe('c1–r2 4; c2–r1 3')
  })

  test('rows lost as comments make one note', async () => {
    const { notes } = await read(`a,b\n${'#tag,b\n'.repeat(2000)}`)
    expect(notes).toMatch(/^Skipped 2,000 comment lines \(line 2: "#tag,b", .*, …\)\.$/)
  })

  test("KONECT's two sides are numbered separately", async () => {
    const graph = await read('% bip unweighted\n% 2 1 2\n1 1\n1 2\n')
    expect(graph.edges).toBe('c1–r1 1; c2–r1 1')
    expect(graph.notes).toContain('bipartite')
  })
})

describe('size lines', () => {
  test.each([
    ['4 2\n1 2 1\n2 3 1\n', ['1', '2', '3', '4']],
    ['4 2\n1 2\n2 3\n', ['1', '2', '3', '4']],
    ['4 2\n0 1\n1 2\n', ['0', '1', '2', '3']],
    ['3 2\na b\nb c\n', ['a', 'b', 'c']],
  ])('%j keeps the declared vertices', async (content, names) => {
    const graph = await read(content)
    expect(graph).toMatchObject({ names, totalWeight: 2 })
    expect(graph.notes).toContain('size of the graph')
  })

  test.each(['3 1\n1 2\n2 3\n', '2 2\n1 2\n2 3\n3 1\n1 1\n', '4 3\n1 2\n2 3\n'])(
    'the first row of %j is an edge',
    async (content) => {
      expect((await read(content)).totalWeight).toBe(3)
    },
  )

  test.each([
    ['90000000 12000\n1 2\n2 3\n', 5],
    ['3000000 2\n1 2\n2 3\n', 4],
    ['5000000000 1\n1 2\n', 3],
  ])('the large id in %j is no count of vertices', async (content, vertices) => {
    expect((await read(content)).vertices).toBe(vertices)
  })

  test.each(['1000000000000 1\n1 2 1\n', `1000000000000 12\n${path(12)}`])(
    '%j is past the limit',
    async (content) => expect(await refusal(content)).toMatch(/000,000 vertices.* limit/),
  )

  test('fewer edges than declared', async () => {
    expect(await refusal('900 50000\n1 2 1\n')).toMatch(/cut short.*50,000 edges but holds 1/)
    expect(await refusal(`900 50000\n${path(30)}`)).toMatch(/line 1: .*cut short/)
  })

  test('fewer edges than a comment declares', async () => {
    expect((await read('# Nodes: 9 Edges: 8\n1 2\n')).notes).toMatch(/may be cut short/)
    expect(await refusal('# Nodes: 9 Edges: 8\n1 2\n2 3')).toMatch(/is cut short/)
  })
})

describe('weights', () => {
  const table = 'source,target,count,score_id,Edge Weight\na,b,3,70,0.5\n'

  test.each([
    [{}, 0.5],
    [{ weight: 'COUNT' }, 3],
    [{ weight: '4' }, 70],
    [{ unweighted: true }, 1],
  ])('%j', async (options, totalWeight) => {
    expect(await read(table, options)).toMatchObject({ totalWeight, weighted: totalWeight !== 1 })
  })

  test('a numeric column with another name is pointed out', async () => {
    const graph = await read('source,target,year\na,b,1999\n')
    expect(graph.weighted).toBe(false)
    expect(graph.notes).toContain('--weight "year"')
  })

  test.each(['1407470400', '1407470400000', '20200131', '2020-01-31 10:00:00'])(
    'the timestamp %s is no weight',
    async (time) => {
      const graph = await read(`a b ${time}\nb c ${time}\n`)
      expect(graph.edges).toBe(PATH)
      expect(graph.notes).toContain('timestamps')
    },
  )

  test('--weight overrules the guess, and --unweighted passes bad weights', async () => {
    expect((await read('a b 1407470400\n', { weight: '3' })).totalWeight).toBe(1407470400)
    expect((await read('a b NaN\nb c\n', { unweighted: true })).edges).toBe(PATH)
  })

  test.each(['NaN', 'NA', 'inf', '-Infinity', '0x10', '1e', '1.2.3', '#DIV/0!', '$5', 'high'])(
    '%s is refused on any line',
    async (value) => {
      expect(await refusal(`a b 1\nb c ${value}\n`)).toMatch(/^line 2: the weight .*--unweighted/)
      expect(await refusal(`a b ${value}\nb c 1\n`)).toMatch(/^line 1: the weight .*--unweighted/)
    },
  )

  test.each(['1e101', '-1e-101', '1e-400', '1e999'])('%s is out of range', async (value) => {
    expect(await refusal(`a b ${value}\n`)).toMatch(/^line 1: .*1e-100 to 1e100/)
  })

  test('the ends of the range and zero are weights', async () => {
    const { edges } = await read('a b 1e100\nb c -1e-100\nc d 0e-999\n')
    expect(edges).toBe('a–b 1e+100; b–c -1e-100; c–d 0')
  })
})

describe('repeats, reverses and loops', () => {
  const repeated = 'a b 1\nb a 5\na b 3\n'
  const mirrored = 'a b 2\nb c 3\nb a 2\nc b 3\nc c 4\n'

  test.each([
    ['a b\nb a\na b\nb c\n', {}, PATH, 'Merged 1 repeated or reversed pair into'],
    [repeated, {}, 'a–b 9', 'adding'],
    [repeated, { merge: 'mean' }, 'a–b 3', 'mean'],
    [repeated, { merge: 'max' }, 'a–b 5', 'largest'],
    [repeated, { merge: 'min' }, 'a–b 1', 'smallest'],
    [repeated, { unweighted: true, merge: 'sum' }, 'a–b 1', 'no effect'],
    [mirrored, {}, 'a–b 2; b–c 3', 'counts once'],
    [mirrored, {}, 'a–b 2; b–c 3', 'Dropped 1 loop ("c")'],
    [mirrored, { loops: 'keep' }, 'a–b 2; b–c 3; c–c 4', 'Kept 1 loop'],
    [mirrored, { merge: 'sum' }, 'a–b 4; b–c 6', 'adding'],
    [`${mirrored}a c 1\n`, {}, 'a–b 4; a–c 1; b–c 6', 'Merged 2'],
    ['a b 1\na b 2\nb a 2\nb a 1\n', {}, 'a–b 3', 'counts once'],
  ])('%j with %j', async (content, options, edges, note) => {
    expect(await read(content, options)).toMatchObject({
      edges,
      notes: expect.stringContaining(note),
    })
  })

  test('a vertex with only a dropped loop stays', async () => {
    expect(await read('a b\nc c\n')).toMatchObject({ vertices: 3, edges: 'a–b 1' })
  })
})

test.each([
  ['1 2\n3\n4 5\n', {}, /^line 2: an edge needs two vertices/],
  ['1 2\n2,3\n3,4\n', {}, /^line 1: an edge needs two vertices/],
  ['a,b\n,c\n', {}, /^line 2: an edge needs two vertices/],
  ['"a\nb",c,1\r\n\r\nd,e,\r\n', {}, /^line 4: the weight is missing/],
  ['a b 1\nb c 2\nc', {}, /^line 3: the file seems to be cut short/],
  ['a b\nb c\nNew York c\n', {}, /^line 3: the row has 3 columns where 2/],
  ['source,target\nLee, Ann,Bo\n', {}, /^line 2: the row has 3 columns where 2/],
  ['a,b,1,5\nb,c,2\nc,d,2,5\n', {}, /^line 2: the row has 3 columns where 4/],
  ['1 2 3 4\n2 3\n3 4 5\n4\n5\n', {}, /neighbours on one line/],
  ['Ann Lee Bo Kim\nBo Kim Cy Roe\n', {}, /unclear which name the two vertices/],
  ['a,b\nb,"c\nc,d\n', {}, /^line 2: a quotation mark/],
  ['a\tb\t1,234\nb\tc\t17\n', {}, /^line 1: .*decimals or thousands/],
  ['a;b;1,5\nb;c;1.234\n', {}, /^line 1: .*line 2 has a point/],
  ['a\tb\t1,234.5\n', {}, /without thousands separators/],
  ['a b 1e100\na b 1e100\n', {}, /merge to 2e\+100/],
  ['1: 2 3\n2: 1 3\n3: 1 2\n', {}, /neighbours on one line/],
  ['(1, 2)\n(2, 3)\n', {}, /brackets/],
  ['1\t2;\n2\t3;\n', {}, /semicolon/],
  ['1 2;\n2 3;\n', {}, /^line 1: .*separator at the end/],
  ['Yes, we can go.\nNo, it is late.\n', {}, /prose/],
  ['SUID,interaction,shared name\n1,pp,a (pp) b\n2,pp,b (pp) c\n', {}, /Cytoscape table/],
  ['Title\na,b\n', { header: 'yes', separator: 'space' }, /header has only "Title"/],
  ['Id,Label\n1,Ann\n2,Bo\n', {}, /table of vertices/],
  ['Target,Weight\na,1\nb,2\n', {}, /needs two vertices/],
  ['source,target\n', {}, /no edges/],
  ['# only a comment\n', {}, /no edges/],
  [' \n', {}, /empty/],
  ['source,target,w\na,b,1\n', { weight: 'x' }, /no column "x".*"source", "target", "w"/],
  ['a b 1\n', { weight: '4' }, /no column "4"/],
  ['1 2 1\n', { weight: '2' }, /column 2 names vertices/],
  ['a b 1\n', { weight: '3', unweighted: true }, /not both/],
  ['a b\n', { format: 'dot' }, /no format "dot"/],
  ['a b 1\nb c \x1b[2J\n', {}, /"\uFFFD\[2J"/],
])('%j with %j is refused', async (content, options, cause) => {
  expect(await refusal(content, options)).toMatch(cause)
})
