import type { Outcome, Run, RunStatus } from './run'
import type { SolveSettings } from './settings'

/** The time limit is for each k. */
export type SweepSettings = Omit<SolveSettings, 'k'>

/** One k of a sweep, finished or under way. */
export interface SweepPoint {
  k: number
  weight: number
  upperBound: number
  unit?: number
  gap: number
  status: RunStatus | 'running'
}

export interface SweepProgress {
  /** Every k that has a result so far, ascending. */
  points: SweepPoint[]
  /** How many k are finished, and how many there are. */
  done: number
  total: number
  seconds: number
  /** Only in the one update that reports this run's end. */
  finished?: Outcome
}

export function sweepPoint({ k, subgraph, upperBound, unit, gap, status }: Run): SweepPoint {
  return { k, weight: subgraph.weight, upperBound, unit, gap, status }
}
