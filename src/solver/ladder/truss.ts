import { compacted, type Remnant } from './remnant'
import type { Demand, Meter } from './rules'

/** Its matrix of bits then takes 50 MB. */
export const LARGEST_TRUSS_ORDER = 20_000

function bitCount(word: number): number {
  word -= (word >>> 1) & 0x55555555
  word = (word & 0x33333333) + ((word >>> 2) & 0x33333333)
  return Math.imul((word + (word >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24
}

/**
 * Both rules until neither applies, for edges that all weigh `unit`. They then ask for so many
 * neighbours and so many common neighbours, which rows of bits count quickly. It ends early once
 * a third of the vertices are gone, since shorter rows are quicker, or once `meter` passes `mostWork`.
 */
export function truss(
  from: Remnant,
  unit: number,
  { size, slope }: Demand,
  meter: Meter,
  mostWork: number,
): Remnant {
  const { gains, offsets, neighbours } = from
  const count = gains.length
  const width = (count + 31) >> 5
  const rows = new Int32Array(count * width)
  const degrees = new Int32Array(count)
  for (let u = 0; u < count; u++) {
    degrees[u] = offsets[u + 1] - offsets[u]
    for (let at = offsets[u]; at < offsets[u + 1]; at++) {
      rows[u * width + (neighbours[at] >> 5)] |= 1 << neighbours[at]
    }
  }
  meter.work += 4 * neighbours.length + rows.length / 4
  const isAlive = new Uint8Array(count).fill(1)
  const isChanged = new Uint8Array(count).fill(1)
  const isLinked = (u: number, v: number): number => rows[u * width + (v >> 5)] & (1 << v)
  const isWeak = (u: number): boolean => gains[u] + unit * degrees[u] <= slope
  const weak: number[] = []
  const halveEdge = (u: number, v: number): void => {
    rows[u * width + (v >> 5)] &= ~(1 << v)
    degrees[u]--
    isChanged[u] = 1
    if (isAlive[u] && isWeak(u)) isAlive[u] = +!weak.push(u)
  }

  const words = new Int32Array(width)
  const checkEdgesOf = (u: number): void => {
    const row = u * width
    let used = 0
    for (let word = 0; word < width; word++) if (rows[row + word] !== 0) words[used++] = word
    let work = width
    for (let at = offsets[u]; at < offsets[u + 1] && isAlive[u]; at++) {
      const v = neighbours[at]
      if (!isLinked(u, v)) continue
      const tooFew = Math.floor((2 * slope - gains[u] - gains[v]) / unit) - size
      let [common, place] = [0, 0]
      for (const other = v * width; place < used && common <= tooFew; place++) {
        common += bitCount(rows[row + words[place]] & rows[other + words[place]])
      }
      work += 4 + place
      if (common > tooFew) continue
      halveEdge(u, v)
      halveEdge(v, u)
    }
    meter.work += work
  }

  // Those with the fewest neighbours go after the fewest checks.
  const order = new Int32Array(count).map((_, u) => u).sort((u, v) => degrees[u] - degrees[v])
  let dropped = 0
  while (3 * dropped < count && isChanged.some((changed, u) => changed && isAlive[u])) {
    for (const u of order) {
      if (!isChanged[u] || !isAlive[u] || meter.work > mostWork) continue
      isChanged[u] = 0
      checkEdgesOf(u)
      for (let v; (v = weak.pop()) !== undefined; dropped++) {
        for (let at = offsets[v]; at < offsets[v + 1]; at++) {
          if (isLinked(v, neighbours[at])) halveEdge(neighbours[at], v)
        }
      }
    }
    if (meter.work > mostWork) break
  }
  const weights = new Float64Array(neighbours.length)
  for (let u = 0; u < count; u++) {
    for (let at = offsets[u]; isAlive[u] && at < offsets[u + 1]; at++) {
      if (isLinked(u, neighbours[at])) weights[at] = unit
    }
  }
  return compacted({ ...from, weights }, isAlive)
}
