import fc from 'fast-check'
import { expect, test } from 'vitest'
import { expandPicture, subgraphPicture } from '../../src/graph/picture'
import { readGraph } from '../../src/read/read-graph'
import { coreNumbers, describeStructure } from '../../src/graph/structure'
import { graphOf, smallMatrices, symmetric } from '../support/graphs'
import { save } from './files.js'

const matrices = smallMatrices({ least: 2, most: 20, kinds: ['plain', 'signed'] })
const neighboursIn = (matrix, vertex, among) =>
  among.filter((other) => other !== vertex && matrix[vertex][other] !== 0)

/** By the definition: what is left once no vertex has fewer than c neighbours. */
function core(matrix, c, left = [...matrix.keys()]) {
  const kept = left.filter((vertex) => neighboursIn(matrix, vertex, left).length >= c)
  return kept.length === left.length ? left : core(matrix, c, kept)
}

test('a core number is that of the last core to hold the vertex', () => {
  const property = fc.property(matrices, ({ matrix }) => {
    const cores = matrix.map((_, c) => core(matrix, c))
    const expected = matrix.map((_, vertex) => cores.findLastIndex((each) => each.includes(vertex)))
    expect([...coreNumbers(graphOf(matrix))]).toEqual(expected)
  })
  fc.assert(property, { seed: 1, numRuns: 150 })
})

test.each([
  ['even', (i, j) => i + j < 200, false],
  ['heavy-tailed', (i, j) => (i + 1) * (j + 1) <= 600, true],
  ['edgeless', () => false, false],
])('the bins of %s degrees count each vertex and member in its range', (_, joined, widening) => {
  const matrix = symmetric(600, (i, j) => Number(i !== j && joined(i, j)))
  const degrees = matrix.map((row) => row.filter(Boolean).length)
  const members = [0, 1, 7, 599]
  const histogram = describeStructure(graphOf(matrix), Int32Array.from(members)).degrees
  expect(histogram.widening).toBe(widening)
  expect(histogram.bins.length).toBeLessThanOrEqual(48)
  expect(histogram.bins.at(-1).most).toBe(Math.max(...degrees))
  expect(histogram.bins.reduce((sum, { vertices }) => sum + vertices, 0)).toBe(600)
  for (const { least, most, ...counts } of histogram.bins) {
    const within = (degree) => degree >= least && degree <= most
    expect(counts).toEqual({
      vertices: degrees.filter(within).length,
      members: members.map((vertex) => degrees[vertex]).filter(within).length,
    })
  }
})

test('an expansion adds the heaviest hidden neighbours, with just the edges that are new', async () => {
  const text = 'a b 9\nb c 9\nc a 9\nc p 1\nc q -5\nc r 3\nq r 2\nr a 4\nq far 8\n'
  const loaded = await readGraph(save(text))
  const members = Int32Array.of(0, 1, 2)
  const { vertices } = subgraphPicture(loaded, members, 3)
  const shown = vertices.map(({ id }) => id)
  const hub = vertices.find(({ name }) => name === 'c').id
  const { vertices: added, edges } = expandPicture(loaded, members, shown, hub, 2)

  expect(added).toMatchObject([
    { name: 'q', member: false, degree: 3, innerDegree: 1, innerWeight: -5 },
    { name: 'r', member: false, degree: 3, innerDegree: 2, innerWeight: 7 },
  ])
  const names = [...vertices, ...added].map(({ name }) => name)
  const listed = [...edges.weight].map(
    (weight, edge) => `${[names[edges.source[edge]], names[edges.target[edge]]].sort()} ${weight}`,
  )
  expect(listed.sort()).toEqual(['a,r 4', 'c,q -5', 'c,r 3', 'q,r 2'])
})
