import { jsonReport } from './json-report'
import type { ReportInput } from './report-input'
import { reportWriter } from './report-writer'
import { runsCsv } from './runs-csv'

export const {
  formats: REPORT_FORMATS,
  checkPath: checkReportPath,
  write: writeReport,
} = reportWriter<ReportInput>([
  {
    name: 'HTML report',
    endings: ['html', 'htm'],
    // Loaded on demand, with its layout library, to keep start-up short.
    render: async (input) => (await import('./html/bound-report')).boundReport(input),
  },
  { name: 'JSON report', endings: ['json'], render: jsonReport },
  { name: 'CSV table', endings: ['csv'], render: (input) => runsCsv(input, [input.outcome.run]) },
])
