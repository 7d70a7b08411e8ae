/** Characters that steer a terminal, break a line or reorder the text around them. */
const STEERING = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu

const spellOut = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`

/** One line in which every control character is spelled out, as in `\u001b`. */
export function visibleText(text: string): string {
  return text.replace(STEERING, spellOut)
}

/** JSON that is safe to show on a terminal, and that still parses to the same value. */
export function visibleJson(value: unknown): string {
  const json = JSON.stringify(value, null, 2)
  return `${json.replace(STEERING, (found) => (found === '\n' ? found : spellOut(found)))}\n`
}

/** At most `length` characters, the last being an ellipsis if some were cut. */
export function shorten(text: string, length: number): string {
  // A character takes at most two UTF-16 units.
  const characters = Array.from(text.slice(0, 2 * length + 1))
  return characters.length <= length ? text : `${characters.slice(0, length - 1).join('')}…`
}
