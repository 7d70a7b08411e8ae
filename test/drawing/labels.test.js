import { expect, test } from 'vitest'
import { placeLabels } from '../../src/drawing/network/labels'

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
  return placeLabels(labels, Infinity, { width: 200, height: 100 }, () => 40).map(
    ({ text }) => text,
  )
}

test('a name keeps its distance from the vertices of another ring', () => {
  const [one, other] = [{}, {}]
  expect(placed(one, one)).toEqual(['first', 'second'])
  expect(placed(one, other)).toEqual(['second'])
})
