import { app } from 'electron'
import { basename, dirname, join } from 'node:path'
import { Engine } from '../engine/engine'
import type { LoadedGraph } from '../graph/graph'
import { InputError } from '../graph/input-error'
import type { Abilities, Catalogue, RunId } from '../preload/contract'
import { Dialogs } from './dialogs'
import { EXPORT_FORMATS, suggestedName, writeExport } from './exports'
import { serveRequests, type Handlers } from './ipc'
import { installMenu } from './menu'
import { RecentFiles } from './recent-files'
import { SAMPLES, sampleAt } from './samples'
import { createWindow, emitterTo } from './window'
import { Workspace } from './workspace'

/** The most vertices in a picture, and the most rows in the list of members. */
const PICTURE_LIMIT = 300
const MEMBER_LIMIT = 500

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
  private readonly writes = new Set<Promise<void>>()
  private abilities: Abilities = { solve: false, stop: false, export: false }

  constructor(workerFile: URL) {
    this.engine = new Engine(workerFile)
    this.workspace = new Workspace(this.engine, this.emit, (path) => {
      if (!sampleAt(path)) this.recentFiles.add(path)
      this.publishCatalogue()
    })
    serveRequests(this.window.webContents, this.handlers())
    this.updateMenu()
  }

  open(path: string): void {
    void this.workspace.open(path)
  }

  /** Stops loading and solving, but lets files that are being written finish. */
  async close(): Promise<void> {
    this.workspace.stopEverything()
    await Promise.allSettled([...this.writes, this.recentFiles.saved])
    await this.engine.close()
  }

  private handlers(): Handlers {
    const { engine, workspace } = this
    const subgraphOf = ({ graphId, number }: RunId): [LoadedGraph, Int32Array] => {
      const session = workspace.sessionOf(graphId)
      return [session.loaded, session.finishedRun(number).outcome.members]
    }
    return {
      connect: () => {
        this.publishCatalogue()
        workspace.announce()
      },
      setAbilities: (abilities) => {
        this.abilities = abilities
        this.updateMenu()
      },
      chooseFile: () => this.chooseFile(),
      openSample: (index) => this.openSample(index),
      openRecentFile: (index) => this.openRecentFile(index),
      openDroppedPath: (path) => this.open(path),
      reread: (which, reading) => workspace.reread(which, reading),
      abandonLoad: () => workspace.abandonLoad(),
      solve: (graphId, settings) => workspace.sessionOf(graphId).startRun(settings),
      stop: ({ graphId, number }) => workspace.sessionOf(graphId).stopRun(number),
      overviewPicture: (graphId) =>
        engine.overviewPicture(workspace.sessionOf(graphId).loaded, PICTURE_LIMIT),
      subgraphPicture: (run) => engine.subgraphPicture(...subgraphOf(run), PICTURE_LIMIT),
      members: (run) => engine.describeMembers(...subgraphOf(run), MEMBER_LIMIT),
      exportRun: (run, format) => this.exportRun(run, format),
    }
  }

  private async chooseFile(): Promise<void> {
    const path = await this.dialogs.chooseGraph()
    if (path) this.open(path)
  }

  private openSample(index: number): void {
    this.open(entry(SAMPLES, index).path)
  }

  private openRecentFile(index: number): void {
    this.open(entry(this.recentFiles.paths, index))
  }

  private async exportRun({ graphId, number }: RunId, formatIndex: number): Promise<string | null> {
    const session = this.workspace.sessionOf(graphId)
    const run = session.finishedRun(number)
    const format = entry(EXPORT_FORMATS, formatIndex)
    const name = suggestedName(session.description.fileName, run.settings.k, format)
    const path = await this.dialogs.chooseDestination(name, format)
    if (!path) return null
    const write = writeExport(this.engine, session, run, format.kind, path)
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
