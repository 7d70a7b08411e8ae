import type { GraphSummary } from '../graph/graph'
import type { Origin } from '../read/origin'
import type { Member, Picture } from '../graph/picture'
import type { Outcome, Run } from '../solver/run'
import type { SolveSettings } from '../solver/settings'

export interface Source extends Origin {
  summary: GraphSummary
}

export interface Problem extends Source {
  settings: SolveSettings
}

/** All that a bound report tells. */
export interface ReportInput extends Problem {
  outcome: Outcome
  picture: Picture
  members: Member[]
}

export interface ComparisonInput extends Problem {
  outcome: Outcome
}

export interface SweepInput extends Problem {
  /** Ascending in k; at least one. */
  runs: Run[]
  /** Those that were asked for, ascending, in case Stop left some out. */
  sizes?: number[]
}

/** The most vertices that a report draws, and the most members that it lists. */
export const REPORT_PICTURE_LIMIT = 200
export const REPORT_MEMBER_LIMIT = 1000
