import { sharedArray, type Graph } from '../../graph/graph'
import { accumulate, blockShift, countKeys } from './counting-sort'
import type { SortedPairs } from './sorted-pairs'

type Rows = Pick<Graph, 'offsets' | 'neighbours' | 'weights'>

/** The sort's spare memory becomes an array of the graph if that fills this share of it. */
const WORTH_REUSING = 0.75

/**
 * Puts each merged pair in the rows of both its ends, and uses `pairs` up. A row gets its lower
 * neighbours in the order of their own rows, so it ascends with no further sort.
 */
export function bothDirections(pairs: SortedPairs): Rows {
  const vertexCount = pairs.offsets.length - 1
  const edges = pairs.offsets[vertexCount]
  // How many lower neighbours the rows before each row have.
  const lowerBefore = new Int32Array(vertexCount + 1)
  countKeys(pairs.keys, edges, 1, lowerBefore.subarray(1))
  accumulate(lowerBefore)

  const rows = emptyRows(vertexCount, 2 * edges, pairs.spare)
  for (let row = 0; row <= vertexCount; row++) {
    rows.offsets[row] = lowerBefore[row] + pairs.offsets[row]
  }
  if (!pairs.weights) rows.weights.fill(1)
  fillHigher(rows, pairs, lowerBefore)
  gatherInBlocks(rows, pairs, lowerBefore)
  fillLower(rows, pairs, edges)
  return rows
}

function emptyRows(vertexCount: number, entries: number, spare: SharedArrayBuffer): Rows {
  const memory = (bytes: number): SharedArrayBuffer =>
    bytes <= spare.byteLength && bytes >= WORTH_REUSING * spare.byteLength
      ? spare
      : new SharedArrayBuffer(bytes)
  // One array is twice the size of the other, so they never both take the spare memory.
  return {
    offsets: sharedArray(Int32Array, vertexCount + 1),
    neighbours: new Int32Array(memory(4 * entries), 0, entries),
    weights: new Float64Array(memory(8 * entries), 0, entries),
  }
}

function fillHigher(
  { neighbours, weights }: Rows,
  { offsets, keys, weights: given }: SortedPairs,
  lowerBefore: Int32Array,
): void {
  for (let low = 0, at = 0; low + 1 < offsets.length; low++) {
    const skipped = lowerBefore[low + 1]
    for (const end = offsets[low + 1]; at < end; at++) {
      neighbours[at + skipped] = keys[at] >> 1
      if (given !== undefined) weights[at + skipped] = given[at]
    }
  }
}

/** Copies the pairs back from the rows, in blocks by their higher end, which becomes their key. */
function gatherInBlocks(
  { neighbours, weights }: Rows,
  { offsets, keys, lows, weights: gathered }: SortedPairs,
  lowerBefore: Int32Array,
): void {
  const vertexCount = offsets.length - 1
  const shift = blockShift(vertexCount)
  const free = new Int32Array((vertexCount >> shift) + 1).map(
    (_, block) => lowerBefore[block << shift],
  )
  for (let low = 0, at = 0; low < vertexCount; low++) {
    const skipped = lowerBefore[low + 1]
    for (const end = offsets[low + 1]; at < end; at++) {
      const high = neighbours[at + skipped]
      const to = free[high >> shift]++
      keys[to] = high
      lows[to] = low
      if (gathered !== undefined) gathered[to] = weights[at + skipped]
    }
  }
}

function fillLower(
  { offsets, neighbours, weights }: Rows,
  { keys: highs, lows, weights: given }: SortedPairs,
  edges: number,
): void {
  const free = new Int32Array(offsets)
  for (let at = 0; at < edges; at++) {
    const to = free[highs[at]]++
    neighbours[to] = lows[at]
    if (given !== undefined) weights[to] = given[at]
  }
}
