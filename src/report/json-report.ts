// Each result as `--json` prints it, and the JSON report that adds where it came from.
import { version } from '../../package.json'
import type { GraphSummary } from '../graph/graph'
import type { PaperResults } from '../solver/paper/results'
import type { Comparison, Run } from '../solver/run'
import { PROFILE_MEASURES, PROFILE_SETS, performanceProfiles, table3 } from './paper-tables'
import type { ComparisonInput, ReportInput } from './report-input'
import { visibleJson } from './visible-text'

/** Rises when a field goes or changes its meaning, not when one is added. */
const FORMAT_VERSION = 1

function versioned(fields: object): string {
  return visibleJson({ formatVersion: FORMAT_VERSION, generator: `Thicket ${version}`, ...fields })
}

export function solveResult(summary: GraphSummary, run: Run): object {
  return { graph: summary, ...run }
}

export function jsonReport({ fileName, reading, summary, settings, outcome }: ReportInput): string {
  return versioned({
    input: fileName,
    reading,
    settings,
    ...solveResult(summary, outcome.run),
    timeline: outcome.timeline,
  })
}

export function comparisonResult(summary: GraphSummary, { outcome, models }: Comparison): object {
  return { ...solveResult(summary, outcome.run), models }
}

export function comparisonJson(input: ComparisonInput): string {
  const { fileName, reading, summary, settings, comparison } = input
  return versioned({
    input: fileName,
    reading,
    settings: { ...settings, relaxation: undefined },
    ...comparisonResult(summary, comparison),
  })
}

export function paperResult(results: PaperResults): object {
  const { complete, seconds, instances } = results
  const profiles = PROFILE_SETS.flatMap((set) =>
    PROFILE_MEASURES.map((measure) => ({
      set,
      measure,
      curves: performanceProfiles(results, set, measure),
    })),
  )
  return { complete, seconds, table3: table3(results), profiles, instances }
}

export function paperJson(results: PaperResults): string {
  return versioned(paperResult(results))
}
