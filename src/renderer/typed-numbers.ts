export const parseNumber = (text: string): number => (text.trim() === '' ? NaN : Number(text))

/** Counts are shown as "36,692", so they may be typed that way. */
export const parseCount = (text: string): number =>
  parseNumber(/^\s*\d{1,3}(,\d{3})+\s*$/.test(text) ? text.replaceAll(',', '') : text)
