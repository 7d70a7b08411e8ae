import { version } from '../../package.json'
import type { GraphSummary } from '../graph/graph'
import type { Run } from '../solver/run'
import type { ReportInput } from './report-input'
import { visibleJson } from './visible-text'

/** Rises when a field goes or changes its meaning, not when one is added. */
const FORMAT_VERSION = 1

/** What `thicket solve --json` prints. */
export function solveResult(summary: GraphSummary, run: Run): { graph: GraphSummary } & Run {
  return { graph: summary, ...run }
}

export function jsonReport({ fileName, reading, summary, settings, outcome }: ReportInput): string {
  return visibleJson({
    formatVersion: FORMAT_VERSION,
    generator: `Thicket ${version}`,
    input: fileName,
    reading,
    settings,
    ...solveResult(summary, outcome.run),
    timeline: outcome.timeline,
  })
}
