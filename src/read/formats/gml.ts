import { decodeHTMLStrict } from 'entities/decode'
import { ContentError, quote } from '../messages'
import type { Reader } from '../reader'
import { Collector } from '../markup/collector'
import { decodedText } from '../markup/decoded-text'
import type { Attributes } from '../markup/edge-weights'
import { checkAttributes, checkDepth } from '../markup/limits'
import { LOOKAHEAD, matchEnd, scanTokens } from '../markup/tokens'

/** A string, a bracket, a comment or a word. */
const TOKEN = /"[^"]*"?|[[\]]|#[^\r\n]*|[^ \t\r\n[\]"]+/y
/**
 * GML has no escapes, and "C:\" is a whole string, but programs in Java write \" all the same. That
 * reading is taken where it gives a string that ends its line.
 */
const ESCAPED_STRING = new RegExp(
  String.raw`"(?:[^"\\\r\n]|\\.){0,${LOOKAHEAD / 4}}"(?=[ \t]{0,9}[\r\n\]])`,
  'y',
)
const KEY = /^[\p{L}_][^\\]*$/u

interface List {
  kind: 'graph' | 'node' | 'edge' | 'other'
  line: number
  attributes: Attributes
}

/** GML: pairs of a key and a value, which may be a list of such pairs in brackets. */
export const readGml: Reader = (text, options, notes, understood) => {
  const graph = new Collector(options)
  return graph.collect(
    new GmlParser(graph).read(decodedText(text.stream, notes)),
    notes,
    understood,
  )
}

function tokenEnd(text: string, start: number): number {
  const end = matchEnd(TOKEN, text, start)
  return (text[end - 2] === '\\' && matchEnd(ESCAPED_STRING, text, start)) || end
}

class GmlParser {
  private readonly lists: List[] = []
  /** The key whose value comes next. */
  private key?: string
  private graphs = 0

  constructor(private readonly graph: Collector) {}

  async read(chunks: AsyncIterable<string>): Promise<void> {
    const lastLine = await scanTokens(chunks, tokenEnd, (token, line) => this.take(token, line))
    const open = this.lists.at(-1)
    if (open) {
      throw new ContentError(`the file is cut short: the [ of line ${open.line} is not closed.`)
    }
    if (this.key) throw new ContentError(`${quote(this.key)} has no value.`, lastLine)
    if (this.graphs === 0) throw new ContentError('it has no "graph [ … ]", as GML must.')
  }

  private take(token: string, line: number): void {
    if (token[0] === '#') return
    const { key } = this
    this.key = undefined
    if (key === undefined) {
      if (token === ']') this.close(line)
      else if (KEY.test(token)) this.key = token
      else throw new ContentError(`${quote(token)} stands where GML has a key, such as id.`, line)
    } else if (token === '[') this.open(key, line)
    else if (token === ']') throw new ContentError(`${quote(key)} has no value.`, line)
    else this.assign(key, token[0] === '"' ? unquote(token, line) : token, line)
  }

  private assign(key: string, value: string, line: number): void {
    const list = this.lists.at(-1)
    if (list?.kind === 'graph') {
      if (/^(node|edge)$/i.test(key)) throw new ContentError(`a [ must follow ${key}.`, line)
      if (key === 'directed' && value === '1') this.graph.directed = true
    } else if (list && list.kind !== 'other') {
      checkAttributes(list.attributes.push([key, value]), line)
    }
  }

  private open(key: string, line: number): void {
    const kind = this.kindOf(key.toLowerCase(), line)
    // A weight that is a list must not pass for a missing one.
    if (this.lists.at(-1)?.kind === 'edge') this.assign(key, '[…]', line)
    checkDepth(this.lists.push({ kind, line, attributes: [] }), line)
  }

  private kindOf(key: string, line: number): List['kind'] {
    const parent = this.lists.at(-1)?.kind
    if (key === 'node' || key === 'edge') {
      if (parent === 'graph') return key
      if (parent === 'other') return 'other'
      throw new ContentError(`the ${key} is not directly inside "graph [ … ]".`, line)
    }
    if (key === 'hyperedge' && parent === 'graph') this.graph.note('hyperedge', line)
    if (key !== 'graph' || parent === 'other') return 'other'
    if (parent) this.graph.note('nested', line)
    else if (this.graphs++ > 0) {
      this.graph.note('graph', line)
      return 'other'
    }
    return 'graph'
  }

  private close(line: number): void {
    const list = this.lists.pop()
    if (!list) throw new ContentError('this ] closes nothing.', line)
    if (list.kind === 'node') {
      const id = takeOut(list, 'id')
      if (id === undefined && list.attributes.length === 0) {
        throw new ContentError('the node has no id.', list.line)
      }
      this.graph.addVertex(id, list.attributes)
    } else if (list.kind === 'edge') {
      takeOut(list, 'id')
      const [source, target] = [takeOut(list, 'source'), takeOut(list, 'target')]
      this.graph.addEdge(source, target, list.attributes, list.line)
    }
  }
}

/** Removes a key and gives its value. Another letter case will do if the right one is absent. */
function takeOut({ attributes, kind, line }: List, key: string): string | undefined {
  let at = attributes.findIndex(([name]) => name === key)
  if (at < 0) at = attributes.findIndex(([name]) => name.toLowerCase() === key)
  if (at < 0) return undefined
  const [[, value]] = attributes.splice(at, 1)
  if (attributes.some(([name, other]) => name === key && other !== value)) {
    throw new ContentError(`the ${kind} has more than one ${key}.`, line)
  }
  return value
}

/** A number is the character's own code, where HTML would take some for Windows-1252. */
function unquote(token: string, line: number): string {
  if (token.length === 1 || !token.endsWith('"')) {
    throw new ContentError('the file is cut short, or this quotation is not closed.', line)
  }
  const text = token.slice(1, -1).replaceAll('\\"', '"')
  return text.replace(/&(?:#(\d+|x[\da-f]+)|\w+);/gi, (entity, digits?: string) => {
    if (digits === undefined) return decodeHTMLStrict(entity)
    const code = Number(`0${digits}`)
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : entity
  })
}
