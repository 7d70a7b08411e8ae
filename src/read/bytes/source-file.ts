import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { pipeline, type Readable } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { errorCode } from '../../system/file-error'
import { ByteStream } from './byte-stream'
import {
  FREE_UNPACKED_BYTES,
  MAX_ARCHIVE_DEPTH,
  MAX_EXPANSION,
  MAX_INNER_ZIP_BYTES,
} from '../limits'
import { ContentError } from '../messages'
import { chooseEntry, ZipArchive } from './zip'

const CHUNK_BYTES = 1 << 18
const GZIP = '\x1f\x8b'
const ZIP = ['PK\x03\x04', 'PK\x05\x06']

/** Ends a reading that was to look only at the start of a file. */
export class LimitReached extends Error {}

/** A zip file whose members make one document, as in a workbook. */
export interface Package {
  archive: ZipArchive
  /** Of the file on disk. */
  packedBytes: number
  maxBytes: number
  onProgress?: (fraction: number) => void
}

export function checkExpansion(unpackedBytes: number, packedBytes: number): void {
  if (unpackedBytes <= Math.max(FREE_UNPACKED_BYTES, MAX_EXPANSION * packedBytes)) return
  throw new ContentError(
    `it unpacks to over ${MAX_EXPANSION} times its size, which is past the limit. ` +
      'If it really is a graph, unpack it first, or save a sheet as CSV.',
  )
}

/** A file's bytes, unpacked if it is a gzip or zip archive. It must be closed. */
export class SourceFile {
  /** The name of the content: `graph.mtx` for `graph.mtx.gz`. */
  name: string
  private size = 0
  /** How much of the file on disk has been used. */
  private usedBytes = (): number => 0
  private readonly streams: Readable[] = []
  private readonly archives: ZipArchive[] = []

  constructor(
    private readonly path: string,
    private readonly maxBytes = Infinity,
  ) {
    this.name = basename(path)
  }

  async open(
    notes: string[],
    onProgress?: (fraction: number) => void,
  ): Promise<ByteStream | Package> {
    this.size = (await stat(this.path)).size
    const file = createReadStream(this.path, { highWaterMark: CHUNK_BYTES })
    this.streams.push(file)
    this.usedBytes = () => file.bytesRead
    let bytes = new ByteStream(file)
    for (let depth = 0; ; depth++) {
      const magic = (await bytes.peek(4)).toString('latin1')
      const isZip = ZIP.includes(magic)
      if (!isZip && !magic.startsWith(GZIP)) return new ByteStream(this.watch(bytes, onProgress))
      if (depth === MAX_ARCHIVE_DEPTH) throw nestedArchive()
      if (!isZip) {
        bytes = new ByteStream(this.gunzip(bytes, depth === 0))
        continue
      }
      const archive = await ZipArchive.open(depth === 0 ? this.path : await this.readAll(bytes))
      this.archives.push(archive)
      if (archive.isWorkbook) {
        return { archive, packedBytes: this.size, maxBytes: this.maxBytes, onProgress }
      }
      if (depth > 0) throw nestedArchive()
      bytes = new ByteStream(await this.unzip(archive, notes))
    }
  }

  close(): void {
    for (const stream of this.streams) stream.destroy()
    for (const archive of this.archives) archive.close()
  }

  /** A zip file's directory is at its end, so one inside an archive must be held in memory. */
  private async readAll(bytes: ByteStream): Promise<Buffer> {
    const chunks = []
    let unpacked = 0
    for await (const chunk of bytes) {
      checkExpansion((unpacked += chunk.length), this.usedBytes())
      if (unpacked > MAX_INNER_ZIP_BYTES) throw nestedArchive()
      chunks.push(chunk)
    }
    return Buffer.concat(chunks)
  }

  private async unzip(archive: ZipArchive, notes: string[]): Promise<AsyncIterable<Buffer>> {
    const member = await archive.openMember(chooseEntry(archive.entries, notes))
    this.name = member.name
    this.usedBytes = member.usedBytes
    return member.chunks
  }

  private async *gunzip(packed: ByteStream, outermost: boolean): AsyncGenerator<Buffer> {
    const gunzip = createGunzip({ chunkSize: CHUNK_BYTES })
    this.streams.push(gunzip)
    this.name = this.name.replace(/\.gz$/i, '')
    if (outermost) this.usedBytes = () => gunzip.bytesWritten
    try {
      // A failure destroys `gunzip`, and so reaches the loop that reads it.
      yield* pipeline(packed, gunzip, () => undefined)
    } catch (error) {
      const code = errorCode(error)
      if (!code?.startsWith('Z_')) throw error
      throw new ContentError(
        `the gzip file is ${code === 'Z_BUF_ERROR' ? 'cut short' : 'damaged'}.`,
      )
    }
  }

  private async *watch(
    bytes: ByteStream,
    onProgress?: (fraction: number) => void,
  ): AsyncGenerator<Buffer> {
    let unpacked = 0
    for await (const chunk of bytes) {
      if (unpacked > this.maxBytes) throw new LimitReached()
      checkExpansion((unpacked += chunk.length), this.usedBytes())
      if (this.size > 0) onProgress?.(Math.min(1, this.usedBytes() / this.size))
      yield chunk
    }
  }
}

function nestedArchive(): ContentError {
  return new ContentError('it holds an archive inside an archive. Unpack it first.')
}
