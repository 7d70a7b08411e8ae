import { constants, deflateRawSync, inflateRawSync } from 'node:zlib'

// Long lists of numbers, as a certificate holds them. A record is a number or a cut, in little-endian
// bytes. The records' first bytes come first, then their second bytes, and so on: alike bytes deflate well.

export interface Packed {
  count: number
  /** The bytes of a record. */
  width: number
  /** Base64. */
  deflated: string
}

/** A list that is unpacked only when it is used, after its length is found to fit. */
export interface Unread<Values> {
  length: number
  read(): Values
}

export class DamagedPacking extends Error {}

export function pack(values: ArrayBufferView, width: number): Packed {
  const records = new Uint8Array(values.buffer, values.byteOffset, values.byteLength)
  const count = records.length / width
  const plane = new Uint8Array(count)
  const blocks = Array.from({ length: width }, (_, byte) => {
    for (let at = 0; at < count; at++) plane[at] = records[at * width + byte]
    // One stream, in which each plane starts a block and so has a Huffman code of its own.
    const finishFlush = byte + 1 < width ? constants.Z_SYNC_FLUSH : constants.Z_FINISH
    return deflateRawSync(plane, { strategy: constants.Z_RLE, finishFlush })
  })
  return { count, width, deflated: Buffer.concat(blocks).toString('base64') }
}

/** The records one after another. No more is inflated than they take. */
export function unpack({ count, width, deflated }: Packed): ArrayBuffer {
  let planes: Buffer
  try {
    planes = inflateRawSync(Buffer.from(deflated, 'base64'), { maxOutputLength: count * width + 1 })
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException
    throw /^Z_(DATA|BUF)_ERROR|^ERR_BUFFER_TOO_LARGE/.test(code) ? new DamagedPacking() : error
  }
  if (planes.length !== count * width) throw new DamagedPacking()
  const records = new Uint8Array(planes.length)
  for (let byte = 0; byte < width; byte++) {
    for (let at = 0; at < count; at++) records[at * width + byte] = planes[byte * count + at]
  }
  return records.buffer
}
