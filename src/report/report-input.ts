import type { GraphSummary } from '../graph/graph'
import type { Member, Picture } from '../graph/picture'
import type { ReadingOptions } from '../graph/reading-options'
import type { Comparison, Outcome } from '../solver/run'
import type { SolveSettings } from '../solver/settings'

/** What was solved, and how. */
export interface Problem {
  /** Without its folder: reports are passed on to others. */
  fileName: string
  reading: ReadingOptions
  summary: GraphSummary
  settings: SolveSettings
}

/** All that a bound report tells. */
export interface ReportInput extends Problem {
  outcome: Outcome
  picture: Picture
  members: Member[]
}

export interface ComparisonInput extends Problem {
  comparison: Comparison
}

/** The most vertices that a report draws, and the most members that it lists. */
export const REPORT_PICTURE_LIMIT = 200
export const REPORT_MEMBER_LIMIT = 1000
