/** A stream of bytes that lets its reader look ahead. */
export class ByteStream implements AsyncIterable<Buffer> {
  private readonly source: AsyncIterator<Buffer>
  private ahead: Buffer = Buffer.alloc(0)

  constructor(source: AsyncIterable<Buffer>) {
    this.source = source[Symbol.asyncIterator]()
  }

  /** The next `length` bytes, left in the stream; fewer only if it ends before. */
  async peek(length: number): Promise<Buffer> {
    while (this.ahead.length < length) {
      const { done, value } = await this.source.next()
      if (done) break
      this.ahead = Buffer.concat([this.ahead, value])
    }
    return this.ahead.subarray(0, length)
  }

  /** Drops bytes that `peek` has shown. */
  skip(length: number): void {
    this.ahead = this.ahead.subarray(length)
  }

  /** The next chunk; undefined at the end. */
  async read(): Promise<Buffer | undefined> {
    const chunk = this.ahead
    this.ahead = Buffer.alloc(0)
    return chunk.length > 0 ? chunk : (await this.source.next()).value
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Buffer> {
    for (let chunk = await this.read(); chunk; chunk = await this.read()) yield chunk
  }
}
