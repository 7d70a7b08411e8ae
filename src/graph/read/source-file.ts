import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { basename } from 'node:path'
import { pipeline, type Readable } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { errorCode } from '../file-error'
import { ByteStream } from './byte-stream'
import { FREE_UNPACKED_BYTES, MAX_ARCHIVE_DEPTH, MAX_EXPANSION } from './limits'
import { ContentError } from './messages'
import { openZipMember } from './zip'

const CHUNK_BYTES = 1 << 18
const GZIP = '\x1f\x8b'
const ZIP = ['PK\x03\x04', 'PK\x05\x06']

/** Ends a reading that was to look only at the start of a file. */
export class LimitReached extends Error {}

/** A file's bytes, unpacked if it is a gzip or zip archive. It must be closed. */
export class SourceFile {
  /** The name of the content: `graph.mtx` for `graph.mtx.gz`. */
  name: string
  private size = 0
  /** How much of the file on disk has been used. */
  private usedBytes = (): number => 0
  private readonly streams: Readable[] = []

  constructor(
    private readonly path: string,
    private readonly maxBytes = Infinity,
  ) {
    this.name = basename(path)
  }

  async open(notes: string[], onProgress?: (fraction: number) => void): Promise<ByteStream> {
    this.size = (await stat(this.path)).size
    const file = createReadStream(this.path, { highWaterMark: CHUNK_BYTES })
    this.streams.push(file)
    this.usedBytes = () => file.bytesRead
    let bytes = new ByteStream(file)
    for (let depth = 0; ; depth++) {
      const magic = (await bytes.peek(4)).toString('latin1')
      const isZip = ZIP.includes(magic)
      if (!isZip && !magic.startsWith(GZIP)) return new ByteStream(this.watch(bytes, onProgress))
      if (depth === MAX_ARCHIVE_DEPTH || (isZip && depth > 0)) {
        throw new ContentError('it holds an archive inside an archive. Unpack it first.')
      }
      bytes = new ByteStream(isZip ? await this.unzip(notes) : this.gunzip(bytes, depth === 0))
    }
  }

  close(): void {
    for (const stream of this.streams) stream.destroy()
  }

  private async unzip(notes: string[]): Promise<AsyncIterable<Buffer>> {
    const member = await openZipMember(this.path, notes)
    this.streams.push(member.stream)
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
      unpacked += chunk.length
      if (unpacked > Math.max(FREE_UNPACKED_BYTES, MAX_EXPANSION * this.usedBytes())) {
        throw new ContentError(
          `it unpacks to over ${MAX_EXPANSION} times its size, which is past the limit. ` +
            'If it really is a graph, unpack it first.',
        )
      }
      if (this.size > 0) onProgress?.(Math.min(1, this.usedBytes() / this.size))
      yield chunk
    }
  }
}
