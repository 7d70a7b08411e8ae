import { ByteStream } from '../../bytes/byte-stream'
import { asText } from '../../bytes/encoding'
import { ContentError, quote } from '../../messages'
import { checkExpansion, type Package } from '../../bytes/source-file'
import { decodedText } from '../../markup/decoded-text'
import { XmlParser, type XmlHandler } from '../../markup/xml'

/** The XML files inside a workbook. */
export class Parts {
  private unpacked = 0

  constructor(private readonly file: Package) {}

  /** Pauses after each chunk, and gives the fraction of the part that the handler has had. */
  async *parse(name: string, handler: XmlHandler): AsyncGenerator<number> {
    const { archive, packedBytes } = this.file
    const entry = archive.entries.find(
      ({ fileName }) => fileName.toLowerCase() === name.toLowerCase(),
    )
    if (!entry) throw new ContentError(`the workbook is damaged: it lacks ${quote(name)}.`)
    checkExpansion(this.unpacked + entry.uncompressedSize, packedBytes)
    const member = await archive.openMember(entry)
    const parser = new XmlParser(handler, `the workbook is damaged: in ${quote(name)}, `)
    try {
      for await (const text of decodedText(await asText(new ByteStream(member.chunks)), [])) {
        this.unpacked += text.length
        parser.write(text)
        yield member.usedBytes() / Math.max(1, entry.compressedSize)
      }
      parser.end()
    } finally {
      member.stream.destroy()
    }
  }

  async parseAll(name: string, handler: XmlHandler): Promise<void> {
    const parsing = this.parse(name, handler)
    while (!(await parsing.next()).done);
  }
}
