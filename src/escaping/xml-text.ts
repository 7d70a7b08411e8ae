// XML 1.0 cannot hold most control characters, not even as references. Office files and .NET write
// them as _x001B_, and protect text that looks like that by writing its first underscore as _x005F_.
const ESCAPED_CODE = '(?:00[01][0-9A-F]|005F|FFF[EF])'
const NEEDS_ESCAPE = new RegExp(`[^\\t\\n\\r -\\uFFFD]|_(?=x${ESCAPED_CODE})`, 'g')
const ESCAPE = new RegExp(`_x(${ESCAPED_CODE})_`, 'g')
const ENTITIES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' }

/** Text for an element or a double-quoted attribute, where raw tabs and line ends would be lost. */
export function xmlText(text: string): string {
  return text
    .replace(NEEDS_ESCAPE, (character) => {
      return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`
    })
    .replace(/[&<>"\t\n\r\x7f-\x9f]/g, (character) => {
      return `&${ENTITIES[character] ?? `#${character.charCodeAt(0)}`};`
    })
}

/** Undoes what an XML parser leaves of `xmlText`. */
export function restoreControls(text: string): string {
  return text.replace(ESCAPE, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
}
