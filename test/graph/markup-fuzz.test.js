import fc from 'fast-check'
import { expect, test } from 'vitest'
import { InputError } from '../../src/graph/input-error'
import { previewFile } from '../../src/read/preview-file'
import { readGraph } from '../../src/read/read-graph'
import { namesOf, save } from './files.js'
import { MARKUP, STYLES, workbookParts, zipParts } from './markup-samples.js'

const SEED = Number(process.env.TEST_SEED ?? 5)
const RUNS = 400
const ARCS = [
  [0, 1, { weight: 2.5, kind: 'x' }],
  [1, 2, { value: 1 }],
  [2, 9, {}],
]
const PIECES = [
  ...'"\\[]{}<>/:,&#= \n\r-.0é\0',
  ...['', '1e999', '99999999999', '-1', '[]', '{}', '""', 'null', '__proto__', '&#0;', '_x0000_'],
  ...['graph [', 'node [', 'edge [', ' id 1 ', '"elements":', '"data":', '"nodes":', '"\\ud800"'],
  ...['<graph>', '<node id="1"/>', '<default>1</default>', '<data/>', '<key/>', '<attvalue/>'],
  ...['<row/>', '<c/>', '<v>9</v>', '<f/>', '<si/>', ' t="s"', ' s="1"', '<![CDATA[', '<!--'],
]

/** Edits at random places mostly break the syntax, so others swap whole tokens and get further. */
const edits = fc.array(
  fc.record({
    place: fc.nat(),
    length: fc.nat(3),
    piece: fc.oneof(fc.constantFrom(...PIECES), fc.nat()),
    unit: fc.constantFrom('', /(?=<)/, /(?<=\n)/, /\b/),
  }),
  { minLength: 1, maxLength: 3 },
)

function mangle(original, changes) {
  return changes.reduce((text, { place, length, piece, unit }) => {
    const units = text.split(unit)
    const insert = typeof piece === 'string' ? piece : units[piece % units.length]
    return units.toSpliced(place % (units.length + 1), length, insert).join('')
  }, original)
}

/** Each file must give a sound graph or a clear error, and the files must give some of both. */
async function fuzz(contents, formats) {
  const outcomes = new Set()
  const property = fc.asyncProperty(
    contents,
    fc.constantFrom(...formats),
    async (content, format) => {
      const path = save(content)
      const outcome = await readGraph(path, { format }).catch((error) => error)
      outcomes.add(outcome instanceof Error)
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError)
      else {
        expect(outcome.graph.weights.every(Number.isFinite)).toBe(true)
        expect(outcome.graph.neighbours).toHaveLength(2 * outcome.summary.edges)
        expect(new Set(namesOf(outcome)).size).toBe(outcome.summary.vertices)
        expect(namesOf(outcome)).not.toContain('')
      }
      expect(outcome.message ?? outcome.summary.notes.join()).not.toMatch(/undefined|\[object/)
      expect([outcome.message, undefined]).toContain((await previewFile(path, { format })).error)
    },
  )
  await fc.assert(property, { seed: SEED, numRuns: RUNS })
  expect(outcomes.size).toBe(2)
}

test.each(Object.keys(MARKUP))('mangled %s ends in a graph or a clear error', async (format) => {
  const text = MARKUP[format](['a', 'b', 'a'], ARCS)
  await fuzz(
    edits.map((changes) => mangle(text, changes)),
    [format, undefined],
  )
})

test('a mangled workbook ends in a graph or a clear error', async () => {
  const date = { xml: `s="${STYLES.date}"><v>45000</v>` }
  const parts = workbookParts({
    List: [['source', 'target', 'weight'], ['a', date, 1.5], [], [7, 'a', 2]],
    Other: [['x']],
  })
  const names = [...Object.keys(parts), 'xl/sheet0.xml', 'xl/sheet0.xml']
  const inside = fc
    .tuple(fc.constantFrom(...names), edits)
    .map(([name, changes]) => zipParts({ ...parts, [name]: mangle(parts[name], changes) }))
  const zipped = zipParts(parts)
  const outside = fc
    .tuple(fc.integer({ min: 4, max: zipped.length - 1 }), fc.nat(255))
    .map(([at, byte]) => zipped.with(at, byte))
  await fuzz(fc.oneof(inside, outside), [undefined])
})
