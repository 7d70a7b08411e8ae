import { modelLabel } from '../report/models'
import {
  STATUS_LABELS,
  formatBound,
  formatGap,
  formatSeconds,
  formatWeight,
  formatWeightAndBound,
} from '../report/wording'
import type { ModelResult, Phase } from '../solver/run'
import { RELAXATION_CHOICES } from '../solver/settings'
import type { WatchedRun } from './stores/runs'

export const PHASE_LABELS: Record<Phase, string> = {
  searching: 'Searching for a dense subgraph',
  balancing: 'Proving a first bound',
  relaxing: 'Tightening the bound',
  branching: 'Ruling out the remaining cases',
}

const UNKNOWN = '–'

/** A run's result, or where it now stands, as text. */
export function runFigures(run: WatchedRun): Record<'weight' | 'bound' | 'gap' | 'time', string> {
  const latest = run.state.status === 'finished' ? run.state.result : run.progress
  if (!latest || run.state.status === 'failed') {
    return { weight: UNKNOWN, bound: UNKNOWN, gap: UNKNOWN, time: UNKNOWN }
  }
  if (!('upperBound' in latest)) {
    const bounds = latest.models.map(({ bound }) => bound)
    return {
      weight: formatWeight(latest.weight),
      bound: bounds.length > 0 ? formatBound(Math.min(...bounds)) : UNKNOWN,
      gap: UNKNOWN,
      time: formatSeconds(latest.seconds),
    }
  }
  return {
    ...formatWeightAndBound(latest),
    gap: formatGap(latest.gap),
    time: formatSeconds(latest.seconds),
  }
}

/** The models that have a bound so far. */
export const modelsOf = ({ state, progress }: WatchedRun): ModelResult[] =>
  state.status === 'finished' ? state.models : (progress?.models ?? [])

export function statusLabel({ state, progress }: WatchedRun): string {
  switch (state.status) {
    case 'running':
      return progress ? 'Solving' : 'Starting'
    case 'stopping':
      return 'Stopping'
    case 'failed':
      return 'Failed'
    case 'finished':
      return STATUS_LABELS[state.result.status]
  }
}

/** A run's relaxation, short enough for a table. */
export function relaxationTag({ kind, settings: { relaxation } }: WatchedRun): string {
  if (kind === 'compare') return 'All, compared'
  return relaxation === 'auto' ? RELAXATION_CHOICES.auto.label : modelLabel(relaxation)
}
