import { app, dialog, type BrowserWindow, type FileFilter } from 'electron'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { InputError } from '../../graph/input-error'
import type { FileFormat } from '../../system/file-format'
import { READABLE_FORMATS } from '../../read/format-table'
import { PROJECT_FORMAT } from '../../project/project-file'
import { plainName, withEnding, withForcedEnding } from '../file-names'
import type { SettingsFile } from '../saving/settings-file'

export interface Destination {
  title: string
  /** The suggested name, without its ending. */
  stem: string
  format: FileFormat
  /** Whether no other ending can pick another format. */
  onlyFormat?: boolean
}

const filterOf = ({ name, endings }: FileFormat): FileFilter => ({ name, extensions: [...endings] })

const ANY_FILE: FileFilter = { name: 'All files', extensions: ['*'] }

/** All files come first: the format is told from the content, and graph files have any ending. */
const GRAPH_FILTERS: FileFilter[] = [
  ANY_FILE,
  ...Object.values(READABLE_FORMATS).map(({ label, endings }) =>
    filterOf({ name: label, endings }),
  ),
  { name: 'Any of these, gzipped or zipped', extensions: ['gz', 'zip'] },
]

const UNSAVED_CHOICES = { save: 'Save', discard: 'Don’t Save', cancel: 'Cancel' }
export type UnsavedChoice = keyof typeof UNSAVED_CHOICES

/** The system's dialogs. Each file dialog starts in the folder where the last one ended. */
export class Dialogs {
  constructor(
    private readonly window: BrowserWindow,
    private readonly folder: SettingsFile<string | undefined>,
  ) {}

  chooseGraph(title = 'Open a graph'): Promise<string | undefined> {
    return this.chooseSource(title, GRAPH_FILTERS)
  }

  chooseGraphOrProject(): Promise<string | undefined> {
    const filters = GRAPH_FILTERS.toSpliced(1, 0, filterOf(PROJECT_FORMAT))
    return this.chooseSource('Open a graph or a project', filters)
  }

  chooseProject(): Promise<string | undefined> {
    return this.chooseSource('Open a project', [filterOf(PROJECT_FORMAT), ANY_FILE])
  }

  chooseCertificate(): Promise<string | undefined> {
    const certificates = { name: 'Certificates', extensions: ['json'] }
    return this.chooseSource('Verify a certificate', [certificates, ANY_FILE])
  }

  async chooseDestination(destination: Destination): Promise<string | undefined> {
    const { title, stem, format, onlyFormat } = destination
    const [ending] = format.endings
    const folder = this.folder.value ?? app.getPath('documents')
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      title,
      defaultPath: join(folder, `${plainName(stem)}.${ending}`),
      filters: [filterOf(format)],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    })
    if (canceled) return undefined
    this.folder.value = dirname(filePath)
    const completed = (onlyFormat ? withForcedEnding : withEnding)(filePath, ending)
    // The dialog has asked only about replacing the file that it named.
    if (completed !== filePath && existsSync(completed)) {
      throw new InputError(`${completed} already exists. To replace it, give its full name.`)
    }
    return completed
  }

  async askAboutUnsaved(name: string, hasLiveRuns: boolean): Promise<UnsavedChoice> {
    const choices = Object.keys(UNSAVED_CHOICES) as UnsavedChoice[]
    const live = hasLiveRuns ? ' Runs that are under way stop at their best result so far.' : ''
    const { response } = await dialog.showMessageBox(this.window, {
      type: 'question',
      title: app.name,
      message: `Save your work on ${name}?`,
      detail: `Runs and pins that you don’t save are lost.${live}`,
      buttons: Object.values(UNSAVED_CHOICES),
      defaultId: choices.indexOf('save'),
      cancelId: choices.indexOf('cancel'),
      noLink: true,
    })
    return choices[response]
  }

  async showFailure(message: string, detail: string): Promise<void> {
    await dialog.showMessageBox(this.window, { type: 'error', title: app.name, message, detail })
  }

  private async chooseSource(title: string, filters: FileFilter[]): Promise<string | undefined> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      title,
      // macOS shows no title.
      message: title,
      defaultPath: this.folder.value,
      filters,
      properties: ['openFile'],
    })
    if (canceled) return undefined
    this.folder.value = dirname(filePaths[0])
    return filePaths[0]
  }
}
