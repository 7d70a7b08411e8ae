// The container of projects and journals, as docs/projects.md describes it: a head, then records
// that each carry a checksum. Bytes move in small pieces, so the calling thread stays responsive.
// Arrays are little-endian, as on every platform of ours.
import { constants } from 'node:buffer'
import { createHash } from 'node:crypto'
import type { FileHandle } from 'node:fs/promises'
import { InputError } from '../graph/input-error'
import { Damage, demand } from './damage'
import { decode, encode } from './tagged-json'

export const VERSION = 2

/** As in PNG: a transfer as text would change the first byte or the line ends. */
const SIGNATURE = Buffer.from('\x89THICKET\r\n\x1a\n', 'latin1')
const HEAD_BYTES = SIGNATURE.length + 8
const KIND_BYTES = 4
const FRAME_BYTES = KIND_BYTES + 4 + 8
const CHECKSUM_BYTES = 32
const PIECE_BYTES = 1 << 20

export interface FileRecord {
  /** Four ASCII letters. */
  kind: string
  value: unknown
}

/** Also true of a project that a text editor or a transfer has changed. */
export const looksLikeProject = (start: Buffer): boolean =>
  start.subarray(0, HEAD_BYTES).includes('THICKET') && start.subarray(0, HEAD_BYTES).includes(0x1a)

/** The version stands twice, once inverted, so that damage is not taken for a newer release. */
export function head(version = VERSION): Uint8Array {
  const bytes = Buffer.alloc(HEAD_BYTES)
  SIGNATURE.copy(bytes)
  bytes.writeUInt32LE(version, SIGNATURE.length)
  bytes.writeInt32LE(~version, SIGNATURE.length + 4)
  return bytes
}

function* piecesOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) yield bytes.subarray(at, at + PIECE_BYTES)
}

function* recordPieces({ kind, value }: FileRecord): Generator<Uint8Array> {
  const { text, arrays } = encode(value)
  const json = Buffer.from(text)
  const frame = Buffer.alloc(FRAME_BYTES)
  frame.write(kind, 'latin1')
  frame.writeUInt32LE(json.length, KIND_BYTES)
  frame.writeBigUInt64LE(
    BigInt(arrays.reduce((sum, { length }) => sum + length, 0)),
    KIND_BYTES + 4,
  )
  const hash = createHash('sha256')
  for (const part of [frame, json, ...arrays]) {
    for (const piece of piecesOf(part)) {
      hash.update(piece)
      yield piece
    }
  }
  yield hash.digest()
}

/** The bytes of `records` after `start`, with small pieces joined to save calls to the system. */
export async function* recordBytes(
  records: Iterable<FileRecord>,
  start?: Uint8Array,
): AsyncGenerator<Uint8Array> {
  const batch = start ? [start] : []
  let size = 0
  for (const record of records) {
    for (const piece of recordPieces(record)) {
      batch.push(piece)
      size += piece.length
      if (size < PIECE_BYTES) continue
      yield batch.length === 1 ? batch.splice(0)[0] : Buffer.concat(batch.splice(0))
      size = 0
    }
  }
  yield Buffer.concat(batch)
}

export interface ReadingControl {
  signal?: AbortSignal
  /** Of the bytes. */
  onProgress?: (fraction: number) => void
  /** Leaves every array empty, and checks no checksum. */
  skim?: boolean
}

/** Reads a file from its head on. Faults in the content are thrown as Damage. */
export class RecordReader {
  private readonly buffer: Buffer
  private position = 0
  /** Read ahead, from `position` on. */
  private ahead: Buffer = Buffer.alloc(0)

  constructor(
    private readonly file: FileHandle,
    private readonly size: number,
    private readonly control: ReadingControl = {},
  ) {
    this.buffer = Buffer.alloc(Math.min(PIECE_BYTES, size))
  }

  /** The arrays of records of the kind `shared` lie in shared memory. */
  async *records(shared: string): AsyncGenerator<FileRecord> {
    await this.checkHead()
    while (this.position < this.size) yield await this.record(shared)
  }

  private async checkHead(): Promise<void> {
    const bytes = await this.take(Math.min(HEAD_BYTES, this.size))
    if (!SIGNATURE.subarray(0, bytes.length).equals(bytes.subarray(0, SIGNATURE.length))) {
      if (!looksLikeProject(bytes)) throw new InputError('It is not a Thicket project.')
      throw new Damage('it was changed by a text editor, or by a transfer as text')
    }
    demand(bytes.length === HEAD_BYTES, bytes.length === 0 ? 'it is empty' : 'it is cut short')
    const version = bytes.readUInt32LE(SIGNATURE.length)
    demand(version > 0 && bytes.equals(head(version)), 'its version number is garbled')
    if (version > VERSION) {
      throw new InputError(
        `A newer Thicket saved this project, in format ${version}. This one reads up to format ${VERSION}, so update Thicket to open it.`,
      )
    }
  }

  private async record(shared: string): Promise<FileRecord> {
    const { skim } = this.control
    const garbled = `the part at byte ${this.position} has changed since it was saved`
    const frame = await this.take(FRAME_BYTES)
    const kind = frame.toString('latin1', 0, KIND_BYTES)
    const textBytes = frame.readUInt32LE(KIND_BYTES)
    let unclaimed = Number(frame.readBigUInt64LE(KIND_BYTES + 4))
    const end = this.position + textBytes + unclaimed + CHECKSUM_BYTES
    // Nothing is allocated that the file is too short to fill.
    demand(end <= this.size, 'it is cut short')
    demand(textBytes <= constants.MAX_STRING_LENGTH, garbled)
    const json = await this.take(textBytes)
    const allocate = (bytes: number): ArrayBufferLike => {
      demand((unclaimed -= bytes) >= 0, garbled)
      return allocateMemory(skim ? 0 : bytes, kind === shared)
    }
    let decoded: ReturnType<typeof decode>
    try {
      decoded = decode(json.toString(), allocate)
    } catch (error) {
      throw error instanceof InputError ? error : new Damage(garbled)
    }
    demand(unclaimed === 0, garbled)
    if (skim) this.advance(end - this.position)
    else {
      const hash = createHash('sha256').update(frame).update(json)
      for (const array of decoded.arrays) {
        for (const piece of piecesOf(array)) hash.update(await this.fill(piece))
      }
      demand(hash.digest().equals(await this.take(CHECKSUM_BYTES)), garbled)
    }
    return { kind, value: decoded.value }
  }

  private take(bytes: number): Promise<Buffer> {
    return this.fill(Buffer.alloc(bytes))
  }

  private async fill<Bytes extends Uint8Array>(target: Bytes): Promise<Bytes> {
    for (let filled = 0; filled < target.length;) {
      if (this.ahead.length === 0) await this.readAhead()
      const copied = this.ahead.copy(target, filled)
      this.advance(copied)
      filled += copied
    }
    return target
  }

  private advance(bytes: number): void {
    this.position += bytes
    this.ahead = this.ahead.subarray(bytes)
  }

  private async readAhead(): Promise<void> {
    this.control.signal?.throwIfAborted()
    this.control.onProgress?.(this.position / this.size)
    const { bytesRead } = await this.file.read(this.buffer, 0, this.buffer.length, this.position)
    demand(bytesRead > 0, 'it is cut short')
    this.ahead = this.buffer.subarray(0, bytesRead)
  }
}

function allocateMemory(bytes: number, shared: boolean): ArrayBufferLike {
  try {
    return shared ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes)
  } catch {
    throw new InputError('The project needs more memory than this computer has free.')
  }
}
