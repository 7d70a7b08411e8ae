import { expect, test } from 'vitest'
import { strandedPins } from '../../src/renderer/runs/pin-wording'

const members = Object.entries({ a: 1, b: 1, c: 0, d: 0 }).map(([name, innerDegree]) => ({
  name,
  innerDegree,
}))

test('included vertices without an edge to another member are pointed out', () => {
  expect(strandedPins(members, ['a', 'c'])).toMatch(/^“c” has no edge/)
  expect(strandedPins(members, ['c', 'd'])).toMatch(/^2 included vertices have no edge/)
})

test.each([[undefined], [['a']], [['a', 'b', 'c', 'd']]])(
  'the pins %j get no remark',
  (include) => {
    expect(strandedPins(members, include)).toBeUndefined()
  },
)
