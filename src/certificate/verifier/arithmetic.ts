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

export function sumUp(terms: Iterable<number>): number {
  const sum = new UpperSum()
  for (const term of terms) sum.add(term)
  return sum.value
}

/** The `count` largest values (all, if there are fewer), descending. */
export function largest(values: Float64Array, count: number): Float64Array {
  return values.slice().sort().reverse().subarray(0, count)
}
