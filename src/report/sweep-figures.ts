// What a sweep's chart shows.
import type { SweepPoint } from '../question/answer'

export { sweepPoint, type SweepPoint } from '../question/answer'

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

/** What was found and what was proved at each size. A single vertex has no density. */
export function sweepValues(
  points: Pick<SweepPoint, 'k' | 'weight' | 'upperBound'>[],
  measure: SweepMeasure,
): { k: number; found: number; bound: number }[] {
  const { of } = SWEEP_MEASURES[measure]
  return points
    .filter(({ k }) => measure !== 'density' || k > 1)
    .map(({ k, weight, upperBound }) => ({ k, found: of(weight, k), bound: of(upperBound, k) }))
}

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
