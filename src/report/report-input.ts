import type { GraphSummary } from '../graph/graph'
import type { Member, Picture } from '../graph/picture'
import type { ReadingOptions } from '../graph/reading-options'
import type { Outcome } from '../solver/run'
import type { SolveSettings } from '../solver/settings'

/** All that a bound report tells. */
export interface ReportInput {
  /** Without its folder: reports are passed on to others. */
  fileName: string
  reading: ReadingOptions
  summary: GraphSummary
  settings: SolveSettings
  outcome: Outcome
  picture: Picture
  members: Member[]
}

/** The most vertices that a report draws, and the most members that it lists. */
export const REPORT_PICTURE_LIMIT = 200
export const REPORT_MEMBER_LIMIT = 1000
