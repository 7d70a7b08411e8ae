import { app, Menu, type MenuItemConstructorOptions as Item } from 'electron'
import { OUTPUTS } from '../../output/outputs'
import {
  IMAGE_FORMATS,
  type Abilities,
  type Catalogue,
  type Command,
  type ExportKind,
} from '../../preload/contract'

export interface MenuState {
  catalogue: Catalogue
  abilities: Abilities
  hasGraph: boolean
}

export interface MenuActions {
  chooseFile(): void
  chooseFileToReview(): void
  chooseProject(): void
  openSample(index: number): void
  openRecentFile(index: number): void
  clearRecentFiles(): void
  closeGraph(): void
  command(command: Command): void
}

/** Makes an item that sends the page a command. */
type CommandItem = (label: string, keys: string | null, sent: Command, enabled?: boolean) => Item

const SEPARATOR: Item = { type: 'separator' }
const IS_MAC = process.platform === 'darwin'

/** A single ampersand would mark the access key. */
const literal = (label: string): string => label.replaceAll('&', '&&')

const item = (label: string, keys: string | null, click: () => void, enabled = true): Item => ({
  label,
  accelerator: keys ?? undefined,
  enabled,
  click: () => click(),
})

function openingItems({ catalogue }: MenuState, actions: MenuActions): Item[] {
  const recentFiles = catalogue.recentFiles.map(({ name }, index) =>
    item(literal(name), null, () => actions.openRecentFile(index)),
  )
  const samples = catalogue.samples.map(({ title }, index) =>
    item(title, null, () => actions.openSample(index)),
  )
  return [
    item('Open…', 'CmdOrCtrl+O', actions.chooseFile),
    item('Open with Preview…', 'CmdOrCtrl+Shift+O', actions.chooseFileToReview),
    item('Open Project…', null, actions.chooseProject),
    {
      label: 'Open Recent',
      enabled: recentFiles.length > 0,
      submenu: [...recentFiles, SEPARATOR, item('Clear List', null, actions.clearRecentFiles)],
    },
    { label: 'Open Sample', submenu: samples },
  ]
}

function exportItems({ catalogue, abilities }: MenuState, command: CommandItem): Item[] {
  const exportsOf = (wanted: ExportKind): Item[] =>
    catalogue.exportFormats.flatMap(({ kind, name }, format) =>
      kind === wanted
        ? [command(`${name}…`, null, { name: 'export', format }, abilities.exports.includes(kind))]
        : [],
    )
  const images = IMAGE_FORMATS.map((format) =>
    command(`${format.toUpperCase()}…`, null, { name: 'exportImage', format }, !!abilities.image),
  )
  const { certificate, ...others } = OUTPUTS
  return [
    ...Object.entries(others).map(([kind, { menuLabel }]) => ({
      label: `Export ${menuLabel}`,
      submenu: exportsOf(kind as ExportKind),
    })),
    { label: 'Export Image', submenu: images },
    { label: 'Export the Paper’s Rerun', submenu: exportsOf('paper') },
    SEPARATOR,
    { ...exportsOf('certificate')[0], label: `Export ${certificate.menuLabel}…` },
    command('Verify a Certificate…', null, { name: 'verify' }),
  ]
}

export function installMenu(state: MenuState, actions: MenuActions): void {
  const { abilities, hasGraph } = state
  const command: CommandItem = (label, keys, sent, enabled) =>
    item(label, keys, () => actions.command(sent), enabled)
  const file: Item[] = [
    ...openingItems(state, actions),
    SEPARATOR,
    command('Save Project', 'CmdOrCtrl+S', { name: 'save' }, hasGraph),
    command('Save Project As…', 'CmdOrCtrl+Shift+S', { name: 'saveAs' }, hasGraph),
    item('Close', 'CmdOrCtrl+W', actions.closeGraph, hasGraph),
    SEPARATOR,
    ...exportItems(state, command),
  ]
  const edit: Item[] = [
    // The page decides whether these go to a text field or to the pins and runs.
    command('Undo', 'CmdOrCtrl+Z', { name: 'undo' }),
    command('Redo', process.platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z', {
      name: 'redo',
    }),
    SEPARATOR,
    { role: 'cut' },
    { role: 'copy' },
    { role: 'paste' },
    { role: 'selectAll' },
    SEPARATOR,
    command('Find a Vertex…', 'CmdOrCtrl+F', { name: 'find' }, hasGraph),
  ]
  const view: Item[] = [
    command('Network', 'CmdOrCtrl+1', { name: 'show', tab: 'network' }),
    command('Matrix', 'CmdOrCtrl+2', { name: 'show', tab: 'matrix' }),
    command('Structure', 'CmdOrCtrl+3', { name: 'show', tab: 'structure' }),
    command('Comparison', 'CmdOrCtrl+4', { name: 'show', tab: 'comparison' }),
    command('Sweep', 'CmdOrCtrl+5', { name: 'showSweep' }),
    command('Overlap', 'CmdOrCtrl+6', { name: 'showOverlap' }),
    SEPARATOR,
    { role: 'zoomIn' },
    { role: 'zoomOut' },
    { role: 'resetZoom' },
    SEPARATOR,
    { role: 'togglefullscreen' },
  ]
  const run: Item[] = [
    command('Solve', 'CmdOrCtrl+Enter', { name: 'solve' }, abilities.solve),
    command('Sweep a Range of k', 'CmdOrCtrl+K', { name: 'sweep' }, abilities.solve),
    command('Prove Optimal', 'CmdOrCtrl+Shift+P', { name: 'prove' }, !!abilities.prove),
    command('Find the Next Group', 'CmdOrCtrl+G', { name: 'nextGroup' }, !!abilities.nextGroup),
    command('Compare Relaxations', 'CmdOrCtrl+Shift+Enter', { name: 'compare' }, abilities.solve),
    command('Stop', 'CmdOrCtrl+.', { name: 'stop' }, abilities.stop),
    SEPARATOR,
    command('The Paper, Rerun', null, { name: 'paper' }),
  ]
  const help = [command('Thicket Help', 'F1', { name: 'help' })]
  // macOS has these in the menu that bears the app's name.
  if (!IS_MAC) {
    file.push(SEPARATOR, { role: 'quit', accelerator: 'Ctrl+Q' })
    help.push(item('About Thicket', null, () => app.showAboutPanel()))
  }
  const template: Item[] = [
    { label: '&File', submenu: file },
    { label: '&Edit', submenu: edit },
    { label: '&View', submenu: view },
    { label: '&Run', submenu: run },
    { label: '&Help', role: 'help', submenu: help },
  ]
  if (IS_MAC) template.splice(-1, 0, { role: 'windowMenu' })
  if (IS_MAC) template.unshift({ role: 'appMenu' })
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
