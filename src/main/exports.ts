import type { Engine } from '../engine/engine'
import { SUBGRAPH_FORMATS } from '../graph/write/write-subgraph'
import { WHOLE_GRAPH_FORMATS } from '../graph/write/write-whole-graph'
import { EXPORT_KINDS, type ExportFormat, type OutputKind } from '../preload/contract'
import { COMPARISON_FORMATS, writeComparison } from '../report/write-comparison'
import { PAPER_REPORT_FORMATS } from '../report/write-paper-report'
import {
  REPORT_FORMATS,
  REPORT_MEMBER_LIMIT,
  REPORT_PICTURE_LIMIT,
  writeReport,
} from '../report/write-report'
import type { FinishedRun, GraphSession } from './graph-session'

const FORMATS_BY_KIND: Record<OutputKind, readonly Omit<ExportFormat, 'kind'>[]> = {
  subgraph: SUBGRAPH_FORMATS,
  graph: WHOLE_GRAPH_FORMATS,
  report: REPORT_FORMATS,
  comparison: COMPARISON_FORMATS,
  sweep: [],
  certificate: [{ name: 'Certificate', endings: ['json'] }],
  paper: PAPER_REPORT_FORMATS,
}

export const EXPORT_FORMATS: ExportFormat[] = EXPORT_KINDS.flatMap((kind) =>
  FORMATS_BY_KIND[kind].map(({ name, endings }) => ({ kind, name, endings })),
)

/** "friends.txt.gz" gives "friends-k10-report.html". */
export function suggestedName(fileName: string, k: number, format: ExportFormat): string {
  const stem = fileName.replace(/(?<=.)(\.\w+)?(\.gz|\.zip)?$/i, '')
  return `${stem}-k${k}-${format.kind}.${format.endings[0]}`
}

/** The ending of `path` picks the format. */
export async function writeExport(
  engine: Engine,
  { loaded, description }: GraphSession,
  { settings, outcome, models }: FinishedRun,
  kind: OutputKind,
  path: string,
): Promise<void> {
  const { fileName, reading, summary } = description
  const input = { fileName, reading, summary, settings }
  if (kind === 'subgraph') return engine.writeSubgraph(loaded, outcome.members, path)
  if (kind === 'graph') return engine.writeWholeGraph(loaded, outcome.members, path)
  if (kind === 'certificate') return engine.writeCertificate(loaded, reading, outcome, path)
  if (kind === 'comparison') {
    return writeComparison({ ...input, comparison: { outcome, models } }, path)
  }
  const [picture, members] = await Promise.all([
    engine.subgraphPicture(loaded, outcome.members, REPORT_PICTURE_LIMIT),
    engine.describeMembers(loaded, outcome.members, REPORT_MEMBER_LIMIT),
  ])
  await writeReport({ ...input, outcome, picture, members }, path)
}
