import { largestMagnitude, type Graph } from '../../graph/graph'
import { addUp } from './arithmetic'
import { demand } from './refutation'

/** The search recurses once for each member. */
const LARGEST_K = 200

/** The vertices that may still be chosen: what each would add, and their edges, heaviest first. */
interface Rest {
  gains: Float64Array
  offsets: Int32Array
  ends: Int32Array
  weights: Float64Array
}

/** Shows by backtracking that no k-subgraph weighs more than `ceiling`, but for the rounding of its sums. */
export function searchedBound(graph: Graph, k: number, ceiling: number): number {
  demand(k >= 1 && k <= LARGEST_K, `subgraphs of ${k} vertices cannot be searched`)
  const { offsets, neighbours, weights, loops } = graph
  const largest = largestMagnitude(graph)
  demand(
    largest < 1e290 && (largest > 1e-290 || largest === 0),
    'the weights are too extreme to search',
  )
  const order = Int32Array.from(weights.keys())
  loops.forEach((_, v) =>
    order.subarray(offsets[v], offsets[v + 1]).sort((a, b) => weights[b] - weights[a]),
  )
  const ends = order.map((at) => neighbours[at])
  search(
    {
      gains: loops.map((loop) => loop / 2),
      offsets,
      ends,
      weights: weights.map((_, at) => weights[order[at]]),
    },
    k,
    ceiling,
  )
  return addUp(ceiling, 16 * (graph.vertexCount + k * k) * k * k * Number.EPSILON * largest)
}

/** No `size` of the rest may add more than `room`. */
function search(rest: Rest, size: number, room: number): void {
  while (top(worths(rest, size), size).sum > room) {
    demand(size > 1, 'a subgraph is heavier than its ceiling')
    const others = worths(rest, size - 1)
    const bounds = boundsIfChosen(rest, others, size)
    const alive = [...bounds.keys()].filter((u) => bounds[u] > room)
    if (alive.length < size) return
    if (alive.length >= 0.8 * bounds.length) {
      alive.sort((u, v) => rest.gains[v] - rest.gains[u] || bounds[v] - bounds[u])
      if (colouringBound(rest, size, alive) <= room) return
      bounds.forEach((bound, u) => bound > room || (others[u] = -Infinity))
      // Once every subgraph with u is seen, u leaves.
      for (const u of alive.slice(-Math.ceil(0.1 * bounds.length)).reverse()) {
        others[u] = bounds[u] = -Infinity
        const [gains, scores] = [rest.gains.slice(), others.slice()]
        for (let at = rest.offsets[u]; at < rest.offsets[u + 1]; at++) {
          gains[rest.ends[at]] += rest.weights[at]
          scores[rest.ends[at]] += rest.weights[at]
        }
        const { sum, last } = top(scores, size - 1)
        const spare = gains[u] + sum - room
        if (spare > 0)
          search(above({ ...rest, gains }, scores, last - spare), size - 1, room - gains[u])
      }
    }
    rest = above(rest, bounds, room)
  }
}

/** The sum of the `count` largest values, and the least of them. */
function top(values: Float64Array, count: number): { sum: number; last: number } {
  const kept = new Float64Array(count).fill(-Infinity)
  for (const value of values) {
    if (value <= kept[0]) continue
    let place = 0
    for (; place + 1 < count && kept[place + 1] < value; place++) kept[place] = kept[place + 1]
    kept[place] = value
  }
  return { sum: kept.reduce((sum, value) => sum + value), last: kept[0] }
}

/** As one of `size`, a vertex adds at most its gain and half of its size − 1 heaviest edges. */
function worths({ gains, offsets, weights }: Rest, size: number): Float64Array {
  return gains.map((worth, u) => {
    const end = Math.min(offsets[u + 1], offsets[u] + size - 1)
    for (let at = offsets[u]; at < end && weights[at] > 0; at++) worth += weights[at] / 2
    return worth
  })
}

/** Beside u, each j adds at most h_j + w_uj; and size − 1 of those at most (size − 1)·t + Σ max(h_j + w_uj − t, 0). */
function boundsIfChosen(
  { gains, offsets, ends, weights }: Rest,
  h: Float64Array,
  size: number,
): Float64Array {
  const { sum, last: t } = top(h, size - 1)
  return gains.map((gain, u) => {
    let bound = gain + sum - Math.max(h[u] - t, 0)
    for (let at = offsets[u]; at < offsets[u + 1]; at++) {
      bound += Math.max(weights[at] - Math.max(t - h[ends[at]], 0), 0)
    }
    return bound
  })
}

/** Every pair counts at the heaviest weight, but for those inside a class that has no positive edge. */
function colouringBound(
  { gains, offsets, ends, weights }: Rest,
  size: number,
  vertices: number[],
): number {
  const heaviest = vertices.reduce(
    (most, u) => (offsets[u] < offsets[u + 1] ? Math.max(most, weights[offsets[u]]) : most),
    0,
  )
  const classOf = new Int32Array(gains.length)
  const barredFor = new Int32Array(gains.length + 2).fill(-1)
  const counts = new Int32Array(gains.length + 2)
  const values = Float64Array.from(vertices, (u) => {
    for (let at = offsets[u]; at < offsets[u + 1] && weights[at] > 0; at++)
      barredFor[classOf[ends[at]]] = u
    do classOf[u]++
    while (barredFor[classOf[u]] === u)
    return gains[u] - heaviest * counts[classOf[u]]++
  })
  return ((size * (size - 1)) / 2) * heaviest + top(values, size).sum
}

/** Those whose score is above `least`. */
function above(from: Rest, scores: Float64Array, least: number): Rest {
  const places = new Int32Array(scores.length).fill(-1)
  const kept: number[] = []
  scores.forEach((score, u) => score > least && (places[u] = kept.push(u) - 1))
  const room = kept.reduce((sum, u) => sum + from.offsets[u + 1] - from.offsets[u], 0)
  const [offsets, ends, weights] = [
    new Int32Array(kept.length + 1),
    new Int32Array(room),
    new Float64Array(room),
  ]
  let count = 0
  kept.forEach((u, place) => {
    for (let at = from.offsets[u]; at < from.offsets[u + 1]; at++) {
      if (places[from.ends[at]] < 0) continue
      ends[count] = places[from.ends[at]]
      weights[count++] = from.weights[at]
    }
    offsets[place + 1] = count
  })
  return { gains: Float64Array.from(kept, (u) => from.gains[u]), offsets, ends, weights }
}
