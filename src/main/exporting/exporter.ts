import { basename } from 'node:path'
import type { Engine } from '../../engine/engine'
import { InputError } from '../../graph/input-error'
import { OUTPUTS, type Output } from '../../output/outputs'
import type { ExportFormat, ExportKind, Image, RunId } from '../../preload/contract'
import { PAPER_REPORT } from '../../report/reports'
import type { PaperResults } from '../../solver/paper/results'
import { writeFileAtomically } from '../../system/atomic-file'
import { formatFor, type FileFormat } from '../../system/file-format'
import { stemOf } from '../file-names'
import type { Destination, Dialogs } from '../window/dialogs'
import type { GraphSession } from '../work/graph-session'
import { printToPdf } from './pdf'

const PDF: FileFormat = { name: 'PDF report', endings: ['pdf'] }

/** The PDF is the HTML report printed, and is listed after it. */
const formatsOf = ({ formats, html }: Output): readonly FileFormat[] =>
  html ? formats.toSpliced(1, 0, PDF) : formats

export const EXPORT_FORMATS: ExportFormat[] = [
  ...Object.entries(OUTPUTS).flatMap(([kind, output]) =>
    formatsOf(output).map((format) => ({
      ...format,
      kind: kind as ExportKind,
      title: output.title,
    })),
  ),
  ...PAPER_REPORT.formats.map((format) => ({
    ...format,
    kind: 'paper' as const,
    title: 'All results',
  })),
]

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

  /** The ending of the chosen path picks the format. */
  exportRun(session: GraphSession, id: RunId, format: ExportFormat): Promise<string | null> {
    if (format.kind === 'paper') throw new InputError('A run has no such export.')
    const output = OUTPUTS[format.kind]
    const { subject, coversAll, html, write } = output
    const { loaded, source, runs } = session
    const outcome = runs.outcome(id.number, id.k)
    const answered = { engine: this.engine, loaded, source, ...runs.run(id.number), outcome }
    const stem = `${stemOf(source.fileName)}${coversAll ? '' : `-k${outcome.run.k}`}-${format.kind}`
    return this.save({ title: `Export ${subject}`, stem, format }, async (path) => {
      if (!html || formatFor(formatsOf(output), path, subject) !== PDF) return write(answered, path)
      await writeFileAtomically(path, await printToPdf(await html(answered)))
    })
  }

  exportPaper(results: PaperResults, format: ExportFormat): Promise<string | null> {
    return this.save({ title: 'Export the paper’s rerun', stem: 'paper-rerun', format }, (path) =>
      PAPER_REPORT.write(results, path),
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
}
