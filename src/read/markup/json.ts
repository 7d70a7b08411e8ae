// A streaming parser of our own, because the libraries give no line numbers, round long ids, and
// refuse the NaN that Python writes for any missing attribute.
import { ContentError, quote } from '../messages'
import { checkAttributes, checkDepth } from './limits'
import { matchEnd, scanTokens } from './tokens'

const [QUOTE, BACKSLASH] = [34, 92]
const MARK_OR_WORD = /[[\]{}:,]|[^ \t\r\n[\]{}:,"]+/y
const WORD = /^(-?(\d+(\.\d+)?([eE][+-]?\d+)?|Infinity)|NaN|true|false|null)$/
const PLAIN_STRING = /^"[^\\\r\n]*"$/

/** A number, `true`, `false` or `null`, as it is written. */
export class Word {
  constructor(readonly text: string) {}
}

export type Json = string | Word | Json[] | Map<string, Json>

export interface JsonHandler {
  /** Called where a value starts. `path` is its keys, joined by slashes; an array's items have `*`. */
  wants(path: string, first: string, line: number): boolean
  /** Gets each value that was wanted. Nothing else is kept in memory. */
  take(path: string, value: Json, line: number): void
}

interface Container {
  closer: ']' | '}'
  path: string
  line: number
  key: string
  /** Absent unless it is wanted, or inside what is wanted. */
  value?: Json[] | Map<string, Json>
}

const EXPECTED = {
  value: 'a value',
  key: 'a key in double quotes',
  colon: 'a colon',
  comma: 'a comma or a closing bracket',
  end: 'the end of the file',
}

export async function parseJson(
  chunks: AsyncIterable<string>,
  handler: JsonHandler,
): Promise<void> {
  const parser = new JsonParser(handler)
  parser.end(await scanTokens(chunks, tokenEnd, (token, line) => parser.take(token, line)))
}

/** A pattern for strings would overflow the stack on one with millions of escapes. */
function tokenEnd(text: string, start: number): number {
  if (text.charCodeAt(start) !== QUOTE) return matchEnd(MARK_OR_WORD, text, start)
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code === QUOTE) return at + 1
    if (code === BACKSLASH) at++
  }
  return text.length
}

class JsonParser {
  private readonly open: Container[] = []
  private expected: keyof typeof EXPECTED = 'value'
  /** How many values the one that is wanted holds so far. */
  private held = 0

  constructor(private readonly handler: JsonHandler) {}

  take(token: string, line: number): void {
    const { expected } = this
    const parent = this.open.at(-1)
    // This lets a comma before the closing bracket pass, as hand-edited files have it.
    const mayClose = expected === 'comma' || expected === (token === '}' ? 'key' : 'value')
    if (token === parent?.closer && mayClose) {
      this.open.pop()
      this.complete(parent.path, parent.value, parent.line)
    } else if (expected === 'comma' && token === ',') {
      this.expected = parent?.closer === '}' ? 'key' : 'value'
    } else if (expected === 'colon' && token === ':') this.expected = 'value'
    else if (expected === 'key' && parent && token[0] === '"') {
      parent.key = unquote(token, line)
      this.expected = 'colon'
    } else if (expected === 'value' && ('"[{'.includes(token[0]) || WORD.test(token))) {
      this.begin(token, parent, line)
    } else {
      throw new ContentError(`${quote(token)} stands where JSON has ${EXPECTED[expected]}.`, line)
    }
  }

  end(line: number): void {
    if (this.expected === 'end') return
    throw new ContentError('the file is cut short: its brackets are not all closed.', line)
  }

  private begin(token: string, parent: Container | undefined, line: number): void {
    const isInside = parent?.value !== undefined
    const path = parent && !isInside ? `${parent.path}/${parent.key}` : ''
    const isKept = isInside || this.handler.wants(path, token, line)
    checkAttributes((this.held = isInside ? this.held + 1 : 0), line)
    if (token === '[' || token === '{') {
      const isArray = token === '['
      const value = isKept ? (isArray ? [] : new Map()) : undefined
      checkDepth(this.open.push({ closer: isArray ? ']' : '}', path, line, key: '*', value }), line)
      this.expected = isArray ? 'value' : 'key'
    } else {
      const value = token[0] === '"' ? unquote(token, line) : new Word(token)
      this.complete(path, isKept ? value : undefined, line)
    }
  }

  private complete(path: string, value: Json | undefined, line: number): void {
    const parent = this.open.at(-1)
    this.expected = parent ? 'comma' : 'end'
    if (value === undefined) return
    if (!parent?.value) this.handler.take(path, value, line)
    else if (Array.isArray(parent.value)) parent.value.push(value)
    else parent.value.set(parent.key, value)
  }
}

function unquote(token: string, line: number): string {
  if (PLAIN_STRING.test(token)) return token.slice(1, -1)
  try {
    return JSON.parse(token)
  } catch {
    const cause = /^".*"$/s.test(token)
      ? `the string ${quote(token.slice(1, -1))} is not valid JSON.`
      : 'the file is cut short, or this quotation is not closed.'
    throw new ContentError(cause, line)
  }
}
