import type { ArcList } from './arc-list'

/** Arcs in rows by their lower end, each row ascending by the higher end, repeats in file order. */
export interface SortedPairs {
  offsets: Int32Array
  /** Twice the higher end, plus 1 if the arc starts there. */
  keys: Int32Array
  weights: Float64Array | undefined
}

/** Two counting sorts: by the higher end, then by the lower. The result takes over `arcs`' arrays. */
export function sortPairs(arcs: ArcList, vertexCount: number): SortedPairs {
  const { count, sources, targets, weights } = arcs
  const highOffsets = new Int32Array(vertexCount + 2)
  const lowOffsets = new Int32Array(vertexCount + 2)
  for (let at = 0; at < count; at++) {
    highOffsets[Math.max(sources[at], targets[at]) + 2]++
    lowOffsets[Math.min(sources[at], targets[at]) + 2]++
  }
  // Entry v + 1 is now where row v starts. Filling moves it to where row v + 1 starts.
  accumulate(highOffsets)
  accumulate(lowOffsets)

  const lows = new Int32Array(count)
  const weightsByHigh = weights && new Float64Array(count)
  for (let at = 0; at < count; at++) {
    const source = sources[at]
    const target = targets[at]
    const to = highOffsets[Math.max(source, target) + 1]++
    lows[to] = 2 * Math.min(source, target) + Number(source > target)
    if (weightsByHigh) weightsByHigh[to] = weights[at]
  }

  const keys = targets
  for (let high = 0, at = 0; high < vertexCount; high++) {
    for (const end = highOffsets[high + 1]; at < end; at++) {
      const to = lowOffsets[(lows[at] >> 1) + 1]++
      keys[to] = 2 * high + (lows[at] & 1)
      if (weightsByHigh) weights[to] = weightsByHigh[at]
    }
  }
  return { offsets: lowOffsets.subarray(0, vertexCount + 1), keys, weights }
}

/** Where the arcs of the pair at `start` end, in a row that ends at `rowEnd`. */
export function pairEnd(keys: Int32Array, start: number, rowEnd: number): number {
  let end = start + 1
  while (end < rowEnd && keys[end] >> 1 === keys[start] >> 1) end++
  return end
}

/** Whether there are edges, and each arc has a reverse of its own with the same weight. */
export function isMirrored({ offsets, keys, weights }: SortedPairs): boolean {
  let found = false
  for (let low = 0, start = 0; low + 1 < offsets.length; low++) {
    for (let end; start < offsets[low + 1]; start = end) {
      end = pairEnd(keys, start, offsets[low + 1])
      if (keys[start] >> 1 === low) continue
      if (!isPairMirrored(keys, weights, start, end)) return false
      found = true
    }
  }
  return found
}

function isPairMirrored(
  keys: Int32Array,
  weights: Float64Array | undefined,
  start: number,
  end: number,
): boolean {
  let reversed = 0
  for (let at = start; at < end; at++) reversed += keys[at] & 1
  if (2 * reversed !== end - start) return false
  if (!weights) return true
  if (reversed === 1) return weights[start] === weights[start + 1]
  const [forward, backward] = [0, 1].map((direction) =>
    weights
      .subarray(start, end)
      .filter((_, index) => (keys[start + index] & 1) === direction)
      .sort(),
  )
  return forward.every((weight, index) => weight === backward[index])
}

export function accumulate(counts: Int32Array): void {
  for (let at = 1; at < counts.length; at++) counts[at] += counts[at - 1]
}
