import { app, dialog, type BrowserWindow } from 'electron'
import { existsSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import { InputError } from '../graph/input-error'
import type { ExportFormat } from '../preload/contract'

/** The system's file dialogs. Each starts in the folder where the last one ended. */
export class Dialogs {
  private folder?: string

  constructor(private readonly window: BrowserWindow) {}

  /** There is no filter: the format is told from the content, and graph files have any ending. */
  async chooseGraph(): Promise<string | undefined> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      title: 'Open a graph',
      defaultPath: this.folder,
      properties: ['openFile'],
    })
    if (canceled) return undefined
    this.folder = dirname(filePaths[0])
    return filePaths[0]
  }

  async chooseDestination(name: string, format: ExportFormat): Promise<string | undefined> {
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      title: `Export the ${format.kind}`,
      defaultPath: join(this.folder ?? app.getPath('documents'), name),
      filters: [{ name: format.name, extensions: [...format.endings] }],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    })
    if (canceled) return undefined
    this.folder = dirname(filePath)
    if (extname(filePath)) return filePath

    // Linux dialogs add no ending, so they have not asked about replacing the file that has one.
    const completed = `${filePath}.${format.endings[0]}`
    if (existsSync(completed)) {
      throw new InputError(`${completed} already exists. To replace it, give its full name.`)
    }
    return completed
  }
}
