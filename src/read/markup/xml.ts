import { SaxesParser } from 'saxes'
import { ContentError, quote } from '../messages'
import { checkDepth, checkPiece } from './limits'

const MAX_CAUSE_CHARACTERS = 80

export type XmlAttributes = Record<string, string | undefined>

/** Names come in lower case and without a prefix, so namespaces make no difference. */
export interface XmlHandler {
  open(name: string, attributes: XmlAttributes, line: number): void
  /** `text` is the element's content up to its first child. */
  close?(name: string, text: string): void
}

/** A streaming parser with limits. It knows no entities but XML's own five, and opens no files. */
export class XmlParser {
  private readonly parser = new SaxesParser()
  private readonly open: { name: string; text?: string }[] = []
  private text = ''
  private sinceTag = 0
  private isAtStart = true
  private isAtEnd = false

  /** `place` opens the messages in place of a line number, for a file that users never see. */
  constructor(
    handler: XmlHandler,
    private readonly place?: string,
  ) {
    const { parser, open } = this
    parser.on('opentag', (tag) => {
      const name = tag.name.slice(tag.name.indexOf(':') + 1).toLowerCase()
      this.passTag()
      checkDepth(open.push({ name }), parser.line)
      handler.open(name, tag.attributes, parser.line)
    })
    parser.on('closetag', () => {
      this.passTag()
      const [{ name, text = '' }] = open.splice(-1)
      handler.close?.(name, text)
    })
    parser.on('text', (text) => (this.text += text))
    parser.on('cdata', (text) => (this.text += text))
    parser.on('doctype', (doctype) => {
      if (!doctype.includes('<!ENTITY')) return
      throw this.fault('it defines XML entities, which Thicket does not expand.')
    })
    parser.on('error', (error) => {
      throw this.explain(error)
    })
  }

  write(chunk: string): void {
    // Only at the very start is the declaration well-formed, but editors put blank lines before it.
    const text = this.isAtStart ? chunk.replace(/^(\s+)<\?xml\s[^>]*>/, '$1') : chunk
    this.isAtStart = false
    checkPiece((this.sinceTag += text.length), this.parser.line)
    this.parser.write(text)
  }

  end(): void {
    this.isAtEnd = true
    this.parser.close()
  }

  private passTag(): void {
    const innermost = this.open.at(-1)
    if (innermost) innermost.text ??= this.text
    this.text = ''
    this.sinceTag = 0
  }

  private explain({ message }: Error): ContentError {
    const inside = this.open.at(-1)?.name
    if (this.isAtEnd && inside) {
      return this.fault(`the file is cut short, or the element ${quote(inside)} is not closed.`)
    }
    const cause = message
      .replace(/^\d+:\d+: |\.$/g, '')
      .replace('undefined', 'unknown')
      .slice(0, MAX_CAUSE_CHARACTERS)
    const hint = cause.includes('entity') ? ' A plain & must be written &amp;.' : ''
    return this.fault(`its XML is not well-formed: ${cause}.${hint}`)
  }

  private fault(cause: string): ContentError {
    const { place, parser } = this
    return place ? new ContentError(place + cause) : new ContentError(cause, parser.line)
  }
}

export async function parseXml(chunks: AsyncIterable<string>, handler: XmlHandler): Promise<void> {
  const parser = new XmlParser(handler)
  for await (const chunk of chunks) parser.write(chunk)
  parser.end()
}
