import { comparisonCsv } from './comparison-csv'
import { comparisonJson } from './json-report'
import type { ComparisonInput } from './report-input'
import { reportWriter } from './report-writer'

export const {
  formats: COMPARISON_FORMATS,
  checkPath: checkComparisonPath,
  write: writeComparison,
} = reportWriter<ComparisonInput>([
  {
    name: 'HTML report',
    endings: ['html', 'htm'],
    render: async (input) => (await import('./html/comparison-report')).comparisonReport(input),
  },
  { name: 'JSON report', endings: ['json'], render: comparisonJson },
  { name: 'CSV table', endings: ['csv'], render: comparisonCsv },
])
