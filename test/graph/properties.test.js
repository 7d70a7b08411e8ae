import fc from 'fast-check'
import { expect, test } from 'vitest'
import { InputError } from '../../src/graph/input-error'
import { parseShortDecimal } from '../../src/graph/read/numbers'
import { readGraph } from '../../src/graph/read/read-graph'
import { edgesOf, namesOf, save, sortEdges } from './files.js'

const MERGE = {
  sum: (weights) => weights.reduce((a, b) => a + b),
  mean: (weights) => MERGE.sum(weights) / weights.length,
  max: (weights) => Math.max(...weights),
  min: (weights) => Math.min(...weights),
}

/** The reading rules, the slow and plain way. */
function plainEdges(arcs, { merge, loops, unweighted }) {
  const listed = (list) => JSON.stringify(list.map(String).sort())
  const mirrored = listed(arcs) === listed(arcs.map(([a, b, weight]) => [b, a, weight]))
  const pairs = new Map()
  for (const [a, b, weight] of arcs) {
    if (a === b ? loops !== 'keep' : mirrored && merge !== 'sum' && a > b) continue
    const key = [a, b].sort().join()
    pairs.set(key, [...(pairs.get(key) ?? []), weight])
  }
  const merged = (weights) => (unweighted ? 1 : MERGE[merge ?? 'sum'](weights))
  const edges = [...pairs].map(([key, weights]) => [...key.split(','), merged(weights)])
  return sortEdges(edges.filter(([a, b, weight]) => a !== b || weight !== 0))
}

test('any list of arcs merges as the rules say, into ascending symmetric rows', async () => {
  const name = fc.constantFrom('0', '1', '01', '12345678', 'a', 'b', 'long name')
  const arc = fc.tuple(name, name, fc.integer({ min: -3, max: 3 }))
  const settings = fc.record({
    merge: fc.constantFrom(undefined, ...Object.keys(MERGE)),
    loops: fc.constantFrom('drop', 'keep'),
    unweighted: fc.boolean(),
  })
  const arcLists = fc.array(arc, { minLength: 1, maxLength: 200 })
  const property = fc.asyncProperty(
    arcLists,
    fc.boolean(),
    settings,
    async (some, mirror, options) => {
      const arcs = mirror ? [...some, ...some.map(([a, b, weight]) => [b, a, weight])] : some
      const loaded = await readGraph(save(['source,target,weight', ...arcs].join('\n')), options)
      expect(edgesOf(loaded)).toEqual(plainEdges(arcs, options))
      expect(namesOf(loaded)).toEqual([...new Set(arcs.flatMap(([a, b]) => [a, b]))])

      const { vertexCount, offsets, neighbours, weights, loops } = loaded.graph
      for (const array of [offsets, neighbours, weights, loops, ...Object.values(loaded.names)]) {
        expect(array.buffer).toBeInstanceOf(SharedArrayBuffer)
      }
      for (let vertex = 0; vertex < vertexCount; vertex++) {
        for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
          if (at > offsets[vertex]) expect(neighbours[at]).toBeGreaterThan(neighbours[at - 1])
          const back = neighbours.indexOf(vertex, offsets[neighbours[at]])
          expect(back).toBeLessThan(offsets[neighbours[at] + 1])
          expect(weights[back]).toBe(weights[at])
        }
      }
    },
  )
  await fc.assert(property, { seed: 1, numRuns: 300 })
})

test('the fast number parser gives what Number gives, or declines', () => {
  const digits = (maxLength) =>
    fc.string({ unit: fc.constantFrom(...'0123456789'), maxLength, size: 'max' })
  const decimal = fc
    .tuple(fc.constantFrom('', '-', '+'), digits(18), digits(22), fc.constantFrom('', 'e-3', 'E+7'))
    .map(([sign, whole, fraction, exponent]) => `${sign}${whole}.${fraction}${exponent}`)
  // These lie halfway between two doubles.
  const tie = fc
    .bigInt(2n ** 52n, 2n ** 53n)
    .chain((n) => fc.constantFrom(`${n}.5`, `${2n * n + 1n}`))
  const texts = fc.sample(fc.oneof(decimal, tie, fc.double({ min: 1e-3, max: 1e9 }).map(String)), {
    seed: 2,
    numRuns: 60_000,
  })
  const parsed = texts
    .map((text) => [text, parseShortDecimal(Buffer.from(text), 0, text.length)])
    .filter(([, value]) => !Number.isNaN(value))
  expect(parsed.length).toBeGreaterThan(texts.length / 2)
  expect(parsed.filter(([text, value]) => !Object.is(value, Number(text)))).toEqual([])
})

test('a mangled file ends in a graph or a clear error', async () => {
  const sound = fc.constantFrom(
    'Title\nsource,target,weight\n"a b",c,1.5\nc,d,2\n',
    '4 3\n1 2 1\n2 3 -1\n3 4 1\n',
    "% bip x\n1 2 {'weight': 2}\n2 3 {}\n",
    '%%MatrixMarket matrix coordinate real general\n% vertex 1 "a"\n3 4 2\n2 1 .5\n3 4 1e3\n',
    '%%MatrixMarket matrix array real symmetric\n2 2\n1\n0\n3\n',
  )
  const piece = fc.constantFrom(...'",;\t \n\r#%-.09e\0é\xa0', '', '99999999999', '\xff\xfe')
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), piece), { minLength: 1, maxLength: 6 })
  const format = fc.constantFrom(undefined, undefined, 'edgelist', 'matrixmarket')
  const property = fc.asyncProperty(sound, edits, format, async (original, changes, format) => {
    const content = changes.reduce((text, [place, length, insert]) => {
      const at = place % (text.length + 1)
      return text.slice(0, at) + insert + text.slice(at + length)
    }, original)
    const path = save(Buffer.from(content, 'latin1'))
    const outcome = await readGraph(path, { format }).catch((error) => error)
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError)
    else {
      expect(outcome.graph.weights.every(Number.isFinite)).toBe(true)
      expect(outcome.graph.neighbours).toHaveLength(2 * outcome.summary.edges)
      expect(new Set(namesOf(outcome)).size).toBe(outcome.summary.vertices)
    }
    expect(outcome.message ?? outcome.summary.notes.join()).not.toMatch(/undefined|NaN/)
  })
  await fc.assert(property, { seed: 3, numRuns: 1500 })
})
