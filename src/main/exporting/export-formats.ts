import type { FileFormat } from '../../system/file-format'
import { SUBGRAPH_FORMATS } from '../../write/write-subgraph'
import { WHOLE_GRAPH_FORMATS } from '../../write/write-whole-graph'
import { EXPORT_KINDS, type ExportFormat, type OutputKind } from '../../preload/contract'
import { COMPARISON_FORMATS } from '../../report/write-comparison'
import { PAPER_REPORT_FORMATS } from '../../report/write-paper-report'
import { REPORT_FORMATS } from '../../report/write-report'
import { SWEEP_FORMATS } from '../../report/write-sweep'

export const PDF: FileFormat = { name: 'PDF report', endings: ['pdf'] }

/** The PDF is the HTML report printed, and is listed after it. */
const withPdf = ([html, ...others]: readonly FileFormat[]): FileFormat[] => [html, PDF, ...others]

export const EXPORTS: Record<OutputKind, { subject: string; formats: readonly FileFormat[] }> = {
  subgraph: { subject: 'the subgraph', formats: SUBGRAPH_FORMATS },
  graph: { subject: 'the whole graph', formats: WHOLE_GRAPH_FORMATS },
  report: { subject: 'the report', formats: withPdf(REPORT_FORMATS) },
  comparison: { subject: 'the comparison', formats: withPdf(COMPARISON_FORMATS) },
  sweep: { subject: 'the sweep', formats: withPdf(SWEEP_FORMATS) },
  certificate: {
    subject: 'the certificate',
    formats: [{ name: 'Certificate', endings: ['json'] }],
  },
  paper: { subject: 'the paper’s rerun', formats: PAPER_REPORT_FORMATS },
}

export const EXPORT_FORMATS: ExportFormat[] = EXPORT_KINDS.flatMap((kind) =>
  EXPORTS[kind].formats.map(({ name, endings }) => ({ kind, name, endings })),
)
