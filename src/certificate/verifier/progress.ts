import { dualsIn, orderOf, type Certificate } from '../format'

// How far a check has come. No bound depends on it. A check is synchronous, so a thread has one at a time.

let report: (work: number) => void = () => {}

/** The first `rows` of a matrix cost this much to form and factorise. */
const workFor = (rows: number): number => rows ** 2 * (rows + 200)

/** Runs `check`, and tells each whole percent of the certificate's matrices that it has factorised. */
export function withProgress<Result>(
  { bounds }: Certificate,
  onProgress: (fraction: number) => void,
  check: () => Result,
): Result {
  const total = dualsIn(bounds).reduce((sum, dual) => sum + workFor(orderOf(dual)), 0)
  let [done, told] = [0, 0]
  report = (work) => {
    const percent = Math.floor((100 * (done += work)) / total)
    if (percent > told) onProgress((told = percent) / 100)
  }
  try {
    return check()
  } finally {
    report = () => {}
  }
}

export function noteRows(from: number, to: number): void {
  report(workFor(to) - workFor(from))
}
