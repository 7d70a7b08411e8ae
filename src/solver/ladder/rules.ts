// The two rules that every set of at most `size` vertices survives, with all its edges, if each of its
// members contributes more than `slope` to it.
import { nthLargest } from '../../graph/selection'
import { compacted, type Remnant } from './remnant'

const TRIAL_WORK = 2e7
const WORK_PER_DROP = 1e4

export interface Demand {
  size: number
  slope: number
}

/** Work is counted in visits to edges. */
export interface Meter {
  work: number
}

/** Drops v unless ½A_vv plus its size − 1 heaviest edges exceed the slope, until no more go. */
export function dropWeakVertices(from: Remnant, { size, slope }: Demand, meter: Meter): Remnant {
  const { gains, offsets, neighbours, weights } = from
  const count = gains.length
  const isAlive = new Uint8Array(count).fill(1)
  // What each can lose before it needs another look.
  const spare = new Float64Array(count)
  const doubtful = Array.from(from.vertices.keys())
  let dropped = 0
  for (let u; (u = doubtful.pop()) !== undefined;) {
    let [sum, left, at] = [gains[u], size - 1, offsets[u]]
    for (const end = offsets[u + 1]; at < end && left > 0; at++) {
      if (!isAlive[neighbours[at]]) continue
      sum += weights[at]
      left--
    }
    meter.work += at - offsets[u]
    spare[u] = sum - slope
    if (sum > slope) continue
    isAlive[u] = 0
    dropped++
    for (at = offsets[u]; at < offsets[u + 1]; at++) {
      const v = neighbours[at]
      if (spare[v] > 0 && (spare[v] -= weights[at]) <= 0) doubtful.push(v)
    }
  }
  meter.work += 2 * neighbours.length
  return dropped === 0 ? from : compacted(from, isAlive)
}

/**
 * Drops each edge uv unless ½(A_uu + A_vv) + 2A_uv plus the size − 2 largest values of A_ux + A_vx
 * exceed twice the slope. It goes through the edges once, or until that has proved fruitless.
 */
export function dropWeakEdges(from: Remnant, { size, slope }: Demand, meter: Meter): Remnant {
  const { gains, offsets, neighbours } = from
  const weights = from.weights.slice()
  const count = gains.length
  const others = size - 2
  const toU = new Float64Array(count)
  const seenWith = new Int32Array(count).fill(-1)
  const values = new Float64Array(count + 1)
  const degreeOf = (u: number): number => offsets[u + 1] - offsets[u]

  const isStrong = (u: number, edge: number): boolean => {
    const v = neighbours[edge]
    const needed = 2 * slope - gains[u] - gains[v] - 2 * weights[edge]
    let [found, sum] = [0, 0]
    for (let at = offsets[v], end = offsets[v + 1]; at < end; at++) {
      const x = neighbours[at]
      if (x === u || weights[at] === 0) continue
      seenWith[x] = edge
      sum += values[found++] = weights[at] + toU[x]
      if (found === others && sum > needed) return ((meter.work += found), true)
    }
    // Of u's other neighbours, only the heaviest can count.
    for (let at = offsets[u], left = others; at < offsets[u + 1] && left > 0; at++) {
      if (at === edge || weights[at] === 0) continue
      left--
      if (seenWith[neighbours[at]] !== edge) sum += values[found++] = weights[at]
    }
    meter.work += 4 * found
    if (found <= others || sum <= needed) return sum > needed
    if (others === 0) return needed < 0
    const least = nthLargest(values.subarray(0, found), others)
    sum = others * least
    for (let at = 0; at < found; at++) if (values[at] > least) sum += values[at] - least
    return sum > needed
  }

  const workBefore = meter.work
  let dropped = 0
  for (
    let u = 0;
    u < count && meter.work - workBefore < TRIAL_WORK + WORK_PER_DROP * dropped;
    u++
  ) {
    const [start, end] = [offsets[u], offsets[u + 1]]
    for (let at = start; at < end; at++) toU[neighbours[at]] = weights[at]
    for (let at = end - 1; at >= start; at--) {
      // The end with more neighbours does the check, and so reads the shorter row.
      const v = neighbours[at]
      if ((degreeOf(u) - degreeOf(v) || u - v) < 0 || isStrong(u, at)) continue
      toU[v] = weights[at] = weights[neighbours.indexOf(u, offsets[v])] = 0
      dropped++
    }
    for (let at = start; at < end; at++) toU[neighbours[at]] = 0
  }
  return compacted({ ...from, weights }, new Uint8Array(count).fill(1))
}
