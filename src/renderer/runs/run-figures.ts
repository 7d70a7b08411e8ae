import {
  countOf,
  formatBound,
  formatCount,
  formatGap,
  formatSeconds,
  formatWeight,
  formatWeightAndBound,
} from '../../report/figures'
import { modelLabel } from '../../report/models'
import { endingLabel, STATUS_LABELS } from '../../report/wording'
import type { ModelResult, Phase, RunStatus } from '../../solver/run'
import { RELAXATION_CHOICES } from '../../solver/settings'
import { resultOf, stepsOf, type WatchedRun } from './watched-run'

export const PHASE_LABELS: Record<Phase, string> = {
  searching: 'Searching for a dense subgraph',
  balancing: 'Proving a first bound',
  relaxing: 'Tightening the bound',
  branching: 'Ruling out the remaining cases',
}

const UNKNOWN = '–'

type Figures = Record<'weight' | 'bound' | 'gap' | 'time', string>

/** A run's result, or where it now stands, as text. */
export function runFigures(run: WatchedRun): Figures {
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

/** A run's line in the list. A sweep's speaks of all its sizes, with the widest gap among them. */
export function listedFigures(run: WatchedRun): Figures & { k: string } {
  if (!run.ks) return { k: formatCount(run.settings.k), ...runFigures(run) }
  const gaps = stepsOf(run).map(({ result }) => result.gap)
  const widest = Math.max(...gaps)
  return {
    k: [...new Set([run.ks[0], run.ks[run.ks.length - 1]])].map(formatCount).join('–'),
    weight: UNKNOWN,
    bound: UNKNOWN,
    gap: gaps.length === 0 ? UNKNOWN : `${widest >= 1e-6 ? '≤ ' : ''}${formatGap(widest)}`,
    time: run.standing ? formatSeconds(run.standing.seconds) : UNKNOWN,
  }
}

const WORST_FIRST: RunStatus[] = ['stopped', 'time-limit', 'converged']

/** A sweep is proved optimal only if each size that it was asked for is. */
export function statusOf(run: WatchedRun): RunStatus | 'running' | 'stopping' | 'failed' {
  const { state, ks } = run
  if (state.status !== 'finished') return state.status
  if (!ks) return state.result.status
  const statuses = stepsOf(run).map(({ result }) => result.status)
  if (statuses.length < ks.length) return 'stopped'
  return WORST_FIRST.find((status) => statuses.includes(status)) ?? 'optimal'
}

/** The models that have a bound so far. */
export const modelsOf = ({ state, progress }: WatchedRun): ModelResult[] =>
  state.status === 'finished' ? state.models : (progress?.models ?? [])

export function statusLabel(run: WatchedRun): string {
  const results = [resultOf(run), ...stepsOf(run).map(({ result }) => result)]
  const failed = results.find((result) => result?.failure)
  if (failed) return endingLabel(failed)
  const running = (run.progress ?? run.standing) ? 'Solving' : 'Starting'
  return { ...STATUS_LABELS, running, stopping: 'Stopping', failed: 'Failed' }[statusOf(run)]
}

/** From 1; undefined unless the run is a next group. */
export const groupNumber = ({ earlierGroups }: WatchedRun): number | undefined =>
  earlierGroups?.length ? earlierGroups.length + 1 : undefined

/** What was asked of a run, short enough for a table. */
export function methodTag(run: WatchedRun): string {
  const { relaxation, exact, include = [], exclude = [] } = run.settings
  const pins = include.length + exclude.length
  const parts = [
    { solve: undefined, compare: 'All, compared', sweep: 'Sweep' }[run.kind],
    groupNumber(run) && `Group ${groupNumber(run)}`,
    run.kind !== 'compare' && relaxation !== 'auto' && modelLabel(relaxation),
    exact && 'Proof',
    pins > 0 && countOf(pins, 'pin'),
  ]
  return parts.filter(Boolean).join(' · ') || RELAXATION_CHOICES.auto.label
}
