// A spreadsheet runs a cell that starts with = + - or @, unless an apostrophe comes first. Text that
// already has apostrophes there gets one more, so that removing one always restores the original.
const FORMULA = /^['\s]*[=+\-@]/
const PLAIN_NUMBER = /^[+-](\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i

export function guardFormula(text: string): string {
  return FORMULA.test(text) && !PLAIN_NUMBER.test(text) ? `'${text}` : text
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text
}
