import { isUtf8 } from 'node:buffer'
import { randomInt } from 'node:crypto'
import { sharedArray, type Names } from '../../graph/graph'
import { ZERO } from '../bytes/ascii'
import { decodeText, isPlainAscii } from '../bytes/encoding'
import { withRoom } from './growth'
import { MAX_NAME_BYTES, MAX_VERTICES } from '../limits'
import { ContentError, counted, numeral, quote, Tally } from '../messages'
import { parseWhole } from '../text/numbers'

/** Ids of up to this many digits index an array; longer ones are hashed like any other name. */
const DIRECT_DIGITS = 7
export const BATCH_NAMES = 256
const ABSENT = -1

/** Numbers the names in the order in which they come, keeping their bytes in typed arrays. */
export class NameTable {
  count = 0
  private bytes = new Uint8Array(1 << 12)
  private offsets = new Uint32Array(1 << 10)
  /** One more than the vertex whose name is this number. */
  private direct = new Int32Array(1 << 10)
  /** Open addressing. Each slot is a hash, then one more than its vertex. */
  private slots = new Int32Array(1 << 11)
  private hashed = 0
  /** No file can be made so that its names collide. */
  private readonly seed = randomInt(2 ** 30)
  private readonly recoded = new Tally()
  /** Scratch space of `internAll`. */
  private readonly batch = {
    ids: new Int32Array(BATCH_NAMES),
    hashes: new Int32Array(BATCH_NAMES),
    vertices: new Int32Array(BATCH_NAMES),
  }

  /** The vertex with this name, which is added if it is new. */
  intern(bytes: Uint8Array, start: number, end: number): number {
    const id = directId(bytes, start, end)
    return id >= 0
      ? this.internId(id, bytes, start, end)
      : this.internHashed(this.hash(bytes, start, end), bytes, start, end)
  }

  /**
   * `intern` for up to `BATCH_NAMES` names; the result lasts until the next call. In a large table a
   * look-up is a chain of cache misses, so short loops first touch each link for all the names,
   * which lets the processor wait for many at once.
   */
  internAll(bytes: Uint8Array, starts: Int32Array, ends: Int32Array, count: number): Int32Array {
    const { ids, hashes, vertices } = this.batch
    const { direct, slots, offsets, bytes: known } = this
    for (let at = 0; at < count; at++) {
      ids[at] = directId(bytes, starts[at], ends[at])
      if (ids[at] < 0) hashes[at] = this.hash(bytes, starts[at], ends[at])
    }
    const mask = slots.length - 2
    for (let at = 0; at < count; at++) {
      const id = ids[at]
      vertices[at] =
        id < 0 ? slots[(hashes[at] & mask) + 1] : direct[Math.min(id, direct.length - 1)]
    }
    if (this.hashed > 0) {
      for (let at = 0; at < count; at++) vertices[at] = offsets[Math.max(0, vertices[at] - 1)]
      for (let at = 0; at < count; at++) vertices[at] = known[vertices[at]]
    }
    for (let at = 0; at < count; at++) {
      vertices[at] =
        ids[at] >= 0
          ? this.internId(ids[at], bytes, starts[at], ends[at])
          : this.internHashed(hashes[at], bytes, starts[at], ends[at])
    }
    return vertices
  }

  internText(name: string): number {
    const bytes = Buffer.from(name)
    return this.intern(bytes, 0, bytes.length)
  }

  has(name: string): boolean {
    const bytes = Buffer.from(name)
    const id = directId(bytes, 0, bytes.length)
    if (id >= 0) return this.direct[id] > 0
    const hash = this.hash(bytes, 0, bytes.length)
    return this.slots[this.slotOf(hash, bytes, 0, bytes.length) + 1] > 0
  }

  /** The least and the greatest name, if all are whole numbers. */
  idRange(): [least: number, greatest: number] | undefined {
    const { bytes, offsets } = this
    let least = Infinity
    let greatest = ABSENT
    for (let vertex = 0; vertex < this.count; vertex++) {
      const id = parseId(bytes, offsets[vertex], offsets[vertex + 1])
      if (id < 0) return undefined
      least = Math.min(least, id)
      greatest = Math.max(greatest, id)
    }
    return [least, greatest]
  }

  finish(notes: string[]): Names {
    this.recoded.report(notes, (count) => `Read ${counted(count, 'name')} as Windows-1252`)
    const offsets = sharedArray(Uint32Array, this.count + 1)
    offsets.set(this.offsets.subarray(0, offsets.length))
    const bytes = sharedArray(Uint8Array, offsets[this.count])
    bytes.set(this.bytes.subarray(0, bytes.length))
    return { bytes, offsets }
  }

  private internId(id: number, bytes: Uint8Array, start: number, end: number): number {
    if (id >= this.direct.length) this.direct = withRoom(this.direct, id + 1)
    return (this.direct[id] ||= this.append(bytes, start, end) + 1) - 1
  }

  private internHashed(hash: number, bytes: Uint8Array, start: number, end: number): number {
    const slot = this.slotOf(hash, bytes, start, end)
    if (this.slots[slot + 1] > 0) return this.slots[slot + 1] - 1
    if (!isPlainAscii(bytes, start, end)) {
      const name = Buffer.from(bytes.buffer, bytes.byteOffset + start, end - start)
      if (name.includes(0)) throw new ContentError('it is damaged: its text holds binary data.')
      if (!isUtf8(name)) return this.internRecoded(decodeText(name, 0, name.length))
    }
    const vertex = this.append(bytes, start, end)
    this.slots[slot] = hash
    this.slots[slot + 1] = vertex + 1
    if (++this.hashed * 4 > this.slots.length) this.rehash()
    return vertex
  }

  private internRecoded(name: string): number {
    const { count } = this
    const vertex = this.internText(name)
    if (this.count > count) this.recoded.add(() => quote(name))
    return vertex
  }

  private append(bytes: Uint8Array, start: number, end: number): number {
    let to = this.offsets[this.count]
    if (this.count === MAX_VERTICES || to + end - start > MAX_NAME_BYTES) {
      const limits = `${numeral(MAX_VERTICES)} vertices or ${numeral(MAX_NAME_BYTES >> 20)} MB of names`
      throw new ContentError(`it is past the limit of ${limits}.`)
    }
    this.bytes = withRoom(this.bytes, to + end - start)
    this.offsets = withRoom(this.offsets, this.count + 2)
    for (let at = start; at < end; at++) this.bytes[to++] = bytes[at]
    this.offsets[this.count + 1] = to
    return this.count++
  }

  /** FNV-1a, with the high bits folded in at each step. */
  private hash(bytes: Uint8Array, start: number, end: number): number {
    let hash = this.seed
    for (let at = start; at < end; at++) {
      hash = Math.imul(hash ^ bytes[at], 0x01000193)
      hash ^= hash >>> 15
    }
    hash = Math.imul(hash, 0x85ebca6b)
    return hash ^ (hash >>> 16)
  }

  /** The slot that holds the name, or the free one where it belongs. */
  private slotOf(hash: number, bytes: Uint8Array, start: number, end: number): number {
    const { slots, offsets, bytes: known } = this
    const mask = slots.length - 2
    for (let slot = hash & mask; ; slot = (slot + 2) & mask) {
      const vertex = slots[slot + 1] - 1
      if (vertex === ABSENT) return slot
      if (slots[slot] !== hash || offsets[vertex + 1] - offsets[vertex] !== end - start) continue
      let at = start
      for (let other = offsets[vertex]; at < end && bytes[at] === known[other]; other++) at++
      if (at === end) return slot
    }
  }

  private rehash(): void {
    const old = this.slots
    const slots = (this.slots = new Int32Array(2 * old.length))
    const mask = slots.length - 2
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue
      let slot = old[from] & mask
      while (slots[slot + 1] > 0) slot = (slot + 2) & mask
      slots[slot] = old[from]
      slots[slot + 1] = old[from + 1]
    }
  }
}

/** `007` is a name, and not the number 7. */
function parseId(bytes: Uint8Array, start: number, end: number): number {
  return bytes[start] === ZERO && end - start > 1 ? ABSENT : parseWhole(bytes, start, end)
}

function directId(bytes: Uint8Array, start: number, end: number): number {
  return end - start > DIRECT_DIGITS ? ABSENT : parseId(bytes, start, end)
}
