/** At least the exact result of the one operation that gave `rounded`, underflow aside. */
export const up = (rounded: number): number => rounded + Number.EPSILON * Math.abs(rounded)

/** The error of the rounded a + b, exactly (Knuth's two-sum). */
function additionError(a: number, b: number): number {
  const fromB = a + b - a
  return a - (a + b - fromB) + (b - fromB)
}

/** At least a + b, and equal to it where that is a double. */
export function addUp(a: number, b: number): number {
  return additionError(a, b) > 0 ? up(a + b) : a + b
}

/** A sum that is never below the exact one, and above it by about one rounding. */
export class UpperSum {
  private sum = 0
  private errors = 0

  add(term: number): this {
    this.errors = addUp(this.errors, additionError(this.sum, term))
    this.sum += term
    return this
  }

  get value(): number {
    return addUp(this.sum, this.errors)
  }
}

/** Doubles that add up to the terms exactly, ascend in magnitude and share no bit. */
export function exactParts(terms: Iterable<number>): number[] {
  const parts: number[] = []
  for (let term of terms) {
    let kept = 0
    for (const part of parts) {
      const error = additionError(term, part)
      term += part
      if (error !== 0) parts[kept++] = error
    }
    parts[kept++] = term
    if (kept < parts.length) parts.length = kept
  }
  return parts
}

/** The next double: the step is just over half a unit in the last place. */
const successor = (x: number): number => x + (2 ** -53 + 2 ** -105) * Math.abs(x)

/** The exact sum, rounded up. */
export function sumUp(terms: Iterable<number>): number {
  return exactParts(terms).reduce((a, b) => (additionError(a, b) > 0 ? successor(a + b) : a + b), 0)
}

/** The `count` largest values (all, if there are fewer), descending. */
export function largest(values: Float64Array, count: number): Float64Array {
  return values.slice().sort().reverse().subarray(0, count)
}

/** A symmetric matrix by its lower triangle: row i has i+1 entries. */
export type Triangle = Float64Array[]
