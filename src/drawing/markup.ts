import { visibleText } from '../report/visible-text'

/** HTML or SVG that is safe to put in a page as it is. */
export class Markup {
  constructor(readonly source: string) {}
}

/** Strings are text, numbers are coordinates, and `false` and `undefined` are nothing. */
export type Content = Markup | string | number | false | undefined | readonly Content[]

function render(content: Content): string {
  if (content === false || content === undefined) return ''
  if (content instanceof Markup) return content.source
  if (typeof content === 'number') return String(Math.round(content * 100) / 100)
  if (typeof content !== 'string') return content.map(render).join('')
  return visibleText(content).replace(/[&<>"']/g, (found) => `&#${found.charCodeAt(0)};`)
}

/** A template that escapes all that is put into it, for elements and for quoted attributes. */
export function markup(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  const pieces = parts.map((part, index) => part.replace(/\n +/g, '\n') + render(contents[index]))
  return new Markup(pieces.join(''))
}
