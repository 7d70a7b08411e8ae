// Each kind of report, in each of its formats.
import type { PaperResults } from '../solver/paper/results'
import { writeFileAtomically } from '../system/atomic-file'
import { describeFormats, formatFor, type FileFormat } from '../system/file-format'
import { comparisonCsv } from './comparison-csv'
import { comparisonJson, jsonReport, paperJson, sweepJson } from './json-report'
import type { ComparisonInput, ReportInput, SweepInput } from './report-input'
import { runsCsv } from './runs-csv'

interface Renderers<Input> {
  /** Loads its code on demand, to keep start-up short. */
  html: (input: Input) => Promise<string>
  json: (input: Input) => string
  csv?: (input: Input) => string
}

export interface Report<Input> extends Pick<Renderers<Input>, 'html'> {
  formats: readonly FileFormat[]
  /** Throws an InputError if the ending is unknown. */
  checkPath: (path: string) => void
  /** In the format that the path's ending names. */
  write: (input: Input, path: string) => Promise<void>
}

function report<Input>({ html, json, csv }: Renderers<Input>): Report<Input> {
  const formats = [
    { name: 'HTML report', endings: ['html', 'htm'], render: html },
    { name: 'JSON report', endings: ['json'], render: json },
    ...(csv ? [{ name: 'CSV table', endings: ['csv'], render: csv }] : []),
  ]
  const formatOf = (path: string): (typeof formats)[number] =>
    formatFor(formats, path, 'the report')
  return {
    html,
    formats: describeFormats(formats),
    checkPath: formatOf,
    write: async (input, path) => writeFileAtomically(path, await formatOf(path).render(input)),
  }
}

export const BOUND_REPORT = report<ReportInput>({
  html: async (input) => (await import('./html/bound-report')).boundReport(input),
  json: jsonReport,
  csv: (input) => runsCsv(input, [input.outcome.run]),
})

export const SWEEP_REPORT = report<SweepInput>({
  html: async (input) => (await import('./html/sweep-report')).sweepReport(input),
  json: sweepJson,
  csv: (input) => runsCsv(input, input.runs),
})

export const COMPARISON_REPORT = report<ComparisonInput>({
  html: async (input) => (await import('./html/comparison-report')).comparisonReport(input),
  json: comparisonJson,
  csv: comparisonCsv,
})

export const PAPER_REPORT = report<PaperResults>({
  html: async (results) => (await import('./html/paper-report')).paperReport(results),
  json: paperJson,
})
