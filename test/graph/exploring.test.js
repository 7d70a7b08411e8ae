import { createHash } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { hashFile } from '../../src/system/file-hash'
import { InputError } from '../../src/graph/input-error'
import { searchNames } from '../../src/graph/name-search'
import { nearMisses } from '../../src/graph/near-misses'
import { describeMembers, groupsPicture, revealVertices } from '../../src/graph/picture'
import { readGraph } from '../../src/read/read-graph'
import { verticesNamed } from '../../src/graph/vertex-lookup'
import { graphOf, smallMatrices, weightOf } from '../support/graphs'
import { save } from './files.js'

/** Vertex i is named by the digit i. */
const named = (matrix) => ({
  graph: graphOf(matrix),
  names: {
    bytes: Buffer.from([...matrix.keys()].join('')),
    offsets: Uint32Array.from({ length: matrix.length + 1 }, (_, vertex) => vertex),
  },
})

test('near misses are the best swaps that trying all of them finds, within the pins', () => {
  const roles = fc.array(fc.constantFrom('in', 'in', 'kept', 'out', 'out', 'barred'), {
    minLength: 9,
  })
  const matrices = smallMatrices({ least: 2, kinds: ['plain', 'signed', 'negative', 'fine'] })
  const property = fc.property(matrices, roles, ({ matrix }, role) => {
    const those = (...kinds) => [...matrix.keys()].filter((vertex) => kinds.includes(role[vertex]))
    const members = those('in', 'kept')
    const loss = (entering, leaving) =>
      weightOf(matrix, members) -
      weightOf(matrix, [...members.filter((member) => member !== leaving), entering])
    const expected = those('out')
      .map((id) => ({ id, loss: Math.min(...those('in').map((member) => loss(id, member))) }))
      .filter((miss) => miss.loss < Infinity)
      .sort((a, b) => a.loss - b.loss)
      .slice(0, 3)
    const pins = { include: those('kept').map(String), exclude: those('barred').map(String) }
    const misses = nearMisses(named(matrix), Int32Array.from(members), 3, pins)
    expect(misses).toMatchObject(expected)
    for (const miss of misses) {
      expect(role[miss.replaces.name]).toBe('in')
      expect(loss(miss.id, miss.replaces.id)).toBe(miss.loss)
    }
  })
  fc.assert(property, { seed: 1, numRuns: 500 })
})

const PEOPLE =
  'source,target\nJoanna,x\nJoanna,y\nJoanna,z\nANN,x\nANN,y\nAnnex,x\nAnnie,x\nAnnie,y\nann,x\nÉmile,Straße\nΟΔΟΣ,Zoë Ann\n'

test.each([
  ['ann', ['ann', 'ANN', 'Annie', 'Annex', 'Joanna', 'Zoë Ann']],
  [' Ann ', ['ANN', 'ann', 'Annie', 'Annex', 'Joanna', 'Zoë Ann']],
  ['e\u0301MILE', ['Émile']],
  ['STRASSE', ['Straße']],
  ['οδοσ', ['ΟΔΟΣ']],
  ['.*', []],
  ['', []],
])('a search for "%s" ranks whole names, then starts, then the rest', async (text, expected) => {
  const loaded = await readGraph(save(PEOPLE))
  const names = (limit) => searchNames(loaded, text, limit).matches.map(({ name }) => name)
  expect(names(50)).toEqual(expected)
  expect(names(3)).toEqual(expected.slice(0, 3))
  expect(searchNames(loaded, text, 1).total).toBe(expected.length)
})

test('names are looked up exactly', async () => {
  const { names } = await readGraph(save('a A\nA é\n'))
  expect([...verticesNamed(names, ['é', 'a', 'é'])]).toEqual([0, 2])
  expect(() => verticesNamed(names, ['a', 'É'])).toThrow('no vertex named "É"')
})

const TWO_GROUPS = 'a b\nb c\nc a\nc d\nd a\np q\nq r\na p\nout a\nout q\nfar out\n'

test('groups share the picture evenly, and a member is tied to its own group', async () => {
  const loaded = await readGraph(save(TWO_GROUPS))
  const groups = ['abcd', 'pqr'].map((names) => verticesNamed(loaded.names, [...names]))
  const rows = (limit) =>
    groupsPicture(loaded, groups, limit)
      .vertices.map(({ name, group = '-', innerDegree }) => `${name} ${group} ${innerDegree}`)
      .sort()
  expect(rows(4)).toEqual(['a 0 3', 'c 0 3', 'p 1 1', 'q 1 2'])
  expect(rows(8)).toEqual([
    'a 0 3',
    'b 0 2',
    'c 0 3',
    'd 0 2',
    'out - 2',
    'p 1 1',
    'q 1 2',
    'r 1 1',
  ])
})

test('members have their degrees, and a revealed vertex its edges into the picture', async () => {
  const loaded = await readGraph(save(TWO_GROUPS))
  const members = Int32Array.of(0, 1, 3)
  expect(describeMembers(loaded, members, 2)).toMatchObject([
    { id: 0, name: 'a', degree: 5, innerDegree: 2 },
    { id: 1, name: 'b', degree: 2, innerDegree: 1 },
  ])
  const { vertices, edges } = revealVertices(loaded, members, [1, 0], [0, 4])
  expect(vertices).toMatchObject([{ name: 'p', member: false, innerDegree: 1 }])
  expect([[...edges.source], [...edges.target]]).toEqual([[1], [2]])
})

test('the hash is of the bytes on disk', async () => {
  const packed = gzipSync(TWO_GROUPS)
  expect(await hashFile(save(packed))).toBe(createHash('sha256').update(packed).digest('hex'))
  await expect(hashFile(`${save('')}.missing`)).rejects.toThrow(InputError)
})
