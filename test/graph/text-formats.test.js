import { writeFileSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { zipSync } from 'fflate'
import { describe, expect, test } from 'vitest'
import { InputError } from '../../src/graph/input-error'
import { previewFile } from '../../src/read/preview-file'
import { readGraph } from '../../src/read/read-graph'
import { edgesOf, namesOf, save, sortEdges } from './files.js'
import { matrices, pairsOf, WRITERS } from './text-formats.js'

const seed = Number(process.env.TEST_SEED ?? 1)
const TEXT_FORMATS = [...new Set(Object.values(WRITERS).map(({ format }) => format))]

const savings = fc.constantFrom(
  (text) => text,
  (text) => text.replaceAll('\n', '\r'),
  (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  (text) => Buffer.from(text, 'latin1'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => gzipSync(text),
  (text) => zipSync({ data: Buffer.from(text) }),
)

describe.each(Object.entries(WRITERS))('%s', (_, { format, name, write, unweighted }) => {
  test('any graph is recognised, read and previewed, however it is saved', async () => {
    const property = fc.asyncProperty(matrices, savings, async (matrix, saving) => {
      const path = save(saving(write(matrix)))
      const loaded = await readGraph(path)
      const edges = pairsOf(matrix).map(([u, v, weight]) => [
        ...[name(u), name(v)].sort(),
        unweighted ? 1 : weight,
      ])
      expect(loaded.summary.format).toBe(format)
      expect(edgesOf(loaded)).toEqual(sortEdges(edges))
      expect(namesOf(loaded).sort()).toEqual(matrix.map((_, at) => name(at + 1)).sort())
      expect(await previewFile(path)).toMatchObject({ format, error: undefined })
    })
    await fc.assert(property, { seed, numRuns: 30 })
  })
})

/** What the writers above leave out. */
const DIALECTS = [
  'Title\nsource,target,weight\n"a b",c,1.5\nc,d,2\n',
  "% bip x\n1 2 {'weight': 2}\n2 3 {}\n",
  '%%MatrixMarket matrix coordinate real general\n% vertex 1 "a"\n3 4 2\n2 1 .5\n3 4 1e3\n',
  '%%MatrixMarket matrix array real symmetric\n2 2\n1\n0\n3\n',
  'Ties;;\n;;a;b;c;Total\n1;a;0;2,5;;2,5\n2;b;2,5;-;1;3,5\n3;c;0;1;0;1\n;Total;2,5;3,5;1;7\n',
  ',x,y,z\na,1,0,3\nb,0,2,0\n',
  'c note\np sp 3 2\nn 1 5\na 1 2 5\na 2 3 7\n',
  '% note\n4 2 111 2\n1 9 9 2 5\n1 8 8 1 5 3 7\n1 7 7 2 7\n1 1 1\n',
  '*Network n\n*Vertices 4 2\n1 a 0.1\n*Matrix :1\n1 0\n0 2\n*Arcslist :2\n1 3 4\n*Arcs\n3: 1 2 c Red\n*Vector\n1\n',
  'a pp b c\nd\nb pd d\n',
]
const PIECES = [
  ...'",;|\t \n\r#%*:-.019ep\0é\xa0',
  ...['', '\n\n', '99999999999', '1000000000000', '1e999', '\xff\xfe', 'Total', '&#999999;'],
]

test('a mangled file ends in a sound graph or a clear error, in every reader', async () => {
  const path = save('')
  const written = fc
    .tuple(fc.constantFrom(...Object.values(WRITERS)), matrices)
    .map(([{ write }, matrix]) => write(matrix.slice(0, 4).map((row) => row.slice(0, 4))))
  const edit = fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 2, 6, 30), fc.constantFrom(...PIECES))
  const sometimes = (...values) => fc.oneof(fc.constant(undefined), fc.constantFrom(...values))
  const property = fc.asyncProperty(
    fc.oneof(written, fc.constantFrom(...DIALECTS)),
    fc.array(edit, { minLength: 1, maxLength: 5 }),
    fc.record({
      format: sometimes(...TEXT_FORMATS),
      header: sometimes(undefined, 'yes', 'no'),
      separator: sometimes(undefined, undefined, 'space', 'comma'),
      unweighted: sometimes(false, true),
    }),
    async (original, edits, options) => {
      const content = edits.reduce((text, [place, length, insert]) => {
        const at = place % (text.length + 1)
        return text.slice(0, at) + insert + text.slice(at + length)
      }, original)
      writeFileSync(path, content, 'latin1')
      const outcome = await readGraph(path, options).catch((error) => error)
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError)
      else {
        const { graph, summary } = outcome
        expect(graph.weights.every(Number.isFinite)).toBe(true)
        expect(graph.neighbours).toHaveLength(2 * summary.edges)
        expect(graph.offsets.at(-1)).toBe(2 * summary.edges)
        expect(graph.neighbours.every((to) => to >= 0 && to < summary.vertices)).toBe(true)
        expect(new Set(namesOf(outcome)).size).toBe(summary.vertices)
      }
      expect(outcome.message ?? outcome.summary.notes.join()).not.toMatch(
        /undefined|NaN| -\d+ cell/,
      )
      expect((await previewFile(path, options)).error).toBe(outcome.message)
    },
  )
  await fc.assert(property, { seed, numRuns: 1500 })
})
