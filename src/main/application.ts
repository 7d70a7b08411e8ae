import { app } from 'electron'
import { basename, dirname, join } from 'node:path'
import { Engine } from '../engine/engine'
import { InputError } from '../graph/input-error'
import type { Abilities, Catalogue, ExportFormat, RunId } from '../preload/contract'
import { writePaperReport } from '../report/write-paper-report'
import { CertificateCheck } from './certificate-check'
import { Dialogs } from './dialogs'
import { EXPORT_FORMATS, suggestedName, writeExport } from './exports'
import { serveRequests, type Handlers } from './ipc'
import { installMenu } from './menu'
import { PaperRerun } from './paper-rerun'
import { RecentFiles } from './recent-files'
import { SAMPLES, sampleAt } from './samples'
import { createWindow, emitterTo } from './window'
import { Workspace } from './workspace'

function entry<Item>(list: readonly Item[], index: number): Item {
  if (index >= list.length) throw new InputError('That entry is no longer in the list.')
  return list[index]
}

/** Joins the window, the menu and the dialogs to the engine. */
export class Application {
  private readonly engine: Engine
  private readonly window = createWindow()
  private readonly emit = emitterTo(this.window)
  private readonly dialogs = new Dialogs(this.window)
  private readonly recentFiles = new RecentFiles(join(app.getPath('userData'), 'recent-files.json'))
  private readonly workspace: Workspace
  private readonly paper: PaperRerun
  private readonly check: CertificateCheck
  private readonly writes = new Set<Promise<void>>()
  private abilities: Abilities = { solve: false, stop: false, exports: [] }

  constructor(workerFile: URL) {
    this.engine = new Engine(workerFile)
    this.workspace = new Workspace(this.engine, this.emit, (path) => {
      if (!sampleAt(path)) this.recentFiles.add(path)
      this.publishCatalogue()
    })
    this.paper = new PaperRerun(this.engine, this.emit)
    this.check = new CertificateCheck(this.engine, this.emit, this.dialogs)
    serveRequests(this.window.webContents, this.handlers())
    this.updateMenu()
  }

  open(path: string): void {
    void this.workspace.open(path)
  }

  /** Stops loading and solving, but lets files that are being written finish. */
  async close(): Promise<void> {
    this.workspace.stopEverything()
    this.paper.stop()
    this.check.abandon()
    await Promise.allSettled([...this.writes, this.recentFiles.saved])
    await this.engine.close()
  }

  private handlers(): Handlers {
    const { workspace, paper, check } = this
    return {
      connect: () => {
        this.publishCatalogue()
        workspace.announce()
        paper.announce()
        check.announce()
      },
      setAbilities: (abilities) => {
        this.abilities = abilities
        this.updateMenu()
      },
      chooseFile: () => this.chooseFile(),
      chooseFileToReview: () => this.chooseFileToReview(),
      openSample: (index) => this.openSample(index),
      openRecentFile: (index) => this.openRecentFile(index),
      openDroppedPath: (path) => this.open(path),
      reviewReading: (which) => workspace.reviewAgain(which),
      previewReading: (reading) => workspace.preview(reading),
      openPreviewed: (reading) => workspace.openPreviewed(reading),
      abandonLoad: () => workspace.abandonLoad(),
      startRun: (graphId, kind, settings) => workspace.sessionOf(graphId).startRun(kind, settings),
      stop: ({ graphId, number }) => workspace.sessionOf(graphId).stopRun(number),
      picture: ({ graphId, run }) => workspace.sessionOf(graphId).picture(run),
      expandPicture: ({ graphId, run }, shown, hub) =>
        workspace.sessionOf(graphId).expandPicture(run, shown, hub),
      structure: ({ graphId, run }) => workspace.sessionOf(graphId).describeStructure(run),
      members: async ({ graphId, number }) =>
        (await workspace.sessionOf(graphId).describeMembers(number)).map((row) => ({
          id: -1,
          member: true,
          ...row,
        })),
      exportRun: (run, format) => this.exportRun(run, entry(EXPORT_FORMATS, format)),
      rerunPaper: () => void paper.start(),
      stopPaper: () => paper.stop(),
      exportPaper: (format) => this.exportPaper(entry(EXPORT_FORMATS, format)),
      verifyCertificate: () => check.begin(workspace.path),
      verifyAgainstAnother: () => check.againstAnotherGraph(),
      abandonCheck: () => check.abandon(),
    }
  }

  private async chooseFile(): Promise<void> {
    const path = await this.dialogs.chooseGraph()
    if (path) this.open(path)
  }

  private async chooseFileToReview(): Promise<void> {
    const path = await this.dialogs.chooseGraph()
    if (path) this.workspace.review(path)
  }

  private openSample(index: number): void {
    this.open(entry(SAMPLES, index).path)
  }

  private openRecentFile(index: number): void {
    this.open(entry(this.recentFiles.paths, index))
  }

  private exportRun({ graphId, number }: RunId, format: ExportFormat): Promise<string | null> {
    const session = this.workspace.sessionOf(graphId)
    const run = session.finishedRun(number)
    const name = suggestedName(session.description.fileName, run.settings.k, format)
    return this.save(name, format, (path) =>
      writeExport(this.engine, session, run, format.kind, path),
    )
  }

  private exportPaper(format: ExportFormat): Promise<string | null> {
    const { results } = this.paper
    const name = `paper-rerun.${format.endings[0]}`
    return this.save(name, format, (path) => writePaperReport(results, path))
  }

  /** Asks where to, and gives the name of the file written. */
  private async save(
    suggestion: string,
    format: ExportFormat,
    writeTo: (path: string) => Promise<void>,
  ): Promise<string | null> {
    const path = await this.dialogs.chooseDestination(suggestion, format)
    if (!path) return null
    const write = writeTo(path)
    this.writes.add(write)
    await write.finally(() => this.writes.delete(write))
    return basename(path)
  }

  private catalogue(): Catalogue {
    return {
      samples: SAMPLES.map(({ sample }) => sample),
      recentFiles: this.recentFiles.paths.map((path) => ({
        name: basename(path),
        folder: dirname(path),
        isProject: false,
      })),
      exportFormats: EXPORT_FORMATS,
    }
  }

  private publishCatalogue(): void {
    this.emit('catalogue', this.catalogue())
    this.updateMenu()
  }

  private updateMenu(): void {
    installMenu(this.catalogue(), this.abilities, {
      chooseFile: () => void this.chooseFile(),
      chooseFileToReview: () => void this.chooseFileToReview(),
      openSample: (index) => this.openSample(index),
      openRecentFile: (index) => this.openRecentFile(index),
      clearRecentFiles: () => {
        this.recentFiles.clear()
        this.publishCatalogue()
      },
      command: (command) => this.emit('command', command),
    })
  }
}
