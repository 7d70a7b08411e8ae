// The rules of a flight. A set T of at most `size` vertices, whose members each contribute more than
// `slope` to it, keeps its vertices and its positive edges under both. `ladder.ts` pays for their rounding.
import type { Graph } from '../../graph/graph'
import { largest } from './arithmetic'

export interface Demand {
  size: number
  slope: number
}

/** Some vertices of a graph, by their `numbers` there, and some of its positive edges. */
export interface Remnant extends Graph {
  numbers: Int32Array
}

/** The vertices that are `kept`, with the positive edges among them. */
export function keeping(from: Remnant, kept: Uint8Array): Remnant {
  const olds = Int32Array.from(kept.keys()).filter((u) => kept[u])
  const places = new Int32Array(kept.length)
  olds.forEach((u, place) => (places[u] = place))
  const room = olds.reduce((sum, u) => sum + from.offsets[u + 1] - from.offsets[u], 0)
  const [neighbours, weights] = [new Int32Array(room), new Float64Array(room)]
  const offsets = new Int32Array(olds.length + 1)
  let count = 0
  olds.forEach((u, place) => {
    for (let at = from.offsets[u]; at < from.offsets[u + 1]; at++) {
      if (!kept[from.neighbours[at]] || from.weights[at] <= 0) continue
      neighbours[count] = places[from.neighbours[at]]
      weights[count++] = from.weights[at]
    }
    offsets[place + 1] = count
  })
  return {
    vertexCount: olds.length,
    numbers: olds.map((u) => from.numbers[u]),
    loops: Float64Array.from(olds, (u) => from.loops[u]),
    offsets,
    neighbours: neighbours.subarray(0, count),
    weights: weights.subarray(0, count),
  }
}

const sumOfLargest = (values: Float64Array, count: number): number =>
  (values.length > count ? largest(values, count) : values).reduce((sum, value) => sum + value, 0)

/** A member contributes at most half its loop and its size − 1 heaviest edges to those that are left. */
export function dropVertices(from: Remnant, { size, slope }: Demand): Remnant {
  const { vertexCount, offsets, neighbours, weights, loops } = from
  const kept = new Uint8Array(vertexCount).fill(1)
  const isWaiting = kept.slice()
  const waiting = [...kept.keys()]
  const values = new Float64Array(vertexCount)
  for (const u of waiting) {
    isWaiting[u] = 0
    let [count, sum] = [0, loops[u] / 2]
    for (let at = offsets[u]; at < offsets[u + 1]; at++) {
      if (!kept[neighbours[at]] || weights[at] <= 0) continue
      if (count < size - 1) sum += weights[at]
      values[count++] = weights[at]
    }
    // Keeping a vertex is always safe, so any size − 1 of its edges may speak for it.
    if (sum > slope || loops[u] / 2 + sumOfLargest(values.subarray(0, count), size - 1) > slope)
      continue
    kept[u] = 0
    for (const v of neighbours.subarray(offsets[u], offsets[u + 1])) {
      if (kept[v] && !isWaiting[v]) isWaiting[v] = +!!waiting.push(v)
    }
  }
  return keeping(from, kept)
}

/**
 * Two linked members u and v contribute ½(A_uu + A_vv) + 2A_uv and, for each of the at most size − 2 others,
 * A_ux + A_vx. Roughly, that is at most the heaviest weight for each x, and as much again if x is linked to both.
 */
export function dropEdges(from: Remnant, { size, slope }: Demand, isRough: boolean): Remnant {
  const { vertexCount, offsets, neighbours, loops } = from
  const weights = from.weights.slice()
  const heaviest = weights.reduce((most, weight) => Math.max(most, weight), 0)
  const degreeOf = (u: number): number => offsets[u + 1] - offsets[u]
  const [toU, values] = [new Float64Array(vertexCount), new Float64Array(vertexCount)]

  /** It stops counting once the result is above `enough`. */
  const roughly = (v: number, enough: number): number => {
    let shares = size - 2
    for (let at = offsets[v]; at < offsets[v + 1] && shares * heaviest <= enough; at++) {
      if (toU[neighbours[at]] > 0 && weights[at] > 0) shares++
    }
    return shares * heaviest
  }
  const exactly = (u: number, v: number): number => {
    let count = 0
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      if (neighbours[at] !== u) values[count++] = weights[at] + toU[neighbours[at]]
    }
    // Rows ascend, so one walk finds the neighbours of u alone.
    for (let at = offsets[u], other = offsets[v]; at < offsets[u + 1]; at++) {
      while (other < offsets[v + 1] && neighbours[other] < neighbours[at]) other++
      const isCommon = other < offsets[v + 1] && neighbours[other] === neighbours[at]
      if (!isCommon && neighbours[at] !== v) values[count++] = weights[at]
    }
    return sumOfLargest(values.subarray(0, count), size - 2)
  }

  for (let u = 0; u < vertexCount; u++) {
    for (let at = offsets[u]; at < offsets[u + 1]; at++) toU[neighbours[at]] = weights[at]
    for (let at = offsets[u]; at < offsets[u + 1]; at++) {
      const v = neighbours[at]
      // The end with more neighbours does the check, and so reads the shorter row.
      if ((degreeOf(u) - degreeOf(v) || u - v) < 0) continue
      const needed = 2 * slope - (loops[u] + loops[v]) / 2 - 2 * weights[at]
      if (!((isRough ? roughly(v, needed) : exactly(u, v)) <= needed)) continue
      toU[v] = weights[at] = weights[neighbours.indexOf(u, offsets[v])] = 0
    }
    for (let at = offsets[u]; at < offsets[u + 1]; at++) toU[neighbours[at]] = 0
  }
  return { ...from, weights }
}

/** Lists of `numbers`, one of which holds all of T. */
export function piecesOf(remnant: Remnant, { size, slope }: Demand): number[][] {
  const { numbers, offsets, neighbours, weights, loops } = remnant
  const most = (values: Float64Array): number => values.reduce((a, b) => Math.max(a, b), 0)
  // Were T not connected, one of its components would have at most ⌊size/2⌋ members.
  if (!(most(loops) / 2 + (Math.floor(size / 2) - 1) * most(weights) <= slope))
    return [[...numbers]]
  const isSeen = new Uint8Array(numbers.length)
  const components: number[][] = []
  for (const first of numbers.keys()) {
    if (isSeen[first]) continue
    isSeen[first] = 1
    const component = [first]
    for (const u of component) {
      for (const v of neighbours.subarray(offsets[u], offsets[u + 1])) {
        if (!isSeen[v]) isSeen[v] = +!!component.push(v)
      }
    }
    components.push(component.map((u) => numbers[u]))
  }
  return components
}
