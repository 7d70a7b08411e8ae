import { demandMemory } from '../../system/memory-limits'

/** Below this many bytes, asking would cost more than copying. */
const LEAST_DEMAND = 1 << 20

type Growable = Uint8Array | Int32Array | Uint32Array | Float64Array

/** The array itself if it has `length` elements, else a copy with at least twice its room. */
export function withRoom<T extends Growable>(array: T, length: number): T {
  return length <= array.length ? array : resized(array, Math.max(length, 2 * array.length))
}

export function resized<T extends Growable>(array: T, length: number): T {
  if (array.byteLength >= LEAST_DEMAND) demandMemory(2 * array.byteLength, 'read this graph')
  const type = array.constructor as new (length: number) => T
  const grown = new type(length)
  grown.set(array)
  return grown
}
