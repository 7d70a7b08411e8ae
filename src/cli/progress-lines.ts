// What the one line of progress says.
import type { AnswerProgress } from '../question/answer'
import {
  countOf,
  formatBound,
  formatCount,
  formatGap,
  formatWeight,
  formatWeightAndBound,
} from '../report/figures'
import type { Phase } from '../solver/run'

const PHASES: Record<Phase, string> = {
  searching: 'Searching',
  balancing: 'Bounding',
  relaxing: 'Tightening',
  branching: 'Branching',
}

const line = (activity: string, seconds: number, parts: string[]): string =>
  [activity, `${seconds.toFixed(1)} s`, ...parts].join('  ')

export function progressLine({ seconds, solve, steps, ...best }: AnswerProgress): string {
  if (solve) return line(PHASES[solve.phase], seconds, solveParts(solve))
  if (steps) return line('Sweeping', seconds, stepParts(steps))
  return line('Comparing', seconds, modelParts(best))
}

function solveParts(solve: Required<AnswerProgress>['solve']): string[] {
  const { gap, tree } = solve
  const { weight, bound } = formatWeightAndBound(solve)
  return [
    `found ${weight}`,
    `bound ${bound}`,
    `gap ${formatGap(gap)}`,
    ...(tree ? [`nodes ${formatCount(tree.nodes)}`, `open ${formatCount(tree.open)}`] : []),
  ]
}

function stepParts({ done, total, points }: Required<AnswerProgress>['steps']): string[] {
  const running = points.filter(({ status }) => status === 'running')
  return [
    `${formatCount(done)} of ${formatCount(total)} done`,
    ...running.map(({ k, gap }) => `k = ${k} gap ${formatGap(gap)}`),
  ]
}

function modelParts({ weight = 0, models = [] }: Partial<AnswerProgress>): string[] {
  const found = `found ${formatWeight(weight)}`
  if (models.length === 0) return [found]
  const least = Math.min(...models.map(({ bound }) => bound))
  const converged = models.filter((model) => model.converged).length
  return [found, `bound ${formatBound(least)}`, `${countOf(converged, 'model')} converged`]
}
