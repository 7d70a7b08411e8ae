import {
  averageDegree,
  densityDrops,
  edgeDensity,
  type SweepPoint,
} from '../../report/sweep-figures'

type Found = Pick<SweepPoint, 'k' | 'weight'>

/** A size that is worth a look. A `rise` is a peak at the end of the range, so a higher may lie beyond. */
export interface Landmark {
  kind: 'drop' | 'plateau' | 'peak' | 'rise'
  k: number
}

/** As a share of the highest density of the sweep. */
const PLATEAU_LEVEL = 0.98

/** The last of several sizes that are all about as dense as any, unless the range ends there. */
function plateauEnd(points: Found[]): Found | undefined {
  const density = ({ weight, k }: Found): number => edgeDensity(weight, k)
  const level = PLATEAU_LEVEL * Math.max(...points.map(density))
  const plateau = points.filter((point) => level > 0 && density(point) >= level)
  const end = plateau.at(-1)
  return plateau.length > 1 && end !== points.at(-1) ? end : undefined
}

/**
 * The most telling first; `points` ascend in k. Real networks seldom have a sharp drop, so there is
 * always the highest average degree too.
 */
export function landmarks(points: Found[]): Landmark[] {
  if (points.length < 2) return []
  const drops = densityDrops(points).map(({ k }) => ({ kind: 'drop', k }) as const)
  const plateau = drops.length === 0 ? plateauEnd(points) : undefined
  const degree = ({ weight, k }: Found): number => averageDegree(weight, k)
  const peak = points.reduce((best, point) => (degree(point) > degree(best) ? point : best))
  return [
    ...drops,
    ...(plateau ? [{ kind: 'plateau', k: plateau.k } as const] : []),
    { kind: peak === points.at(-1) ? 'rise' : 'peak', k: peak.k },
  ]
}
