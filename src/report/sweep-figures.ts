// The range of a sweep, and what its chart shows.
import { InputError } from '../graph/input-error'
import type { SweepPoint } from '../solver/sweep-progress'
import { formatCount } from './figures'

export {
  sweepPoint,
  type SweepPoint,
  type SweepProgress,
  type SweepSettings,
} from '../solver/sweep-progress'

export const MOST_SWEEP_SIZES = 1000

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
  return `A sweep takes at most ${formatCount(MOST_SWEEP_SIZES)} values of k. Use a larger step.`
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

/** Within the subgraph; of weights, in a weighted graph. */
export const averageDegree = (weight: number, k: number): number => (2 * weight) / k

/** The weight for each pair of vertices. A single vertex has no pair, and counts as 0. */
export const edgeDensity = (weight: number, k: number): number =>
  k < 2 ? 0 : (2 * weight) / (k * (k - 1))

/** What a chart shows against k. Each grows with the weight, so `of(upperBound, k)` bounds it. */
export const SWEEP_MEASURES = {
  weight: { label: 'Weight', unweightedLabel: 'Edges', of: (weight: number): number => weight },
  degree: {
    label: 'Average weighted degree',
    unweightedLabel: 'Average degree',
    of: averageDegree,
  },
  density: { label: 'Weight per pair', unweightedLabel: 'Edge density', of: edgeDensity },
} as const

export type SweepMeasure = keyof typeof SWEEP_MEASURES

/** Past `k`, a further vertex adds only `after` to the weight, where it added `before`. */
export interface DensityDrop {
  k: number
  before: number
  after: number
}

const MOST_DROPS = 3
/** As a share of the most that a vertex adds anywhere in the sweep. */
const LEAST_FALL = 1 / 4

/**
 * Where a dense group is used up, the steepest drop first; `points` ascend in k. The density itself
 * falls with k in every graph, so a drop is a sharp fall in the weight that a further vertex adds.
 */
export function densityDrops(points: Pick<SweepPoint, 'k' | 'weight'>[]): DensityDrop[] {
  const gains = points
    .slice(1)
    .map(({ k, weight }, at) => (weight - points[at].weight) / (k - points[at].k))
  const least = LEAST_FALL * Math.max(...gains)
  const fall = ({ before, after }: DensityDrop): number => before - after
  return gains
    .slice(1)
    .map((after, at) => ({ k: points[at + 1].k, before: gains[at], after }))
    .filter((drop) => drop.before > 0 && fall(drop) >= least)
    .sort((a, b) => fall(b) - fall(a))
    .slice(0, MOST_DROPS)
}
