// A sweep in plain words, and as a table.
import type { Run } from '../solver/run'
import {
  countOf,
  formatCount,
  formatGap,
  formatRatio,
  formatSeconds,
  formatWeightAndBound,
} from './figures'
import {
  SWEEP_MEASURES,
  averageDegree,
  densityDrops,
  edgeDensity,
  sweepPoint,
  type DensityDrop,
  type SweepMeasure,
  type SweepPoint,
} from './sweep-figures'
import type { Table } from './table'
import {
  endingLabel,
  conditionsClause,
  isConditional,
  qualified,
  type Conditions,
  type Verdict,
} from './wording'

export function measureLabel(measure: SweepMeasure, weighted: boolean): string {
  return SWEEP_MEASURES[measure][weighted ? 'label' : 'unweightedLabel']
}

/** `points` ascend in k, and there is at least one; `total` were asked for. */
export function sweepVerdict(
  points: SweepPoint[],
  total: number,
  conditions: Conditions,
  weighted: boolean,
): Verdict {
  const optimal = points.filter(({ status }) => status === 'optimal').length
  const sizes = countOf(points.length, 'size')
  const widest = Math.max(...points.map(({ gap }) => gap))
  const sentences = [
    ...(points.length > 1 ? shapeSentences(points, weighted) : []),
    optimal < points.length &&
      `Every size has a proved bound, and no gap is above ${formatGap(widest)}.`,
    points.length < total &&
      `The sweep was stopped after ${formatCount(points.length)} of ${formatCount(total)} sizes.`,
    isConditional(conditions) &&
      `The bounds are only for subgraphs that ${conditionsClause(conditions)}; others may hold more.`,
  ]
  return {
    headline: qualified(`${formatCount(optimal)} of ${sizes} proved optimal`, conditions),
    sentences: sentences.filter((sentence) => sentence !== false),
  }
}

function shapeSentences(points: SweepPoint[], weighted: boolean): string[] {
  const degree = ({ weight, k }: SweepPoint): number => averageDegree(weight, k)
  const peak = points.reduce((best, point) => (degree(point) > degree(best) ? point : best))
  const label = measureLabel('degree', weighted).toLowerCase()
  const [steepest] = densityDrops(points)
  return [
    `Of the subgraphs found, k = ${formatCount(peak.k)} has the highest ${label}, ${formatRatio(degree(peak))}.`,
    steepest ? describeDrop(steepest, weighted) : 'The density has no sharp drop in this range.',
  ]
}

export function describeDrop({ k, before, after }: DensityDrop, weighted: boolean): string {
  const measure = weighted ? 'weight' : 'edges'
  return (
    `The density drops after k = ${formatCount(k)}: the ${measure} gained for each further ` +
    `vertex ${weighted ? 'falls' : 'fall'} from ${formatRatio(before)} to ${formatRatio(after)}.`
  )
}

export function sweepTable(runs: Run[], weighted: boolean): Table {
  const drops = densityDrops(runs.map(sweepPoint)).map(({ k }) => k)
  return {
    headings: [
      'k',
      measureLabel('weight', weighted),
      'Bound',
      'Gap',
      'Avg. degree',
      'Density',
      'Time',
      'Status',
    ],
    nameColumns: 0,
    rows: runs.map((run) => {
      const { k, subgraph } = run
      const { weight, bound } = formatWeightAndBound(sweepPoint(run))
      return [
        (drops.includes(k) ? '* ' : '') + formatCount(k),
        weight,
        bound,
        formatGap(run.gap),
        formatRatio(averageDegree(subgraph.weight, k)),
        formatRatio(edgeDensity(subgraph.weight, k)),
        formatSeconds(run.seconds),
        endingLabel(run),
      ]
    }),
    notes: drops.length > 0 ? ['* The density drops after this k.'] : [],
  }
}
