import { earlierGroupsOf, sizesOf, type QuestionKind } from '../../question/question'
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
import { rangeOf, resultOf, sizeOf, stepsOf, type WatchedRun } from './watched-run'

export const PHASE_LABELS: Record<Phase, string> = {
  searching: 'Searching for a dense subgraph',
  balancing: 'Proving a first bound',
  relaxing: 'Tightening the bound',
  branching: 'Ruling out the remaining cases',
}

const UNKNOWN = '–'

type Figures = Record<'weight' | 'bound' | 'gap' | 'time', string>
const NO_FIGURES: Figures = { weight: UNKNOWN, bound: UNKNOWN, gap: UNKNOWN, time: UNKNOWN }

/** A run's result, or where it now stands, as text. */
export function runFigures(run: WatchedRun): Figures {
  const { state, progress } = run
  const latest = resultOf(run) ?? progress?.solve
  if (latest && state.status !== 'failed') {
    const { gap, seconds } = latest
    return { ...formatWeightAndBound(latest), gap: formatGap(gap), time: formatSeconds(seconds) }
  }
  if (progress?.weight === undefined || state.status === 'failed') return NO_FIGURES
  const bounds = modelsOf(run).map(({ bound }) => bound)
  return {
    weight: formatWeight(progress.weight),
    bound: bounds.length > 0 ? formatBound(Math.min(...bounds)) : UNKNOWN,
    gap: UNKNOWN,
    time: formatSeconds(progress.seconds),
  }
}

/** A run's line in the list. A sweep's speaks of all its sizes, with the widest gap among them. */
export function listedFigures(run: WatchedRun): Figures & { k: string } {
  const sizes = rangeOf(run)
  if (!sizes) return { k: formatCount(sizeOf(run)), ...runFigures(run) }
  const gaps = stepsOf(run).map(({ result }) => result.gap)
  const widest = Math.max(...gaps)
  return {
    ...NO_FIGURES,
    k: [...new Set([sizes[0], sizes[sizes.length - 1]])].map(formatCount).join('–'),
    gap: gaps.length === 0 ? UNKNOWN : `${widest >= 1e-6 ? '≤ ' : ''}${formatGap(widest)}`,
    time: run.progress ? formatSeconds(run.progress.seconds) : UNKNOWN,
  }
}

const WORST_FIRST: RunStatus[] = ['stopped', 'time-limit', 'converged']

/** A sweep is proved optimal only if each size that it was asked for is. */
export function statusOf(run: WatchedRun): RunStatus | 'running' | 'stopping' | 'failed' {
  const { state, question } = run
  if (state.status !== 'finished') return state.status
  const statuses = stepsOf(run).map(({ result }) => result.status)
  if (statuses.length < sizesOf(question).length) return 'stopped'
  return WORST_FIRST.find((status) => statuses.includes(status)) ?? 'optimal'
}

/** The models that have a bound so far. */
export const modelsOf = ({ state, progress }: WatchedRun): ModelResult[] =>
  state.status === 'finished' ? state.models : (progress?.models ?? [])

export function statusLabel(run: WatchedRun): string {
  const failed = stepsOf(run).find(({ result }) => result.failure)
  if (failed) return endingLabel(failed.result)
  const running = run.progress ? 'Solving' : 'Starting'
  return { ...STATUS_LABELS, running, stopping: 'Stopping', failed: 'Failed' }[statusOf(run)]
}

/** From 1; undefined unless the run is a next group. */
export function groupNumber({ question }: WatchedRun): number | undefined {
  const { length } = earlierGroupsOf(question)
  return length > 0 ? length + 1 : undefined
}

/** How the window shows a kind of question: its tag in the list, its words while live, and its own tab. */
export const KINDS: Record<
  QuestionKind,
  { tag?: string; activity?: string; tab?: 'comparison' | 'sweep' }
> = {
  solve: {},
  'next-group': {},
  compare: { tag: 'All, compared', activity: 'Comparing the relaxations', tab: 'comparison' },
  sweep: { tag: 'Sweep', activity: 'Sweeping the sizes', tab: 'sweep' },
}

/** What was asked of a run, short enough for a table. */
export function methodTag(run: WatchedRun): string {
  const { kind, conditions, method } = run.question
  const { relaxation, exact, include = [], exclude = [] } = { ...conditions, ...method }
  const pins = include.length + exclude.length
  const parts = [
    KINDS[kind].tag,
    groupNumber(run) && `Group ${groupNumber(run)}`,
    kind !== 'compare' && relaxation !== 'auto' && modelLabel(relaxation),
    exact && 'Proof',
    pins > 0 && countOf(pins, 'pin'),
  ]
  return parts.filter(Boolean).join(' · ') || RELAXATION_CHOICES.auto.label
}
