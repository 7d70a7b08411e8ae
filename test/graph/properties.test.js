import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseShortDecimal } from '../../src/read/text/numbers'
import { readGraph } from '../../src/read/read-graph'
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

test.each([
  ['once', 1],
  ['in both directions', 2],
])('thousands of vertices, with each edge listed %s, get the right rows', async (_, copies) => {
  const end = fc.nat(2999)
  const drawn = fc.sample(fc.tuple(end, end), { seed: 5, numRuns: 9000, unbiased: true })
  const pairs = new Map(drawn.map((pair) => [pair.toSorted().join(), pair]))
  const arcs = [...pairs.values()].flatMap(([a, b], at) =>
    [
      [a, b, at + 2],
      [b, a, at + 2],
    ].slice(0, copies),
  )
  const path = save(['source,target,weight', ...arcs].join('\n'))
  for (const unweighted of [false, true]) {
    const loaded = await readGraph(path, { unweighted })
    const { offsets, neighbours, weights } = loaded.graph
    const place = new Map(namesOf(loaded).map((name, vertex) => [name, vertex]))
    const entries = plainEdges(arcs, { unweighted })
      .flatMap(([a, b, weight]) => [
        [a, b, weight],
        [b, a, weight],
      ])
      .map(([a, b, weight]) => [place.get(a), place.get(b), weight])
      .sort((x, y) => x[0] - y[0] || x[1] - y[1])
    const found = [...place.values()].flatMap((vertex) =>
      Array.from(neighbours.subarray(offsets[vertex], offsets[vertex + 1]), (other, at) => [
        vertex,
        other,
        weights[offsets[vertex] + at],
      ]),
    )
    expect(found.join(';')).toBe(entries.join(';'))
  }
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
