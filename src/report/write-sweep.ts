import { sweepJson } from './json-report'
import type { SweepInput } from './report-input'
import { reportWriter } from './report-writer'
import { runsCsv } from './runs-csv'

export const {
  formats: SWEEP_FORMATS,
  checkPath: checkSweepPath,
  write: writeSweep,
} = reportWriter<SweepInput>([
  {
    name: 'HTML report',
    endings: ['html', 'htm'],
    render: async (input) => (await import('./html/sweep-report')).sweepReport(input),
  },
  { name: 'JSON report', endings: ['json'], render: sweepJson },
  { name: 'CSV table', endings: ['csv'], render: (input) => runsCsv(input, input.runs) },
])
