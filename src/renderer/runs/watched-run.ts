// A run as the page knows it: the main process's record, and the reports since.
import type { RunId, RunProgress, RunRecord, RunResult, Step } from '../../preload/contract'
import { earlierGroupsOf, sizesOf } from '../../question/question'
import type { TimelinePoint } from '../../solver/run'
import { landmarks } from './sweep-landmarks'

/** A live run's subgraph is first drawn after this long, and redrawn no more often. */
const REDRAW_SECONDS = 1.5

export interface WatchedRun extends RunRecord {
  /** The last report. */
  progress?: RunProgress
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

/** The size that the run stands for. */
export const sizeOf = ({ k, question }: WatchedRun): number => k ?? sizesOf(question)[0]

/** The sizes that were asked for, if the run has a result for each of several. */
export const rangeOf = ({ question }: RunRecord): number[] | undefined =>
  'sizes' in question ? question.sizes : undefined

/** Whether the same subgraphs are allowed, however they are searched. */
export function asksTheSame(a: WatchedRun, b: WatchedRun): boolean {
  const allowed = (run: WatchedRun): string => {
    const { include = [], exclude = [] } = run.question.conditions
    return JSON.stringify([sizeOf(run), include, exclude, earlierGroupsOf(run.question)])
  }
  return allowed(a) === allowed(b)
}

/** A finished run's results, ascending in k. */
export const stepsOf = ({ state }: RunRecord): Step[] =>
  state.status === 'finished' ? state.steps : []

/** A finished sweep as a run of one of its sizes: `wanted`, or else its first landmark. */
export function atSize(run: WatchedRun, wanted?: number): WatchedRun {
  if (run.state.status !== 'finished' || !rangeOf(run)) return run
  const { steps } = run.state
  const sought = wanted ?? landmarks(steps.map(({ result }) => result))[0]?.k
  const step = steps.find(({ result }) => result.k === sought) ?? steps[0]
  const { result, timeline } = step
  return { ...run, k: result.k, state: { ...run.state, ...step }, timeline, shown: result }
}

/** A last point that only marked the passing of time gives way to the new one. */
function extended(timeline: TimelinePoint[], point: TimelinePoint): TimelinePoint[] {
  const [before, last] = timeline.slice(-2)
  const idle = last && last.weight === before.weight && last.upperBound === before.upperBound
  return [...(idle ? timeline.slice(0, -1) : timeline), point]
}

export function advanced(run: WatchedRun, progress: RunProgress): WatchedRun {
  const { seconds, weight, solve } = progress
  if (!isLive(run) || weight === undefined) return { ...run, progress }
  const due = seconds >= (run.shown?.seconds ?? 0) + REDRAW_SECONDS
  const shown = due ? { weight, seconds } : run.shown
  const timeline = solve ? extended(run.timeline, solve) : run.timeline
  return { ...run, progress, shown, timeline }
}
