import { app } from 'electron'
import { basename, dirname } from 'node:path'
import { Engine } from '../engine/engine'
import { InputError } from '../graph/input-error'
import type { Abilities, Catalogue, Emit } from '../preload/contract'
import { hasProjectEnding } from '../project/project-file'
import { CertificateCheck } from './work/certificate-check'
import { Dialogs } from './window/dialogs'
import { EXPORT_FORMATS, Exporter } from './exporting/exporter'
import { serveRequests, type Handlers } from './window/ipc'
import { ProjectSaver } from './saving/project-saver'
import { installMenu } from './window/menu'
import { PaperRerun } from './work/paper-rerun'
import { UserSettings } from './saving/user-settings'
import { Recovery } from './saving/recovery'
import { SAMPLES, sampleAt } from './samples'
import { sessionHandlers } from './work/session-handlers'
import { createWindow, emitterTo } from './window/window'
import { Workspace } from './work/workspace'

function entry<Item>(list: readonly Item[], index: number): Item {
  if (index >= list.length) throw new InputError('That entry is no longer in the list.')
  return list[index]
}

/** Joins the window, the menu and the dialogs to the engine. */
export class Application {
  private readonly engine: Engine
  private readonly settings = new UserSettings(app.getPath('userData'))
  private readonly window = createWindow(this.settings.placement)
  private readonly emit: Emit = emitterTo(this.window)
  private readonly dialogs = new Dialogs(this.window, this.settings.folder)
  private readonly recovery = new Recovery(this.settings.recoveryFolder, this.emit)
  private readonly saver = new ProjectSaver(this.emit, this.dialogs, this.recovery.folder, (path) =>
    this.noteFile(path),
  )
  private readonly workspace: Workspace
  private readonly exporter: Exporter
  private readonly paper: PaperRerun
  private readonly check: CertificateCheck
  private abilities: Abilities = { solve: false, stop: false, exports: [] }

  constructor(workerFile: URL) {
    const { emit, dialogs, window } = this
    const engine = (this.engine = new Engine(workerFile))
    this.workspace = new Workspace(engine, emit, this.saver, this.recovery, (path) =>
      this.noteFile(path),
    )
    this.exporter = new Exporter(engine, dialogs)
    this.paper = new PaperRerun(engine, emit)
    this.check = new CertificateCheck(engine, emit, dialogs)
    serveRequests(window.webContents, this.handlers(), (path) => this.open(path))
    this.updateMenu()
    // Quitting comes this way too. It goes on once the last window is gone.
    window.on('close', (event) => {
      event.preventDefault()
      void this.workspace.close().then((closed) => closed && window.destroy())
    })
  }

  open(path?: string): void {
    if (path) void this.workspace.open(path)
  }

  /** The system has asked for the app, perhaps with a file. */
  comeForward(path?: string): void {
    if (this.window.isDestroyed()) return
    if (this.window.isMinimized()) this.window.restore()
    this.window.focus()
    this.open(path)
  }

  /** Stops loading and solving, but lets files that are being written finish. Open work stays in its journal. */
  async close(): Promise<void> {
    this.paper.stop()
    this.check.abandon()
    await this.workspace.stopEverything()
    await Promise.all([this.exporter.settled(), this.saver.settled()])
    await this.settings.saved()
    await this.engine.close()
  }

  /** What the page and the menu can both ask for. */
  private readonly opening = {
    chooseFile: async () => this.open(await this.dialogs.chooseGraphOrProject()),
    chooseProject: async () => this.open(await this.dialogs.chooseProject()),
    chooseFileToReview: async () => {
      const path = await this.dialogs.chooseGraph()
      if (path) void this.workspace.open(path, { preview: true })
    },
    openSample: (index: number) => this.open(entry(SAMPLES, index).path),
    openRecentFile: (index: number) => this.open(entry(this.settings.recentFiles.value, index)),
    closeGraph: async () => void (await this.workspace.close()),
  }

  private handlers(): Handlers {
    const { workspace, saver, recovery, exporter, paper, check, settings } = this
    return {
      ...this.opening,
      ...sessionHandlers((graphId) => workspace.sessionOf(graphId)),
      connect: () => {
        this.emit('preferences', settings.preferences.value)
        this.publishCatalogue()
        for (const part of [workspace, recovery, paper, check]) part.announce()
      },
      setAbilities: (abilities) => {
        this.abilities = abilities
        this.updateMenu()
      },
      setPreferences: (preferences) => void (settings.preferences.value = preferences),
      saveProject: () => saver.save(),
      saveProjectAs: () => saver.save({ anew: true }),
      recover: () => workspace.recover(),
      discardRecovery: () => recovery.discard(),
      reviewReading: (which) => workspace.reviewAgain(which),
      previewReading: (reading) => workspace.preview(reading),
      openPreviewed: (reading) => workspace.openPreviewed(reading),
      abandonLoad: () => workspace.abandonLoad(),
      exportRun: (run, format) =>
        exporter.exportRun(workspace.sessionOf(run.graphId), run, entry(EXPORT_FORMATS, format)),
      saveImage: (name, image) => exporter.saveImage(name, image),
      rerunPaper: () => void paper.start(),
      stopPaper: () => paper.stop(),
      exportPaper: (format) => exporter.exportPaper(paper.results, entry(EXPORT_FORMATS, format)),
      verifyCertificate: () => check.begin(workspace.paths?.source),
      verifyAgainstAnother: () => check.againstAnotherGraph(),
      abandonCheck: () => check.abandon(),
    }
  }

  /** After a file was opened or saved, or the graph closed. */
  private noteFile(path?: string): void {
    if (path !== undefined && !sampleAt(path)) {
      this.settings.addRecentFile(path)
      app.addRecentDocument(path)
    }
    this.publishCatalogue()
  }

  private catalogue(): Catalogue {
    return {
      samples: SAMPLES.map(({ sample }) => sample),
      recentFiles: this.settings.recentFiles.value.map((path) => ({
        name: basename(path),
        folder: dirname(path),
        isProject: hasProjectEnding(path),
      })),
      exportFormats: EXPORT_FORMATS,
    }
  }

  private publishCatalogue(): void {
    this.emit('catalogue', this.catalogue())
    this.updateMenu()
  }

  private updateMenu(): void {
    const hasGraph = this.workspace.paths !== undefined
    installMenu(
      { catalogue: this.catalogue(), abilities: this.abilities, hasGraph },
      {
        ...this.opening,
        clearRecentFiles: () => {
          this.settings.recentFiles.value = []
          app.clearRecentDocuments()
          this.publishCatalogue()
        },
        command: (command) => this.emit('command', command),
      },
    )
  }
}
