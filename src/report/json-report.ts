// Each result as `--json` prints it, and the JSON report that adds where it came from.
import { version } from '../../package.json'
import type { GraphSummary } from '../graph/graph'
import type { PaperResults } from '../solver/paper/results'
import type { Comparison, Run } from '../solver/run'
import { PROFILE_MEASURES, PROFILE_SETS, performanceProfiles, table3 } from './paper-tables'
import { describeProof } from './proof-wording'
import type { ComparisonInput, ReportInput, Source, SweepInput } from './report-input'
import { densityDrops, sweepPoint } from './sweep-figures'
import { visibleJson } from './visible-text'
import { verifyCommand } from './wording'

/** Rises when a field goes or changes its meaning, not when one is added. */
const FORMAT_VERSION = 1

function versioned(fields: object): string {
  return visibleJson({ formatVersion: FORMAT_VERSION, generator: `Thicket ${version}`, ...fields })
}

function provenance({ fileName, sha256, reading }: Source, settings: object): object {
  return {
    input: fileName,
    inputSha256: sha256,
    reading,
    settings,
    verifyWith: verifyCommand(fileName),
  }
}

function explained(run: Run, { vertices }: GraphSummary): Run & { howProved: string } {
  return { ...run, howProved: describeProof(run, vertices) }
}

export function solveResult(summary: GraphSummary, run: Run): object {
  return { graph: summary, ...run }
}

export function jsonReport(input: ReportInput): string {
  const { summary, settings, outcome } = input
  return versioned({
    ...provenance(input, settings),
    ...solveResult(summary, explained(outcome.run, summary)),
    timeline: outcome.timeline,
  })
}

export function sweepResult(summary: GraphSummary, runs: Run[]): object {
  return { graph: summary, runs, drops: densityDrops(runs.map(sweepPoint)) }
}

export function sweepJson(input: SweepInput): string {
  const { summary, settings, runs, sizes = runs.map(({ k }) => k) } = input
  return versioned({
    ...provenance(input, { ...settings, k: sizes }),
    ...sweepResult(
      summary,
      runs.map((run) => explained(run, summary)),
    ),
  })
}

export function comparisonResult(summary: GraphSummary, { outcome, models }: Comparison): object {
  return { ...solveResult(summary, outcome.run), models }
}

export function comparisonJson(input: ComparisonInput): string {
  return versioned({
    ...provenance(input, { ...input.settings, relaxation: undefined }),
    ...comparisonResult(input.summary, input.comparison),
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
