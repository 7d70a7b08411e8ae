// What the readers of GraphML and GEXF share.
import { isAscii } from 'node:buffer'
import { ENCODINGS, type Encoding, type ReadingOptions } from '../reading-options'
import { restoreControls } from '../../escaping/xml-text'
import type { ByteStream } from '../bytes/byte-stream'
import { asText } from '../bytes/encoding'
import { ContentError, quote } from '../messages'
import type { Reader, Understanding } from '../reader'
import { Collector } from './collector'
import { decodedText } from './decoded-text'
import type { Attributes } from './edge-weights'
import { checkAttributes } from './limits'
import { parseXml, type XmlAttributes, type XmlHandler } from './xml'

const MAX_DEFAULTS = 500
const DECLARATION = /^\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]+)["']/

export function xmlReader(handlerFor: (graph: Collector) => XmlHandler): Reader {
  return async (text, options, notes, understood) => {
    const bytes = await applyDeclaredEncoding(text.stream, options, notes, understood)
    const graph = new Collector(options)
    return graph.collect(parseXml(decodedText(bytes, notes), handlerFor(graph)), notes, understood)
  }
}

/** An editor that saves a file in another encoding leaves the declaration as it was. */
async function applyDeclaredEncoding(
  bytes: ByteStream,
  options: ReadingOptions,
  notes: string[],
  understood: Understanding,
): Promise<ByteStream> {
  const { start = Buffer.alloc(0), encoding: found } = understood
  const label = DECLARATION.exec(start.toString('latin1'))?.[1]
  if (!label || /^utf/i.test(label) || options.encoding || found?.startsWith('utf-16')) return bytes
  if (found === 'utf-8' && !isAscii(start)) {
    notes.push(`Read the text as UTF-8, which it is, though it declares ${quote(label)}.`)
    return bytes
  }
  const declared = encodingNamed(label)
  understood.encoding = ENCODINGS.find((each) => each === declared)
  return asText(bytes, declared as Encoding)
}

function encodingNamed(label: string): string {
  try {
    return new TextDecoder(label).encoding
  } catch {
    throw new ContentError(`it declares the unknown encoding ${quote(label)}. Use --encoding.`)
  }
}

export function checkRoot(name: string, expected: string, line: number): void {
  if (name === expected) return
  throw new ContentError(`its outermost element is ${quote(name)}, not "${expected}".`, line)
}

/** A vertex or an edge whose closing tag is still to come. */
export class Item {
  readonly attributes: Attributes = []

  constructor(
    readonly kind: 'node' | 'edge',
    readonly tag: XmlAttributes,
    readonly line: number,
  ) {}

  set(name: string, value: string): void {
    checkAttributes(this.attributes.push([name, restoreControls(value)]), this.line)
  }

  has(name: string): boolean {
    return this.attributes.some(([other]) => other === name)
  }

  addTo(graph: Collector, defaults: Map<string, string>): void {
    const { tag, attributes, line } = this
    for (const [name, value] of defaults) if (!this.has(name)) this.set(name, value)
    const read = (name: string): string | undefined => tag[name] && restoreControls(tag[name])
    if (this.kind === 'edge') return graph.addEdge(read('source'), read('target'), attributes, line)
    if (tag.id === undefined) throw new ContentError('the node has no id.', line)
    graph.addVertex(read('id'), attributes)
  }
}

/** The attributes that a file declares for its vertices, or for its edges. */
export class Declarations {
  readonly defaults = new Map<string, string>()
  private readonly names = new Map<string, string>()

  declare(id: string, name: string, line: number): void {
    checkAttributes(this.names.set(id, name).size, line)
  }

  setDefault(id: string, value: string, line: number): void {
    // Each default costs time at every vertex or edge.
    if (this.defaults.set(this.nameOf(id), value).size <= MAX_DEFAULTS) return
    throw new ContentError(
      `it is past the limit of ${MAX_DEFAULTS} attributes with a default.`,
      line,
    )
  }

  nameOf(id: string): string {
    return this.names.get(id) ?? id
  }
}
