import { degree, type Graph } from '../../graph/graph'
import { nthLargest } from '../../graph/selection'

/** The vertices that a backtracking search may still choose. Each row's weights descend. */
export interface Candidates {
  /** Their numbers in the graph. */
  vertices: Int32Array
  /** What each would add to those that are chosen: half its loop, and its edges to them. */
  gains: Float64Array
  offsets: Int32Array
  neighbours: Int32Array
  weights: Float64Array
}

export function allCandidates(graph: Graph): Candidates {
  const { vertexCount, offsets } = graph
  let { neighbours, weights } = graph
  if (weights.some((weight) => weight !== weights[0])) {
    const order = new Int32Array(weights.length).map((_, at) => at)
    const heavierFirst = (a: number, b: number): number => graph.weights[b] - graph.weights[a]
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (degree(graph, vertex) < 2) continue
      order.subarray(offsets[vertex], offsets[vertex + 1]).sort(heavierFirst)
    }
    neighbours = order.map((at) => graph.neighbours[at])
    weights = weights.map((_, place) => graph.weights[order[place]])
  }
  const vertices = new Int32Array(vertexCount).map((_, vertex) => vertex)
  return { vertices, gains: graph.loops.map((loop) => loop / 2), offsets, neighbours, weights }
}

/** Those whose `score` is above `least`. */
export function keepAbove(from: Candidates, scores: Float64Array, least: number): Candidates {
  const places = new Int32Array(scores.length)
  let [count, room] = [0, 0]
  for (let u = 0; u < scores.length; u++) {
    places[u] = scores[u] > least ? count++ : -1
    if (places[u] >= 0) room += from.offsets[u + 1] - from.offsets[u]
  }
  if (count === scores.length) return from
  // One buffer, since allocating is a large part of the cost.
  const { buffer } = new Float64Array(count + room + Math.ceil((2 * count + 1 + room) / 2))
  const weights = new Float64Array(buffer, 0, room)
  const gains = new Float64Array(buffer, 8 * room, count)
  const neighbours = new Int32Array(buffer, 8 * (room + count), room)
  const vertices = new Int32Array(buffer, 12 * room + 8 * count, count)
  const offsets = new Int32Array(buffer, 12 * (room + count), count + 1)
  for (let u = 0, filled = 0; u < scores.length; u++) {
    const place = places[u]
    if (place < 0) continue
    for (let at = from.offsets[u], end = from.offsets[u + 1]; at < end; at++) {
      const other = places[from.neighbours[at]]
      neighbours[filled] = other
      weights[filled] = from.weights[at]
      filled += +(other >= 0)
    }
    vertices[place] = from.vertices[u]
    gains[place] = from.gains[u]
    offsets[place + 1] = filled
  }
  return { vertices, gains, offsets, neighbours, weights }
}

/** The most that each adds as one of `size`: its gain, and half of its size − 1 heaviest edges. */
export function worths({ gains, offsets, weights }: Candidates, size: number): Float64Array {
  const result = new Float64Array(gains.length)
  for (let u = 0; u < gains.length; u++) {
    const end = Math.min(offsets[u + 1], offsets[u] + size - 1)
    let sum = 0
    for (let at = offsets[u]; at < end && weights[at] > 0; at++) sum += weights[at]
    result[u] = gains[u] + sum / 2
  }
  return result
}

/** The sum of the `count` largest values, and the least of them. */
export function leaders(values: Float64Array, count: number): { sum: number; last: number } {
  if (values.length < count) return { sum: -Infinity, last: -Infinity }
  const last = nthLargest(values.slice(), count)
  let sum = count * last
  for (let u = 0; u < values.length; u++) if (values[u] > last) sum += values[u] - last
  return { sum, last }
}

/**
 * For each u, a bound on the `size` candidates that include it. Each other one, j, adds at most its worth
 * h_j among size − 1 and its edge to u; and size − 1 such numbers add up to at most
 * (size − 1)·t + Σ max(h_j + w_uj − t, 0), for any t.
 */
export function boundsIfChosen(
  { gains, offsets, neighbours, weights }: Candidates,
  others: Float64Array,
  size: number,
): Float64Array {
  const { sum, last } = leaders(others, size - 1)
  const deficits = others.map((worth) => Math.max(last - worth, 0))
  const bounds = new Float64Array(gains.length)
  for (let u = 0; u < gains.length; u++) {
    let twice = 0
    for (let at = offsets[u], end = offsets[u + 1]; at < end; at++) {
      const lift = weights[at] - deficits[neighbours[at]]
      twice += lift + Math.abs(lift)
    }
    bounds[u] = gains[u] + sum - Math.max(others[u] - last, 0) + twice / 2
  }
  return bounds
}

/**
 * A bound for groups that are nearly cliques. Count every pair at the heaviest weight, and sort the
 * candidates into classes with no positive edge inside: the t-th from a class lacks t − 1 of those pairs.
 */
export function colouringBound(candidates: Candidates, size: number, order: Int32Array): number {
  const { gains, offsets, neighbours, weights } = candidates
  const count = gains.length
  let heaviest = 0
  for (let u = 0; u < count; u++) {
    if (offsets[u] < offsets[u + 1]) heaviest = Math.max(heaviest, weights[offsets[u]])
  }
  // Class 0 is for those that have none yet.
  const classes = new Int32Array(count)
  const barredFor = new Int32Array(count + 2).fill(-1)
  const sizes = new Int32Array(count + 2)
  const values = new Float64Array(count)
  for (const u of order) {
    for (let at = offsets[u], end = offsets[u + 1]; at < end && weights[at] > 0; at++) {
      barredFor[classes[neighbours[at]]] = u
    }
    let chosen = 1
    while (barredFor[chosen] === u) chosen++
    classes[u] = chosen
    values[u] = gains[u] - heaviest * sizes[chosen]++
  }
  return ((size * (size - 1)) / 2) * heaviest + leaders(values, size).sum
}
