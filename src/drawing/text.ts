import { visibleText } from '../report/visible-text'
import type { Font } from './scene'

/** A text's width in pixels. */
export type Ruler = (text: string, font: Font) => number

function ems(character: string): number {
  // East Asian scripts and emoji are square.
  if (character >= '\u2e80') return 1.1
  if ('MWmw…'.includes(character)) return 1
  return /\p{Lu}/u.test(character) ? 0.72 : 0.6
}

/** For where the reader's font is unknown. It errs on the wide side. */
export const estimateWidth: Ruler = (text, { size }) =>
  size * Array.from(text, ems).reduce((sum, em) => sum + em, 0)

/** No name has room for more, and a very long one would be slow to cut. */
const MOST_LETTERS = 60

/** The text, cut with an ellipsis to fit `room`, and its width. */
export function fitText(
  whole: string,
  font: Font,
  room: number,
  ruler: Ruler,
): { text: string; width: number } {
  const letters = Array.from(visibleText(whole.slice(0, MOST_LETTERS)))
  let text = letters.join('')
  while (letters.length > 1 && ruler(text, font) > room) {
    letters.pop()
    text = `${letters.join('')}…`
  }
  return { text, width: ruler(text, font) }
}
