import { expect, test } from 'vitest'
import { InputError } from '../../src/graph/input-error'
import { parseRange, rangeFault } from '../../src/question/sizes'
import { averageDegree, densityDrops, edgeDensity } from '../../src/report/sweep-figures'

test.each([
  ['2:5', [2, 3, 4, 5]],
  ['10:35:10', [10, 20, 30]],
  ['7:7', [7]],
])('%s is a range', (text, sizes) => expect(parseRange(text)).toEqual(sizes))

test.each([
  '5',
  '5:',
  '0:5',
  '5:4',
  '1:5:0',
  '1.5:4',
  '-1:4',
  '1:2:3:4',
  '1:1001',
  `1:${'9'.repeat(400)}`,
])('range %# is refused', (text) => expect(() => parseRange(text)).toThrow(InputError))

test('only the sizes that a range reaches must fit the graph', () => {
  expect(rangeFault({ from: 10, to: 39, step: 10 }, 34)).toBeUndefined()
  expect(rangeFault({ from: 10, to: 40, step: 10 }, 34)).toMatch('at most 34')
})

test('a clique of five has degree 4 and density 1', () => {
  expect([averageDegree(10, 5), edgeDensity(10, 5), edgeDensity(0, 1)]).toEqual([4, 1, 0])
})

test('the density drops where a clique is used up, and nowhere in an even graph', () => {
  const curve = (weightAt) => parseRange('5:50:5').map((k) => ({ k, weight: weightAt(k) }))
  const clique = (k) => (k * (k - 1)) / 2
  const planted = curve((k) => (k <= 20 ? clique(k) : clique(20) + 2 * (k - 20)))
  expect(densityDrops(planted)).toEqual([{ k: 20, before: 17, after: 2 }])
  for (const even of [clique, (k) => 3 * k, () => 0, (k) => -clique(k)]) {
    expect(densityDrops(curve(even))).toEqual([])
  }
  expect(densityDrops([])).toEqual([])
})
