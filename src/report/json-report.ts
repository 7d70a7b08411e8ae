// Each result as the library gives it and `--json` prints it, and the JSON report that adds its origin.
import { version } from '../../package.json'
import type { GraphSummary } from '../graph/graph'
import type { PaperResults } from '../solver/paper/results'
import type { ModelResult, Outcome, Run } from '../solver/run'
import { PROFILE_MEASURES, PROFILE_SETS, performanceProfiles, table3 } from './paper-tables'
import { describeProof } from './proof-wording'
import type { ComparisonInput, ReportInput, Source, SweepInput } from './report-input'
import { densityDrops, sweepPoint, type DensityDrop } from './sweep-figures'
import { visibleJson } from './visible-text'
import { verifyCommand } from './wording'

/** Rises when a field goes or changes its meaning, not when one is added. */
const FORMAT_VERSION = 1

function versioned(fields: object): string {
  return visibleJson({ formatVersion: FORMAT_VERSION, generator: `Thicket ${version}`, ...fields })
}

function provenance({ fileName, sha256, reading, summary }: Source, settings: object): object {
  return {
    input: fileName,
    inputSha256: sha256,
    reading,
    settings,
    verifyWith: verifyCommand(fileName),
    graph: summary,
  }
}

function explained(run: Run, { vertices }: GraphSummary): Run & { howProved: string } {
  return { ...run, howProved: describeProof(run, vertices) }
}

export function jsonReport(input: ReportInput): string {
  const { summary, settings, outcome } = input
  return versioned({
    ...provenance(input, settings),
    ...explained(outcome.run, summary),
    timeline: outcome.timeline,
  })
}

export interface SweepResult {
  /** Ascending in k. */
  runs: Run[]
  drops: DensityDrop[]
}

export function sweepResult(runs: Run[]): SweepResult {
  return { runs, drops: densityDrops(runs.map(sweepPoint)) }
}

export function sweepJson(input: SweepInput): string {
  const { summary, settings, runs, sizes = runs.map(({ k }) => k) } = input
  return versioned({
    ...provenance(input, { ...settings, k: sizes }),
    ...sweepResult(runs.map((run) => explained(run, summary))),
  })
}

/** The best subgraph and the least bound of all the models. */
export interface ComparisonResult extends Run {
  /** From the tightest to the loosest. One that proved nothing before the end is left out. */
  models: ModelResult[]
}

export function comparisonResult({ run, models }: Outcome): ComparisonResult {
  return { ...run, models }
}

export function comparisonJson(input: ComparisonInput): string {
  return versioned({
    ...provenance(input, { ...input.settings, relaxation: undefined }),
    ...comparisonResult(input.outcome),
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
