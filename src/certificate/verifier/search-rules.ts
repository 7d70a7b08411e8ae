import type { Graph } from '../../graph/graph'

// The steps that a search trusts. Each is a statement about what a set of candidates *adds*: the gains
// of its members and the edges among them.

/** The vertices that may still be chosen, and their edges, heaviest first in each row. */
export interface Candidates {
  gains: Float64Array
  offsets: Int32Array
  ends: Int32Array
  weights: Float64Array
}

/** Each set adds its weight in the graph. */
export function candidatesOf({ offsets, neighbours, weights, loops }: Graph): Candidates {
  const gains = loops.map((loop) => loop / 2)
  if (weights.every((w) => w === weights[0])) return { gains, offsets, ends: neighbours, weights }
  const order = neighbours.map((_, at) => at)
  for (let u = 0; u < gains.length; u++) {
    order.subarray(offsets[u], offsets[u + 1]).sort((a, b) => weights[b] - weights[a])
  }
  const ends = order.map((at) => neighbours[at])
  return { gains, offsets, ends, weights: weights.map((_, at) => weights[order[at]]) }
}

/** The candidates whose bound is above `room`, numbered anew. Each set of them adds what it did. */
export function above(from: Candidates, bounds: Float64Array, room: number): Candidates {
  const places = new Int32Array(bounds.length).fill(-1)
  let [count, degrees] = [0, 0]
  for (let u = 0; u < bounds.length; u++) {
    if (bounds[u] <= room) continue
    places[u] = count++
    degrees += from.offsets[u + 1] - from.offsets[u]
  }
  const [gains, offsets] = [new Float64Array(count), new Int32Array(count + 1)]
  const [ends, weights] = [new Int32Array(degrees), new Float64Array(degrees)]
  for (let u = 0, filled = 0; u < bounds.length; u++) {
    if (places[u] < 0) continue
    for (let at = from.offsets[u], end = from.offsets[u + 1]; at < end; at++) {
      if (places[from.ends[at]] < 0) continue
      ends[filled] = places[from.ends[at]]
      weights[filled++] = from.weights[at]
    }
    gains[places[u]] = from.gains[u]
    offsets[places[u] + 1] = filled
  }
  return { gains, offsets, ends, weights }
}

/** values_v + w_uv for each v. With the gains as values, these are the gains once u is chosen. */
export function plusEdges(from: Candidates, u: number, values: Float64Array): Float64Array {
  const { offsets, ends, weights } = from
  const sums = values.slice()
  for (let at = offsets[u]; at < offsets[u + 1]; at++) sums[ends[at]] += weights[at]
  return sums
}

/** The sum of the `count` largest values, and the least of them; −∞ if there are fewer. */
export function top(values: Float64Array, count: number): { sum: number; least: number } {
  const ascending = new Array<number>(count).fill(-Infinity)
  for (let at = 0; at < values.length; at++) {
    const value = values[at]
    if (value <= ascending[0]) continue
    let place = 0
    for (; place + 1 < count && ascending[place + 1] < value; place++) {
      ascending[place] = ascending[place + 1]
    }
    ascending[place] = value
  }
  return { sum: ascending.reduce((sum, value) => sum + value), least: ascending[0] }
}

/** For each v, the largest sum of `count` values with v's among them: it replaces the least of the top. */
export function topWithEach(values: Float64Array, count: number): Float64Array {
  const { sum, least } = top(values, count)
  const sums = new Float64Array(values.length).fill(sum)
  for (let v = 0; v < values.length; v++) if (values[v] < least) sums[v] -= least - values[v]
  return sums
}

/**
 * A set of `size` adds at most the worths of its members. Each has its gain, and half of each of its
 * edges in the set, which are no more than size − 1.
 */
export function worths({ gains, offsets, weights }: Candidates, size: number): Float64Array {
  const result = gains.slice()
  for (let u = 0; u < gains.length; u++) {
    const end = Math.min(offsets[u + 1], offsets[u] + size - 1)
    let edges = 0
    for (let at = offsets[u]; at < end && weights[at] > 0; at++) edges += weights[at]
    result[u] += edges / 2
  }
  return result
}

/**
 * For each u, a bound on gain_u + Σ (h_v + w_uv), summed over any `count` other candidates v. Whatever t
 * is, x ≤ t + excess(x). So that sum is at most count·t plus the excesses of all v ≠ u.
 */
export function boundsWithEach(from: Candidates, h: Float64Array, count: number): Float64Array {
  const { gains, offsets, ends, weights } = from
  const t = top(h, count).least
  const excess = (x: number): number => (x > t ? x - t : 0)
  const withoutEdges = h.reduce((sum, x) => sum + excess(x), 0)
  const bounds = new Float64Array(gains.length)
  for (let u = 0; u < gains.length; u++) {
    let excesses = withoutEdges - excess(h[u])
    for (let at = offsets[u], end = offsets[u + 1]; at < end; at++) {
      excesses += excess(h[ends[at]] + weights[at]) - excess(h[ends[at]])
    }
    bounds[u] = gains[u] + count * t + excesses
  }
  return bounds
}

/** Each vertex in turn joins the first class in which it has no positive edge. */
export function colourClasses(from: Candidates, vertices: number[]): number[][] {
  const { gains, offsets, ends, weights } = from
  const classes: number[][] = []
  // Colours count from 1, and `barredFor` is u at those of u's neighbours.
  const colours = new Int32Array(gains.length)
  const barredFor = new Int32Array(gains.length + 1).fill(-1)
  for (const u of vertices) {
    for (let at = offsets[u], end = offsets[u + 1]; at < end; at++) {
      if (weights[at] > 0) barredFor[colours[ends[at]]] = u
    }
    let colour = 1
    while (barredFor[colour] === u) colour++
    colours[u] = colour
    if (colour > classes.length) classes.push([])
    classes[colour - 1].push(u)
  }
  return classes
}

/**
 * A bound on the sets of `size` from classes that have no positive edge inside. Count every pair at the
 * heaviest weight; j members of one class then lack 0 + 1 + … + (j − 1) pairs. Their gains are at most the
 * j largest of that class.
 */
export function colouringBound(from: Candidates, classes: number[][], size: number): number {
  const { gains, offsets, weights } = from
  let heaviest = 0
  for (const members of classes) {
    for (const u of members) {
      if (offsets[u] < offsets[u + 1]) heaviest = Math.max(heaviest, weights[offsets[u]])
    }
  }
  const values: number[] = []
  for (const members of classes) {
    const descending = members.map((u) => gains[u]).sort((a, b) => b - a)
    descending.forEach((gain, place) => values.push(gain - place * heaviest))
  }
  return ((size * (size - 1)) / 2) * heaviest + top(new Float64Array(values), size).sum
}
