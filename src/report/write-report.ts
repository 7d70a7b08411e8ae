import { extname } from 'node:path'
import { InputError } from '../graph/input-error'
import { writeFileAtomically } from '../graph/write/atomic-file'
import { jsonReport } from './json-report'
import type { ReportInput } from './report-input'

export { REPORT_MEMBER_LIMIT, REPORT_PICTURE_LIMIT, type ReportInput } from './report-input'

interface ReportFormat {
  name: string
  /** Without the dot. */
  endings: readonly string[]
  render(input: ReportInput): string | Promise<string>
}

const FORMATS: readonly ReportFormat[] = [
  {
    name: 'HTML report',
    endings: ['html', 'htm'],
    // Loaded on demand, with its layout library, to keep start-up short.
    render: async (input) => (await import('./html/bound-report')).boundReport(input),
  },
  { name: 'JSON report', endings: ['json'], render: jsonReport },
]

export const REPORT_FORMATS: readonly Omit<ReportFormat, 'render'>[] = FORMATS.map(
  ({ name, endings }) => ({ name, endings }),
)

function formatOf(path: string): ReportFormat {
  const ending = extname(path).slice(1).toLowerCase()
  const format = FORMATS.find(({ endings }) => endings.includes(ending))
  if (format) return format
  const choices = FORMATS.map(({ endings }) => `.${endings[0]}`).join(' or ')
  throw new InputError(`Cannot write the report to ${path}: the name must end in ${choices}.`)
}

export function checkReportPath(path: string): void {
  formatOf(path)
}

/** Writes the bound report in the format that the path's ending names. */
export async function writeReport(input: ReportInput, path: string): Promise<void> {
  await writeFileAtomically(path, await formatOf(path).render(input))
}
