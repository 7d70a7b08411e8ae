// What the one line of progress says.
import {
  countOf,
  formatBound,
  formatCount,
  formatGap,
  formatWeight,
  formatWeightAndBound,
} from '../report/figures'
import type { ComparisonProgress, Phase, Progress } from '../solver/run'
import type { SweepProgress } from '../solver/sweep-progress'

const PHASES: Record<Phase, string> = {
  searching: 'Searching',
  balancing: 'Bounding',
  relaxing: 'Tightening',
  branching: 'Branching',
}

const line = (activity: string, seconds: number, parts: string[]): string =>
  [activity, `${seconds.toFixed(1)} s`, ...parts].join('  ')

export function progressLine(progress: Progress): string {
  const { phase, seconds, gap, tree } = progress
  const { weight, bound } = formatWeightAndBound(progress)
  return line(PHASES[phase], seconds, [
    `found ${weight}`,
    `bound ${bound}`,
    `gap ${formatGap(gap)}`,
    ...(tree ? [`nodes ${formatCount(tree.nodes)}`, `open ${formatCount(tree.open)}`] : []),
  ])
}

export function comparisonProgressLine({ seconds, weight, models }: ComparisonProgress): string {
  const parts = [`found ${formatWeight(weight)}`]
  if (models.length > 0) {
    const least = Math.min(...models.map(({ bound }) => bound))
    const converged = models.filter((model) => model.converged).length
    parts.push(`bound ${formatBound(least)}`, `${countOf(converged, 'model')} converged`)
  }
  return line('Comparing', seconds, parts)
}

export function sweepProgressLine({ seconds, done, total, points }: SweepProgress): string {
  const running = points.filter(({ status }) => status === 'running')
  return line('Sweeping', seconds, [
    `${formatCount(done)} of ${formatCount(total)} done`,
    ...running.map(({ k, gap }) => `k = ${k} gap ${formatGap(gap)}`),
  ])
}
