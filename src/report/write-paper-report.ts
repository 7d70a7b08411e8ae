import type { PaperResults } from '../solver/paper/results'
import { paperJson } from './json-report'
import { reportWriter } from './report-writer'

export const {
  formats: PAPER_REPORT_FORMATS,
  checkPath: checkPaperReportPath,
  write: writePaperReport,
} = reportWriter<PaperResults>([
  {
    name: 'HTML report',
    endings: ['html', 'htm'],
    render: async (results) => (await import('./html/paper-report')).paperReport(results),
  },
  { name: 'JSON report', endings: ['json'], render: paperJson },
])
