// Weights of very different sizes, and a brute force that adds them up without rounding.
import { Random } from '../../src/solver/problem/random'
import { symmetric } from './graphs'

const SHIFT = 2 ** 200

/** A double, times 2²⁰⁰. That is whole for every weight here. */
export const exactly = (value) => BigInt(Math.ceil(value * SHIFT))
export const nearestDouble = (exact) => Number(exact) / SHIFT

export function exactWeight(matrix, members) {
  let twice = 0n
  for (const i of members) for (const j of members) twice += exactly(matrix[i][j])
  return twice / 2n
}

export function exactOptimum(matrix, k, { include, exclude }) {
  const entries = matrix.map((row) => row.map(exactly))
  let best
  const extend = (members, next, weight) => {
    if (members.length === k) {
      const obeys = include.every((v) => members.includes(v))
      if (obeys && !(best >= weight)) best = weight
    } else if (next < matrix.length) {
      const gain = members.reduce((sum, v) => sum + entries[v][next], entries[next][next] / 2n)
      if (!exclude.includes(next)) extend([...members, next], next + 1, weight + gain)
      extend(members, next + 1, weight)
    }
  }
  extend([], 0, 0n)
  return best
}

const sign = (random) => (random.next() < 0.4 ? -1 : 1)
const huge = (random) => 10 ** (6 + random.below(25)) * [1, 1 + random.next()][random.below(2)]
const ORDINARY = [
  (random) => 1 + random.below(20),
  (random) => random.below(21) - 8,
  (random) => (random.below(60_000) - 10_000) / 100,
  (random) => random.normal(),
]

/** Each gives an entry's weight. Vertices 0 and 1 are the ones that get pinned. */
const FAMILIES = {
  span: (random) => () => 10 ** (30 * random.next() - 15),
  signedSpan: (random) => () => sign(random) * 10 ** (30 * random.next() - 15),
  wholeSpan: (random) => () => sign(random) * (1 + random.below(9)) * 10 ** random.below(31),
  penalties: (random, usual, size) => () => (random.next() < 0.15 ? -size : usual()),
  mixedPenalties: (random, usual) => () => (random.next() < 0.2 ? -huge(random) : usual()),
  whales: (random, usual) => () => (random.next() < 0.08 ? huge(random) : usual()),
  cancelling: (random, usual, size) => () => (random.next() < 0.3 ? sign(random) * size : usual()),
  excluded: (random, usual) => (_, j) => (j < 2 ? sign(random) * huge(random) : usual()),
  included: (random, usual) => (i) => (i < 2 ? sign(random) * huge(random) : usual()),
}
export const FAMILY_NAMES = Object.keys(FAMILIES)

export function extremeCase(family, seed) {
  const random = new Random(seed)
  const n = 5 + random.below(8)
  const kind = ORDINARY[random.below(ORDINARY.length)]
  const entry = FAMILIES[family](random, () => kind(random), huge(random))
  const [density, loops] = [[0.25, 0.5, 0.9][random.below(3)], random.next() < 0.3]
  const matrix = symmetric(
    n,
    (i, j) => (i !== j || loops) && (i === 1 || random.next() < density) && entry(i, j),
  )
  const pins = { include: [], exclude: [] }
  if (family === 'excluded') pins.exclude = [0, 1]
  else if (family === 'included') pins.include = [0, 1]
  else if (random.next() < 0.3) pins[['include', 'exclude'][random.below(2)]] = [0, 1]
  const least = Math.max(pins.include.length, 1)
  const k = least + random.below(n - pins.exclude.length - least + 1)
  return { matrix, k, pins, random }
}
