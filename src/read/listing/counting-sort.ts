/** Records in parallel arrays, to be ordered by `keys`. */
export interface Records {
  keys: Int32Array
  values: Int32Array
  weights: Float64Array | undefined
}

/** A few hundred places can be written in turn without leaving the processor's caches. */
const BLOCK_BITS = 8

/**
 * `key >> shift` is the block of a key below `bound`. Sorting records into blocks and from there into
 * place misses the cache far less often than doing so at once.
 */
export function blockShift(bound: number): number {
  return Math.max(0, 32 - Math.clz32(bound) - BLOCK_BITS)
}

/** A stable sort by `key >> shift`, which is below `groups`. Returns where each starts, and the end. */
export function sortRecords(
  records: Records,
  spare: Records,
  count: number,
  groups: number,
  shift: number,
): Int32Array {
  const coarser = blockShift(groups)
  copyOrdered(records, spare, count, (groups >> coarser) + 1, shift + coarser)
  return copyOrdered(spare, records, count, groups, shift)
}

export function countKeys(keys: Int32Array, count: number, shift: number, tally: Int32Array): void {
  for (let at = 0; at < count; at++) tally[keys[at] >> shift]++
}

export function accumulate(counts: Int32Array): void {
  for (let at = 1; at < counts.length; at++) counts[at] += counts[at - 1]
}

function copyOrdered(
  from: Records,
  to: Records,
  count: number,
  groups: number,
  shift: number,
): Int32Array {
  const offsets = new Int32Array(groups + 2)
  countKeys(from.keys, count, shift, offsets.subarray(2))
  // Entry g + 1 is then where group g starts. Filling moves it to where group g + 1 starts.
  accumulate(offsets)
  distribute(from, to, count, shift, offsets.subarray(1))
  return offsets.subarray(0, groups + 1)
}

function distribute(
  { keys, values, weights }: Records,
  { keys: toKeys, values: toValues, weights: toWeights }: Records,
  count: number,
  shift: number,
  free: Int32Array,
): void {
  for (let at = 0; at < count; at++) {
    const key = keys[at]
    const to = free[key >> shift]++
    toKeys[to] = key
    toValues[to] = values[at]
    if (weights !== undefined && toWeights !== undefined) toWeights[to] = weights[at]
  }
}
