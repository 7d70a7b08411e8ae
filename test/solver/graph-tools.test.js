import fc from 'fast-check'
import { expect, test } from 'vitest'
import { peelingOrder } from '../../src/graph/peeling'
import { largestIndices } from '../../src/graph/selection'
import { SubgraphCutter } from '../../src/graph/subgraph'
import { graphOf, matrixOf, smallMatrices, symmetric, weightOf } from '../support/graphs'

const exactMatrices = smallMatrices({ most: 20, kinds: ['plain', 'signed', 'fine'] })

test('largestIndices agrees with a stable sort', () => {
  const scoreLists = fc.array(fc.integer({ min: -9, max: 9 }), { maxLength: 60 })
  const property = fc.property(scoreLists, fc.nat(20), (scores, count) => {
    const ranked = [...scores.keys()].sort((a, b) => scores[b] - scores[a])
    const expected = Int32Array.from(ranked.slice(0, count)).sort()
    expect(largestIndices(Float64Array.from(scores), count)).toEqual(expected)
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})

test('peeling always removes a vertex that adds the least', () => {
  const property = fc.property(exactMatrices, ({ matrix }) => {
    const order = [...peelingOrder(graphOf(matrix))]
    expect(new Set(order).size).toBe(matrix.length)
    order.forEach((_, step) => {
      const left = order.slice(step)
      const without = left.map((gone) =>
        weightOf(
          matrix,
          left.filter((vertex) => vertex !== gone),
        ),
      )
      expect(without[0]).toBe(Math.max(...without))
    })
  })
  fc.assert(property, { seed: 1, numRuns: 50 })
})

test('a cut is the submatrix, and weighs what its entries do', () => {
  const property = fc.property(exactMatrices, fc.nat(), ({ matrix }, mask) => {
    const cutter = new SubgraphCutter(graphOf(matrix))
    const members = Int32Array.from(matrix.keys()).filter((vertex) => (mask >> vertex) & 1)
    const expected = symmetric(members.length, (i, j) => matrix[members[i]][members[j]])
    expect(matrixOf(cutter.induce(members))).toEqual(expected)
    expect(cutter.weigh(members)).toBe(weightOf(matrix, members))
  })
  fc.assert(property, { seed: 1, numRuns: 100 })
})

test('a small weight survives between huge ones that cancel', () => {
  const graph = graphOf(symmetric(4, (i, j) => j === 0 && [0, 1e30, 1, -1e30][i]))
  expect(new SubgraphCutter(graph).weigh(Int32Array.of(0, 1, 2, 3))).toBe(1)
})

test('the largest scores have distinct indices even among NaN', () => {
  for (let mask = 0; mask < 64; mask++) {
    const scores = Float64Array.from({ length: 6 }, (_, at) => ((mask >> at) & 1 ? NaN : at % 4))
    expect(new Set(largestIndices(scores, 4)).size).toBe(4)
  }
})
