import { STATUS_LABELS, formatGap, formatSeconds, formatWeightAndBound } from '../report/wording'
import type { Phase } from '../solver/run'
import { RELAXATION_CHOICES, type RelaxationChoice } from '../solver/settings'
import type { WatchedRun } from './stores/runs'

export const PHASE_LABELS: Record<Phase, string> = {
  searching: 'Searching for a dense subgraph',
  balancing: 'Proving a first bound',
  relaxing: 'Tightening the bound',
}

const UNKNOWN = '–'

/** A run's result, or where it now stands, as text. */
export function runFigures(run: WatchedRun): Record<'weight' | 'bound' | 'gap' | 'time', string> {
  const latest = run.state.status === 'finished' ? run.state.result : run.progress
  if (!latest || run.state.status === 'failed') {
    return { weight: UNKNOWN, bound: UNKNOWN, gap: UNKNOWN, time: UNKNOWN }
  }
  return {
    ...formatWeightAndBound(latest),
    gap: formatGap(latest.gap),
    time: formatSeconds(latest.seconds),
  }
}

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

/** A relaxation's name, short enough for a table. */
export const relaxationTag = (choice: RelaxationChoice): string =>
  choice === 'auto' ? RELAXATION_CHOICES.auto.label : choice.toUpperCase()
