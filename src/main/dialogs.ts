import { app, dialog, type BrowserWindow, type FileFilter } from 'electron'
import { existsSync } from 'node:fs'
import { dirname, extname, join } from 'node:path'
import { InputError } from '../graph/input-error'
import type { ExportFormat, OutputKind } from '../preload/contract'
import { READABLE_FORMATS } from '../preload/formats'

const EXPORTED: Record<OutputKind, string> = {
  subgraph: 'the subgraph',
  graph: 'the whole graph',
  report: 'a report',
  comparison: 'the comparison',
  sweep: 'the sweep',
  certificate: 'a certificate',
  paper: 'the paper’s rerun',
}

const ANY_FILE: FileFilter = { name: 'All files', extensions: ['*'] }

/** All files come first: the format is told from the content, and graph files have any ending. */
const GRAPH_FILTERS: FileFilter[] = [
  ANY_FILE,
  ...Object.values(READABLE_FORMATS).map(({ label, endings }) => ({
    name: label,
    extensions: endings,
  })),
  { name: 'Any of these, gzipped or zipped', extensions: ['gz', 'zip'] },
]

/**
 * Linux dialogs add no ending. And as the ending picks the format, a member list that the user calls
 * "group.csv" must become "group.members.csv".
 */
function withEnding(path: string, ending: string): string {
  const given = extname(path).toLowerCase()
  const isPartial = ending.endsWith(given) && !path.toLowerCase().endsWith(`.${ending}`)
  return isPartial ? `${path.slice(0, path.length - given.length)}.${ending}` : path
}

/** The system's file dialogs. Each starts in the folder where the last one ended. */
export class Dialogs {
  private folder?: string

  constructor(private readonly window: BrowserWindow) {}

  chooseGraph(title = 'Open a graph'): Promise<string | undefined> {
    return this.chooseSource(title, GRAPH_FILTERS)
  }

  chooseCertificate(): Promise<string | undefined> {
    const certificates = { name: 'Certificates', extensions: ['json'] }
    return this.chooseSource('Verify a certificate', [certificates, ANY_FILE])
  }

  async chooseDestination(name: string, format: ExportFormat): Promise<string | undefined> {
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      title: `Export ${EXPORTED[format.kind]}`,
      defaultPath: join(this.folder ?? app.getPath('documents'), name),
      filters: [{ name: format.name, extensions: [...format.endings] }],
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    })
    if (canceled) return undefined
    this.folder = dirname(filePath)
    const completed = withEnding(filePath, format.endings[0])
    // The dialog has asked only about replacing the file that it named.
    if (completed !== filePath && existsSync(completed)) {
      throw new InputError(`${completed} already exists. To replace it, give its full name.`)
    }
    return completed
  }

  private async chooseSource(title: string, filters: FileFilter[]): Promise<string | undefined> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      title,
      // macOS shows no title.
      message: title,
      defaultPath: this.folder,
      filters,
      properties: ['openFile'],
    })
    if (canceled) return undefined
    this.folder = dirname(filePaths[0])
    return filePaths[0]
  }
}
