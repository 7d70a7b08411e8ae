// The sizes of a sweep.
import { InputError } from '../graph/input-error'

const MOST_SWEEP_SIZES = 1000

const formatCount = (count: number): string => count.toLocaleString('en-US')
const tooMany = (): string => `A sweep takes at most ${formatCount(MOST_SWEEP_SIZES)} values of k.`

export interface SizeRange {
  from: number
  to: number
  step: number
}

/** Why a range cannot be swept on a graph of `vertexCount` vertices, if it cannot. */
export function rangeFault(
  { from, to, step }: SizeRange,
  vertexCount = Infinity,
): string | undefined {
  if (![from, to, step].every((value) => Number.isSafeInteger(value) && value >= 1)) {
    return 'The first k, the last k and the step must be whole numbers of at least 1.'
  }
  if (to < from) return `The last k, ${formatCount(to)}, is below the first, ${formatCount(from)}.`
  const steps = Math.floor((to - from) / step)
  if (from + steps * step > vertexCount) {
    return `k can be at most ${formatCount(vertexCount)}, the number of vertices.`
  }
  if (steps < MOST_SWEEP_SIZES) return undefined
  return `${tooMany()} Use a larger step.`
}

/** From `from` in steps, as far as `to`. A faulty range gives an InputError. */
export function sizesIn(range: SizeRange): number[] {
  const fault = rangeFault(range)
  if (fault !== undefined) throw new InputError(fault)
  const { from, to, step } = range
  return Array.from({ length: Math.floor((to - from) / step) + 1 }, (_, at) => from + at * step)
}

/** The sizes that `FROM:TO[:STEP]` names. Other text gives an InputError. */
export function parseRange(text: string): number[] {
  const [, from, to, step = '1'] = /^(\d+):(\d+)(?::(\d+))?$/.exec(text.trim()) ?? []
  if (from === undefined) {
    throw new InputError('A range of k is FROM:TO or FROM:TO:STEP, such as 10:100:10.')
  }
  return sizesIn({ from: Number(from), to: Number(to), step: Number(step) })
}

/** Ascending, and each once. */
export function checkedSizes(given: number[]): number[] {
  const sizes = [...new Set(given)].sort((a, b) => a - b)
  if (sizes.length === 0) throw new InputError('A sweep needs at least one k.')
  if (sizes.length > MOST_SWEEP_SIZES) throw new InputError(tooMany())
  return sizes
}
