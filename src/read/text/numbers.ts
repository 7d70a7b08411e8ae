import { MINUS, PLUS, POINT, ZERO } from '../bytes/ascii'

/** Up to these, integers and powers of ten are exact doubles. */
const EXACT_DIGITS = 15
const FULL_HEAD = 10 ** (EXACT_DIGITS - 1)
const POWERS_OF_TEN = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`))

/** The value of a run of digits; −1 for anything else. */
export function parseWhole(bytes: Uint8Array, start: number, end: number): number {
  let value = 0
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - ZERO
    if (digit < 0 || digit > 9) return -1
    value = value * 10 + digit
  }
  return end > start ? value : -1
}

/**
 * The double nearest to a decimal such as `-1.5e3`, or NaN if that takes more care: the bytes are
 * something else, or have too many digits. `mark` is the decimal mark's byte.
 */
export function parseShortDecimal(
  bytes: Uint8Array,
  start: number,
  end: number,
  mark = POINT,
): number {
  const negative = bytes[start] === MINUS
  const first = start + Number(negative || bytes[start] === PLUS)
  // The digits are head · 10^tailDigits + tail.
  let head = 0
  let tail = 0
  let tailDigits = 0
  let markAt = -1
  let at = first
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO
    if (digit < 0 || digit > 9) {
      if (bytes[at] !== mark || markAt >= 0) break
      markAt = at
    } else if (head < FULL_HEAD) head = head * 10 + digit
    else {
      tail = tail * 10 + digit
      tailDigits++
    }
  }
  if (at - first === Number(markAt >= 0) || tailDigits > EXACT_DIGITS) return NaN
  const exponent = parseExponent(bytes, at, end) - (markAt < 0 ? 0 : at - markAt - 1)
  if (!(Math.abs(exponent) < POWERS_OF_TEN.length)) return NaN
  const scale = POWERS_OF_TEN[Math.abs(exponent)]
  let value = NaN
  if (tailDigits === 0) value = exponent < 0 ? head / scale : head * scale
  else if (exponent <= 0) value = nearestQuotient(head, POWERS_OF_TEN[tailDigits], tail, scale)
  return negative ? -value : value
}

function parseExponent(bytes: Uint8Array, start: number, end: number): number {
  if (start === end) return 0
  if (bytes[start] !== 69 && bytes[start] !== 101) return NaN
  const sign = bytes[start + 1]
  const digits = parseWhole(bytes, start + (sign === MINUS || sign === PLUS ? 2 : 1), end)
  if (digits < 0) return NaN
  return sign === MINUS ? -digits : digits
}

/**
 * (a·b + c) / d for exact doubles with 0 ≤ c < b, correctly rounded; NaN if it is too near a tie to
 * be sure. A first quotient is corrected by its remainder, whose error is below 1e-28 of a·b.
 */
function nearestQuotient(a: number, b: number, c: number, d: number): number {
  const quotient = (a * b) / d
  const remainder = a * b - quotient * d + (productError(a, b) - productError(quotient, d)) + c
  const doubt = quotient * 1e-26
  const above = quotient + (remainder / d + doubt)
  return above === quotient + (remainder / d - doubt) ? above : NaN
}

/** a·b minus its rounded value, exactly (Dekker's product). */
function productError(a: number, b: number): number {
  const aHigh = upperHalf(a)
  const bHigh = upperHalf(b)
  const aLow = a - aHigh
  const bLow = b - bHigh
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow
}

function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1)
  return spread - (spread - value)
}
