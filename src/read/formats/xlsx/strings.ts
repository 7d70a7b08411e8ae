import { withRoom } from '../../listing/growth'
import { MAX_NAME_BYTES } from '../../limits'
import { ContentError, numeral } from '../../messages'
import type { XmlHandler } from '../../markup/xml'
import type { Parts } from './parts'

/** Excel's own limit is 32,767. */
const MAX_CELL_CHARACTERS = 1 << 16

/** Joins the runs of a string, leaving out the phonetic guides of East Asian text. */
export class RichText {
  private text = ''
  private isGuide = false

  open(name: string): void {
    if (name === 'rph') this.isGuide = true
  }

  close(name: string, text: string): void {
    if (name === 'rph') this.isGuide = false
    else if (name === 't' && !this.isGuide) this.add(text)
  }

  add(text: string): void {
    if ((this.text += text).length <= MAX_CELL_CHARACTERS) return
    throw new ContentError(
      `a cell is past the limit of ${numeral(MAX_CELL_CHARACTERS)} characters.`,
    )
  }

  /** Office writes what XML cannot hold as _x000D_. */
  take(): string {
    const { text } = this
    this.text = ''
    return text.replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)))
  }
}

/** The texts that cells refer to by number. They are read only as far as needed, for a quick preview. */
export class SharedStrings implements XmlHandler {
  private count = 0
  private bytes = new Uint8Array()
  private offsets = new Uint32Array(1)
  private readonly current = new RichText()
  private readonly parsing?: AsyncGenerator<number>

  constructor(parts: Parts, part: string | undefined) {
    if (part) this.parsing = parts.parse(part, this)
  }

  async readUpTo(index: number): Promise<void> {
    while (this.count <= index && (await this.parsing?.next())?.done === false);
  }

  get(index: number): string | undefined {
    const { bytes, offsets } = this
    if (!(Number.isInteger(index) && index >= 0 && index < this.count)) return undefined
    return Buffer.from(bytes.buffer, offsets[index], offsets[index + 1] - offsets[index]).toString()
  }

  open(name: string): void {
    this.current.open(name)
  }

  close(name: string, text: string): void {
    if (name !== 'si') return this.current.close(name, text)
    const encoded = Buffer.from(this.current.take())
    const start = this.offsets[this.count++]
    const end = start + encoded.length
    if (end > MAX_NAME_BYTES) {
      throw new ContentError(`its text is past the limit of ${numeral(MAX_NAME_BYTES >> 20)} MB.`)
    }
    this.bytes = withRoom(this.bytes, end)
    this.bytes.set(encoded, start)
    this.offsets = withRoom(this.offsets, this.count + 1)
    this.offsets[this.count] = end
  }
}
