/** Neumaier's summation, so that signed weights cancel without loss. */
export class CompensatedSum {
  private sum = 0
  private lost = 0

  add(term: number): void {
    const { sum } = this
    const next = sum + term
    this.lost += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum
    this.sum = next
  }

  get value(): number {
    return this.sum + this.lost
  }
}

export function compensatedSum(terms: Float64Array, start = 0, end = terms.length): number {
  const sum = new CompensatedSum()
  for (let at = start; at < end; at++) sum.add(terms[at])
  return sum.value
}
