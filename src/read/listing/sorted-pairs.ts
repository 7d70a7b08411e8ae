import type { ArcList } from './arc-list'
import { sortRecords } from './counting-sort'

/** Arcs in rows by their lower end, each row ascending by the higher end, repeats in file order. */
export interface SortedPairs {
  offsets: Int32Array
  lows: Int32Array
  /** Twice the higher end, plus 1 if the arc starts there. */
  keys: Int32Array
  weights: Float64Array | undefined
  /** Memory that the sort has no more use for. */
  spare: SharedArrayBuffer
}

/** Sorts by the higher end, then by the lower. The result takes over `arcs`' arrays. */
export function sortPairs(arcs: ArcList, vertexCount: number): SortedPairs {
  const { count, sources: lows, targets: keys, weights } = arcs
  orient(arcs)
  const spare = new SharedArrayBuffer((weights ? 16 : 8) * count)
  const copy = {
    keys: new Int32Array(spare, 0, count),
    values: new Int32Array(spare, 4 * count, count),
    weights: weights && new Float64Array(spare, 8 * count, count),
  }
  sortRecords({ keys, values: lows, weights }, copy, count, vertexCount, 1)
  const offsets = sortRecords({ keys: lows, values: keys, weights }, copy, count, vertexCount, 0)
  return { offsets, lows, keys, weights, spare }
}

/** Puts each arc's lower end in place of its source, and its key in place of its target. */
function orient({ count, sources, targets }: ArcList): void {
  for (let at = 0; at < count; at++) {
    // Without a branch, which the processor could not foresee.
    const rise = targets[at] - sources[at]
    const fall = rise & (rise >> 31)
    sources[at] += fall
    targets[at] = 2 * (targets[at] - fall) + (rise >>> 31)
  }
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
