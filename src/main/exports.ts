import type { Engine } from '../engine/engine'
import { SUBGRAPH_FORMATS } from '../graph/write/write-subgraph'
import type { ExportFormat, ExportKind } from '../preload/contract'
import {
  REPORT_FORMATS,
  REPORT_MEMBER_LIMIT,
  REPORT_PICTURE_LIMIT,
  writeReport,
} from '../report/write-report'
import type { FinishedRun, GraphSession } from './graph-session'

export const EXPORT_FORMATS: ExportFormat[] = [
  ...SUBGRAPH_FORMATS.map(({ name, endings }) => ({ kind: 'subgraph' as const, name, endings })),
  ...REPORT_FORMATS.map(({ name, endings }) => ({ kind: 'report' as const, name, endings })),
]

/** "friends.txt.gz" gives "friends-k10-report.html". */
export function suggestedName(fileName: string, k: number, format: ExportFormat): string {
  const stem = fileName.replace(/(?<=.)(\.\w+)?(\.gz|\.zip)?$/i, '')
  return `${stem}-k${k}-${format.kind}.${format.endings[0]}`
}

/** The ending of `path` picks the format. */
export async function writeExport(
  engine: Engine,
  { loaded, description }: GraphSession,
  { settings, outcome }: FinishedRun,
  kind: ExportKind,
  path: string,
): Promise<void> {
  if (kind === 'subgraph') return engine.writeSubgraph(loaded, outcome.members, path)
  const [picture, members] = await Promise.all([
    engine.subgraphPicture(loaded, outcome.members, REPORT_PICTURE_LIMIT),
    engine.describeMembers(loaded, outcome.members, REPORT_MEMBER_LIMIT),
  ])
  const { fileName, reading, summary } = description
  await writeReport({ fileName, reading, summary, settings, outcome, picture, members }, path)
}
