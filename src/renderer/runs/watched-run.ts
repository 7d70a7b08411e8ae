// A run as the page knows it: the main process's record, and the reports since.
import type {
  Answer,
  RunId,
  RunProgress,
  RunRecord,
  RunResult,
  SweepStanding,
} from '../../preload/contract'
import type { TimelinePoint } from '../../solver/run'
import { landmarks } from './sweep-landmarks'

/** A live run's subgraph is first drawn after this long, and redrawn no more often. */
const REDRAW_SECONDS = 1.5

export interface WatchedRun extends RunRecord {
  /** The last report of a live run. */
  progress?: RunProgress
  /** The last report of a sweep. */
  standing?: SweepStanding
  /** The size of a finished sweep whose answer stands for the run. */
  k?: number
  /** Each improvement so far, and the present moment. */
  timeline: TimelinePoint[]
  /** When the subgraph to show was taken. Within a run, its weight tells it from any other. */
  shown?: { weight: number; seconds: number }
}

export const isLive = ({ state }: RunRecord): boolean =>
  state.status === 'running' || state.status === 'stopping'

export const idOf = ({ graphId, number, k }: RunId): RunId => ({ graphId, number, k })

export const resultOf = ({ state }: RunRecord): RunResult | undefined =>
  state.status === 'finished' ? state.result : undefined

/** Whether the same subgraphs are allowed, however they are searched. */
export function asksTheSame(a: RunRecord, b: RunRecord): boolean {
  const question = ({ settings: { k, include, exclude }, earlierGroups }: RunRecord): string =>
    JSON.stringify([k, include ?? [], exclude ?? [], earlierGroups ?? []])
  return question(a) === question(b)
}

/** A finished sweep's answers, ascending in k. */
export const stepsOf = ({ state }: RunRecord): Answer[] =>
  (state.status === 'finished' && state.steps) || []

/** A finished sweep as a run of one of its sizes: `wanted`, or else its first landmark. */
export function atSize(run: WatchedRun, wanted?: number): WatchedRun {
  const steps = stepsOf(run)
  if (steps.length === 0) return run
  const sought = wanted ?? landmarks(steps.map(({ result }) => result))[0]?.k
  const step = steps.find(({ result }) => result.k === sought) ?? steps[0]
  const { k } = step.result
  const state = { status: 'finished', steps, ...step } as const
  return {
    ...run,
    k,
    settings: { ...run.settings, k },
    state,
    timeline: step.timeline,
    shown: step.result,
  }
}

/** A last point that only marked the passing of time gives way to the new one. */
function extended(timeline: TimelinePoint[], point: TimelinePoint): TimelinePoint[] {
  const [before, last] = timeline.slice(-2)
  const idle = last && last.weight === before.weight && last.upperBound === before.upperBound
  return [...(idle ? timeline.slice(0, -1) : timeline), point]
}

export function advanced(run: WatchedRun, progress: RunProgress): WatchedRun {
  const due = progress.seconds >= (run.shown?.seconds ?? 0) + REDRAW_SECONDS
  const shown = due ? progress : run.shown
  const timeline = 'upperBound' in progress ? extended(run.timeline, progress) : run.timeline
  return { ...run, progress, shown, timeline }
}
