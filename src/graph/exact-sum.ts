/** A sum without rounding error, however its terms cancel (Shewchuk's expansions). */
export class ExactSum {
  /** They add up to the sum, ascend in magnitude, and share no bit. Only the last may be 0. */
  private readonly parts: number[] = [0]

  add(term: number): this {
    const { parts } = this
    let kept = 0
    for (let at = 0; at < parts.length; at++) {
      const part = parts[at]
      const sum = term + part
      const error = Math.abs(term) >= Math.abs(part) ? term - sum + part : part - sum + term
      if (error !== 0) parts[kept++] = error
      term = sum
    }
    parts[kept++] = term
    if (kept < parts.length) parts.length = kept
    return this
  }

  copy(): ExactSum {
    return this.parts.reduce((sum, part) => sum.add(part), new ExactSum())
  }

  /** The nearest double. */
  get value(): number {
    const { parts } = this
    let [sum, error, at] = [0, 0, parts.length]
    while (error === 0 && at > 0) {
      const part = parts[--at]
      error = sum - (sum + part) + part
      sum += part
    }
    // Only a tie between two doubles leaves anything for the lower parts to decide.
    const other = sum + 2 * error
    const isTie = other - sum === 2 * error
    return isTie && Math.sign(parts[at - 1]) === Math.sign(error) ? other : sum
  }

  /** At least the sum, and equal to it where that is a double. */
  get upper(): number {
    const { value } = this
    return this.copy().add(-value).value > 0 ? value + Number.EPSILON * Math.abs(value) : value
  }
}

export function exactSum(terms: Float64Array, start = 0, end = terms.length): number {
  const sum = new ExactSum()
  for (let at = start; at < end; at++) sum.add(terms[at])
  return sum.value
}
