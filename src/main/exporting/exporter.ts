import { basename } from 'node:path'
import type { Engine } from '../../engine/engine'
import { InputError } from '../../graph/input-error'
import { writeFileAtomically } from '../../system/atomic-file'
import { formatFor } from '../../system/file-format'
import type { ExportFormat, Image, OutputKind, RunId } from '../../preload/contract'
import { subgraphParts } from '../../report/subgraph-parts'
import { writeComparison } from '../../report/write-comparison'
import { writePaperReport } from '../../report/write-paper-report'
import { writeReport } from '../../report/write-report'
import { writeSweep } from '../../report/write-sweep'
import type { PaperResults } from '../../solver/paper/results'
import type { Destination, Dialogs } from '../window/dialogs'
import { EXPORTS, PDF } from './export-formats'
import { stemOf } from '../file-names'
import type { GraphSession } from '../work/graph-session'
import { printToPdf } from './pdf'

const destinationOf = (stem: string, format: ExportFormat): Destination => ({
  title: `Export ${EXPORTS[format.kind].subject}`,
  stem,
  format,
})

const isPdf = (kind: OutputKind, path: string): boolean =>
  formatFor(EXPORTS[kind].formats, path, EXPORTS[kind].subject) === PDF

const writePdf = async (html: string, path: string): Promise<void> =>
  writeFileAtomically(path, await printToPdf(html))

/** Asks where to, and writes. Each export gives the file's name, or null if the user cancelled. */
export class Exporter {
  private readonly writes = new Set<Promise<void>>()

  constructor(
    private readonly engine: Engine,
    private readonly dialogs: Dialogs,
  ) {}

  async settled(): Promise<void> {
    await Promise.allSettled(this.writes)
  }

  exportRun(session: GraphSession, id: RunId, format: ExportFormat): Promise<string | null> {
    const { k } = session.runs.outcome(id.number, id.k).run
    const size = format.kind === 'sweep' ? '' : `-k${k}`
    const stem = `${stemOf(session.source.fileName)}${size}-${format.kind}`
    return this.save(destinationOf(stem, format), (path) =>
      this.writeRun(session, id, format.kind, path),
    )
  }

  exportPaper(results: PaperResults, format: ExportFormat): Promise<string | null> {
    return this.save(destinationOf('paper-rerun', format), (path) =>
      writePaperReport(results, path),
    )
  }

  saveImage(stem: string, image: Image): Promise<string | null> {
    const format = { name: `${image.format.toUpperCase()} image`, endings: [image.format] }
    return this.save({ title: 'Export the image', stem, format, onlyFormat: true }, (path) =>
      writeFileAtomically(path, image.format === 'png' ? image.bytes : image.text),
    )
  }

  private async save(
    destination: Destination,
    writeTo: (path: string) => Promise<void>,
  ): Promise<string | null> {
    const path = await this.dialogs.chooseDestination(destination)
    if (!path) return null
    const write = writeTo(path)
    this.writes.add(write)
    await write.finally(() => this.writes.delete(write))
    return basename(path)
  }

  /** The ending of `path` picks the format. */
  private async writeRun(
    { loaded, source, runs }: GraphSession,
    id: RunId,
    kind: OutputKind,
    path: string,
  ): Promise<void> {
    const { engine } = this
    const run = runs.run(id.number)
    const outcome = runs.outcome(id.number, id.k)
    const settings = { ...runs.fullSettings(run), k: outcome.run.k }
    const problem = { ...source, summary: loaded.summary, settings }
    switch (kind) {
      case 'subgraph':
        return engine.writeSubgraph(loaded, outcome.members, path)
      case 'graph':
        return engine.writeWholeGraph(loaded, outcome.members, path)
      case 'certificate':
        return engine.writeCertificate(loaded, source.reading, outcome, path)
      case 'comparison': {
        const input = { ...problem, comparison: { outcome, models: run.models ?? outcome.models } }
        if (!isPdf(kind, path)) return writeComparison(input, path)
        const { comparisonReport } = await import('../../report/html/comparison-report')
        return writePdf(comparisonReport(input), path)
      }
      case 'report': {
        const parts = await subgraphParts(engine, loaded, outcome.members)
        const input = { ...problem, outcome, ...parts }
        if (!isPdf(kind, path)) return writeReport(input, path)
        const { boundReport } = await import('../../report/html/bound-report')
        return writePdf(boundReport(input), path)
      }
      case 'sweep': {
        const input = { ...problem, runs: run.outcomes.map((each) => each.run), sizes: run.ks }
        if (!isPdf(kind, path)) return writeSweep(input, path)
        const { sweepReport } = await import('../../report/html/sweep-report')
        return writePdf(sweepReport(input), path)
      }
      default:
        throw new InputError('A run has no such export.')
    }
  }
}
