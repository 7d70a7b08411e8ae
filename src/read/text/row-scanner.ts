import { CONTROL_Z, CR, HASH, LF, PERCENT, QUOTE, SPACE, TAB } from '../bytes/ascii'
import { decodeText } from '../bytes/encoding'
import { ContentError } from '../messages'

/** A space stands for any run of spaces and tabs. */
export type Separator = ' ' | '\t' | ',' | ';' | '|'

const INCOMPLETE = -1
const NOT_QUOTED = -2

/**
 * Cuts bytes into comments and rows of fields, without making strings. Fields are trimmed, and may be
 * quoted as in RFC 4180.
 */
export class RowScanner {
  bytes: Buffer = Buffer.alloc(0)
  /** Where the next row starts. */
  position = 0
  /** The line on which the current row starts, from 1. */
  line = 0
  nextLine = 1
  /** A comment has one field: its text, marker included. */
  isComment = false
  /** The number of fields up to the last that is not empty; 0 for a blank row. */
  count = 0
  /** The number of fields, empty ones included. */
  width = 0
  /** Whether a quotation mark can open a field. Some formats have a rule of their own. */
  quotes = true
  readonly starts: number[] = []
  readonly ends: number[] = []

  /** Just after a line end, so that no loop over an unquoted field needs to check it. */
  limit = 0

  private final = false
  private separatorByte = SPACE
  /** The current row's fields that hold a doubled quote. */
  private readonly escaped: number[] = []
  private quotedLines = 0

  setSeparator(separator: Separator): void {
    this.separatorByte = separator.charCodeAt(0)
  }

  /** Scans `bytes` next, and may change them. Unless `final`, an unfinished last row is left. */
  load(bytes: Buffer, final: boolean): void {
    this.bytes = final && !endsLine(bytes) ? Buffer.concat([bytes, Buffer.of(LF)]) : bytes
    this.position = 0
    this.final = final
    // A CR at the very end may be half of a CRLF.
    let limit = this.bytes.length - Number(!final && bytes.at(-1) === CR)
    while (limit > 0 && this.bytes[limit - 1] !== LF && this.bytes[limit - 1] !== CR) limit--
    this.limit = limit
  }

  /** Moves to the next row, comment or blank line; false if the bytes hold no more. */
  next(): boolean {
    if (this.position >= this.limit) return false
    const { bytes } = this
    let at = this.skipIndent()
    this.quotedLines = 0
    this.isComment = bytes[at] === HASH || bytes[at] === PERCENT
    at = this.isComment ? this.scanComment(at) : this.scanFields(at)
    if (this.escaped.length > 0) this.unescape(at !== INCOMPLETE)
    if (at === INCOMPLETE) return false
    this.position = at + (bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1)
    this.line = this.nextLine
    this.nextLine += 1 + this.quotedLines
    return true
  }

  /** Moves past lines that were read in another way. */
  skipTo(position: number, lines: number): void {
    this.position = position
    this.nextLine += lines
  }

  /** Whether the next line is at hand and is neither a comment nor blank. */
  get dataFollows(): boolean {
    if (this.position >= this.limit) return false
    const byte = this.bytes[this.skipIndent()]
    return byte !== HASH && byte !== PERCENT && byte !== LF && byte !== CR
  }

  /** Whether the current row is the last of the file. */
  get atEnd(): boolean {
    return this.final && this.position >= this.limit
  }

  get startsQuoted(): boolean {
    return this.bytes[this.starts[0] - 1] === QUOTE
  }

  isEmpty(field: number): boolean {
    return field >= this.count || this.starts[field] === this.ends[field]
  }

  text(field: number): string {
    if (field >= this.count) return ''
    return decodeText(this.bytes, this.starts[field], this.ends[field])
  }

  /** The row from this field on, with its separators. */
  textFrom(field: number): string {
    return decodeText(this.bytes, this.starts[field], this.ends[this.count - 1])
  }

  texts(): string[] {
    return Array.from({ length: this.count }, (_, field) => this.text(field))
  }

  /** A comment's text without its marker. */
  comment(): string {
    return this.text(0)
      .replace(/^[#%]+/, '')
      .trim()
  }

  private skipIndent(): number {
    const { bytes } = this
    let at = this.position
    // Files that were joined have a byte-order mark in the middle.
    if (bytes[at] === 0xef && bytes[at + 1] === 0xbb && bytes[at + 2] === 0xbf) at += 3
    if (bytes[at] === CONTROL_Z && this.final && at + 2 === this.limit) at++
    while (bytes[at] === SPACE || (bytes[at] === TAB && this.separatorByte !== TAB)) at++
    return at
  }

  private scanComment(start: number): number {
    const { bytes } = this
    let at = start
    while (bytes[at] !== LF && bytes[at] !== CR) at++
    this.starts[0] = start
    this.ends[0] = at
    this.count = this.width = 1
    return at
  }

  /** Returns where the row's line end is. */
  private scanFields(from: number): number {
    const { bytes, starts, ends, separatorByte } = this
    const spaced = separatorByte === SPACE
    const alsoSeparator = spaced ? TAB : separatorByte
    let at = from
    let field = 0
    let count = 0
    for (;;) {
      const after = bytes[at] === QUOTE && this.quotes ? this.scanQuoted(at, field) : NOT_QUOTED
      if (after === INCOMPLETE) return INCOMPLETE
      if (after === NOT_QUOTED) {
        starts[field] = at
        for (let byte = bytes[at]; ; byte = bytes[++at]) {
          if (byte === separatorByte || byte === alsoSeparator) break
          if (byte <= CR && (byte === LF || byte === CR)) break
        }
        ends[field] = at
        if (!spaced || bytes[at - 1] === 0xa0 || bytes[starts[field]] === 0xc2) this.trim(field)
      } else at = after
      if (ends[field] > starts[field]) count = field + 1
      field++
      if (bytes[at] === LF || bytes[at] === CR) break
      at++
      while (bytes[at] === SPACE || (bytes[at] === TAB && separatorByte !== TAB)) at++
    }
    this.count = count
    this.width = spaced ? count : field
    return at
  }

  /** Drops spaces, tabs and no-break spaces from both ends of a field. */
  private trim(field: number): void {
    const { bytes } = this
    let start = this.starts[field]
    let end = this.ends[field]
    while (end > start) {
      if (bytes[end - 1] === SPACE || bytes[end - 1] === TAB) end--
      else if (bytes[end - 1] === 0xa0 && bytes[end - 2] === 0xc2) end -= 2
      else if (bytes[start] === 0xc2 && bytes[start + 1] === 0xa0) start += 2
      else if (bytes[start] === SPACE) start++
      else break
    }
    this.starts[field] = start
    this.ends[field] = end
  }

  /** Returns where the separator or line end after the field is. */
  private scanQuoted(opening: number, field: number): number {
    const { bytes, limit, separatorByte } = this
    let lines = 0
    let doubled = false
    let at = opening + 1
    for (; at < limit; at++) {
      if (bytes[at] === QUOTE) {
        if (bytes[at + 1] !== QUOTE) break
        doubled = true
        at++
      } else if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) lines++
    }
    if (at >= limit && !this.final) return INCOMPLETE
    const closing = at++
    if (separatorByte !== SPACE) while (bytes[at] === SPACE) at++
    const next = at < limit ? bytes[at] : undefined
    const separates = next === separatorByte || (next === TAB && separatorByte === SPACE)
    if (!separates && next !== LF && next !== CR) {
      // The quotes are part of the name, as in: "Weird Al" Yankovic
      if (lines === 0) return NOT_QUOTED
      throw new ContentError('a quotation mark opens here and is never closed.', this.nextLine)
    }
    this.starts[field] = opening + 1
    this.ends[field] = closing
    this.quotedLines += lines
    if (doubled) this.escaped.push(field)
    return at
  }

  /** Works in place, so it must wait until the row is complete and will not be scanned again. */
  private unescape(complete: boolean): void {
    const { bytes, starts, ends } = this
    for (const field of complete ? this.escaped : []) {
      let to = starts[field]
      for (let from = to; from < ends[field]; from++) {
        if (bytes[from] === QUOTE) from++
        bytes[to++] = bytes[from]
      }
      ends[field] = to
    }
    this.escaped.length = 0
  }
}

export function endsLine(bytes: Buffer): boolean {
  return bytes.length === 0 || bytes.at(-1) === LF || bytes.at(-1) === CR
}
