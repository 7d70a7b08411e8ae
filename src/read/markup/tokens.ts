import { CR, LF, QUOTE, SPACE, TAB } from '../bytes/ascii'
import { checkPiece } from './limits'

/** How far past a token's end the text may decide where that is. */
export const LOOKAHEAD = 1000

/** Where a sticky pattern's match at `start` ends; 0 if there is none. */
export function matchEnd(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start
  pattern.test(text)
  return pattern.lastIndex
}

/**
 * Splits text at white space, and where `tokenEnd` says. A string that is not closed ends with the
 * text. Returns the number of the last line.
 */
export async function scanTokens(
  chunks: AsyncIterable<string>,
  tokenEnd: (text: string, start: number) => number,
  onToken: (text: string, line: number) => void,
): Promise<number> {
  let line = 1
  /** Returns what may go on in the next chunk. */
  const scan = (text: string, isLast: boolean): string => {
    const safeEnd = isLast ? Infinity : text.length - LOOKAHEAD
    for (let at = 0; at < text.length;) {
      if (at >= safeEnd) return text.slice(at)
      const code = text.charCodeAt(at)
      if (code === SPACE || code === TAB || code === LF || code === CR) {
        if (code === LF || (code === CR && text.charCodeAt(at + 1) !== LF)) line++
        at++
        continue
      }
      const end = tokenEnd(text, at)
      if (end >= safeEnd) return text.slice(at)
      const found = text.slice(at, end)
      onToken(found, line)
      if (code === QUOTE) line += found.match(/\r\n?|\n/g)?.length ?? 0
      at = end
    }
    return ''
  }

  let rest = ''
  let unfinished = 0
  for await (const chunk of chunks) {
    rest += chunk
    // A long token is tried again only when the text has doubled, which keeps the time linear.
    if (rest.length < 2 * unfinished) continue
    rest = scan(rest, false)
    checkPiece((unfinished = rest.length), line)
  }
  scan(rest, true)
  return line
}
