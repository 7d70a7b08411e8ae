import type { ByteStream } from '../bytes/byte-stream'
import { MAX_LINE_BYTES } from '../limits'
import { ContentError } from '../messages'
import { endsLine, RowScanner } from './row-scanner'
import { SAMPLE_BYTES, type Excerpt } from './sample'

/** Feeds a stream of text to a row scanner, one chunk at a time. */
export class TextReader {
  readonly row = new RowScanner()
  /** Whether the last line lacks a line end, as in a file that was cut. Known once it is reached. */
  endsMidLine = false
  private ended = false

  /** Formats without rows read `stream` itself. */
  constructor(readonly stream: ByteStream) {}

  /** Shows what comes next, without using it up. */
  async excerpt(length = SAMPLE_BYTES): Promise<Excerpt> {
    const { row } = this
    const ahead = await this.stream.peek(length + 1)
    const bytes = Buffer.concat([row.bytes.subarray(row.position), ahead])
    const complete = bytes.length <= length
    return { bytes: bytes.subarray(0, length), firstLine: row.nextLine, complete }
  }

  /** Uses up the comments and blank lines before the first row. */
  async readLeadingComments(onComment?: (row: RowScanner) => void): Promise<void> {
    const { row } = this
    do {
      while (!row.dataFollows && row.next()) if (row.isComment) onComment?.(row)
    } while (!row.dataFollows && (await this.refill()))
  }

  /** Uses up the rest. */
  async readRows(
    onRow: (row: RowScanner) => void,
    onComment?: (row: RowScanner) => void,
    onBlank?: (row: RowScanner) => void,
  ): Promise<void> {
    const { row } = this
    const scanChunk = (): void => {
      while (row.next()) {
        if (row.isComment) onComment?.(row)
        else if (row.count > 0) onRow(row)
        else onBlank?.(row)
      }
    }
    do scanChunk()
    while (await this.refill())
  }

  /** The error for a row that lacks a field. */
  incompleteRow(cause: string): ContentError {
    const cut = this.endsMidLine && this.row.atEnd ? 'the file seems to be cut short: ' : ''
    return new ContentError(cut + cause, this.row.line)
  }

  private async refill(): Promise<boolean> {
    if (this.ended) return false
    const { row } = this
    const rest = row.bytes.subarray(row.position)
    if (rest.length > MAX_LINE_BYTES) {
      const cause = 'the line, or a quotation that opens on it, is longer than the limit'
      throw new ContentError(`${cause} of ${MAX_LINE_BYTES >> 20} MB.`, row.nextLine)
    }
    const chunk = await this.stream.read()
    this.ended = chunk === undefined || (await this.stream.peek(1)).length === 0
    const bytes = Buffer.concat(chunk ? [rest, chunk] : [rest])
    this.endsMidLine = this.ended && !endsLine(bytes)
    row.load(bytes, this.ended)
    return true
  }
}
