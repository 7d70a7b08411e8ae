import { expect, test, vi } from 'vitest'
import { placeLabels } from '../../src/renderer/picture/labels'

// Node has no canvas to measure with.
vi.mock('../../src/renderer/image/canvas', () => ({ fitText: (text) => ({ text, width: 40 }) }))

/** The names placed, where the first runs to the right and ends just short of the second's vertex. */
function placed(firstRing, secondRing) {
  const label = (text, x, ring) => ({
    text,
    at: { x, y: 50 },
    radius: 4,
    strong: true,
    outward: 0,
    style: 'level',
    ring,
  })
  const labels = [label('first', 20, firstRing), label('second', 78, secondRing)]
  return placeLabels(labels, Infinity, { width: 200, height: 100 }, {}).map(({ text }) => text)
}

test('a name keeps its distance from the vertices of another ring', () => {
  const [one, other] = [{}, {}]
  expect(placed(one, one)).toEqual(['first', 'second'])
  expect(placed(one, other)).toEqual(['second'])
})
