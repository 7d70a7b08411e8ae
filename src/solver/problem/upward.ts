import { largestIndices } from '../../graph/selection'

// Floating-point arithmetic that errs upwards. EPSILON is twice the unit roundoff, which leaves
// room for the rounding of these corrections themselves.

/** At least the exact value of the one operation that gave `rounded`. */
export function roundUp(rounded: number): number {
  return rounded + 2 * Number.EPSILON * Math.abs(rounded)
}

/** At least a + b, and equal to it where that is a double. The error is found exactly, by two-sum. */
export function addUp(a: number, b: number): number {
  const sum = a + b
  const error = a - (sum - (sum - a)) + (b - (sum - a))
  return error > 0 ? sum + Number.EPSILON * Math.abs(sum) : sum
}

/** At least the exact sum of `terms` numbers whose computed sum and sum of magnitudes are given. */
export function sumUp(sum: number, magnitudes: number, terms: number): number {
  return sum + (terms + 2) * Number.EPSILON * magnitudes
}

/** At least the exact sum of the `count` largest values (of all, if there are fewer). */
export function sumOfLargest(values: Float64Array, count: number): number {
  const chosen = largestIndices(values, count)
  let sum = 0
  let magnitudes = 0
  for (const index of chosen) {
    sum += values[index]
    magnitudes += Math.abs(values[index])
  }
  return sumUp(sum, magnitudes, chosen.length)
}
