import { Menu, type MenuItemConstructorOptions as Item } from 'electron'
import type { Abilities, Catalogue, Command, OutputKind } from '../preload/contract'

export interface MenuActions {
  chooseFile(): void
  chooseFileToReview(): void
  openSample(index: number): void
  openRecentFile(index: number): void
  clearRecentFiles(): void
  command(command: Command): void
}

const SEPARATOR: Item = { type: 'separator' }
const IS_MAC = process.platform === 'darwin'

/** A single ampersand would mark the access key. */
const literal = (label: string): string => label.replaceAll('&', '&&')

function fileMenu(catalogue: Catalogue, abilities: Abilities, actions: MenuActions): Item {
  const exportsOf = (wanted: OutputKind): Item[] =>
    catalogue.exportFormats.flatMap(({ kind, name }, format) => {
      const click = (): void => actions.command({ name: 'export', format })
      return kind === wanted
        ? [{ label: `${name}…`, enabled: abilities.exports.includes(kind), click }]
        : []
    })
  const recentFiles = catalogue.recentFiles.map(({ name }, index) => ({
    label: literal(name),
    click: () => actions.openRecentFile(index),
  }))
  const samples = catalogue.samples.map(({ title }, index) => ({
    label: title,
    click: () => actions.openSample(index),
  }))
  const clear = { label: 'Clear List', click: () => actions.clearRecentFiles() }
  return {
    label: '&File',
    submenu: [
      { label: 'Open…', accelerator: 'CmdOrCtrl+O', click: () => actions.chooseFile() },
      {
        label: 'Open with Preview…',
        accelerator: 'CmdOrCtrl+Shift+O',
        click: () => actions.chooseFileToReview(),
      },
      {
        label: 'Open Recent',
        enabled: recentFiles.length > 0,
        submenu: [...recentFiles, SEPARATOR, clear],
      },
      { label: 'Open Sample', submenu: samples },
      SEPARATOR,
      { label: 'Export Subgraph', submenu: exportsOf('subgraph') },
      { label: 'Export Whole Graph', submenu: exportsOf('graph') },
      { label: 'Export Report', submenu: exportsOf('report') },
      { label: 'Export Comparison', submenu: exportsOf('comparison') },
      { label: 'Export the Paper’s Rerun', submenu: exportsOf('paper') },
      SEPARATOR,
      { ...exportsOf('certificate')[0], label: 'Export Certificate…' },
      { label: 'Verify a Certificate…', click: () => actions.command({ name: 'verify' }) },
      SEPARATOR,
      IS_MAC ? { role: 'close' } : { role: 'quit', accelerator: 'Ctrl+Q' },
    ],
  }
}

export function installMenu(
  catalogue: Catalogue,
  abilities: Abilities,
  actions: MenuActions,
): void {
  const item = (label: string, accelerator: string, command: Command, enabled = true): Item => ({
    label,
    accelerator,
    enabled,
    click: () => actions.command(command),
  })
  const template: Item[] = [
    fileMenu(catalogue, abilities, actions),
    { role: 'editMenu', label: '&Edit' },
    {
      label: '&View',
      submenu: [
        item('Network', 'CmdOrCtrl+1', { name: 'show', tab: 'network' }),
        item('Matrix', 'CmdOrCtrl+2', { name: 'show', tab: 'matrix' }),
        item('Structure', 'CmdOrCtrl+3', { name: 'show', tab: 'structure' }),
        item('Comparison', 'CmdOrCtrl+4', { name: 'show', tab: 'comparison' }),
        SEPARATOR,
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        { role: 'resetZoom' },
        SEPARATOR,
        { role: 'togglefullscreen' },
      ],
    },
    {
      label: '&Run',
      submenu: [
        item('Solve', 'CmdOrCtrl+Enter', { name: 'solve' }, abilities.solve),
        item('Compare Relaxations', 'CmdOrCtrl+Shift+Enter', { name: 'compare' }, abilities.solve),
        item('Stop', 'CmdOrCtrl+.', { name: 'stop' }, abilities.stop),
        SEPARATOR,
        { label: 'The Paper, Rerun', click: () => actions.command({ name: 'paper' }) },
      ],
    },
  ]
  if (IS_MAC) template.unshift({ role: 'appMenu' })
  Menu.setApplicationMenu(Menu.buildFromTemplate(template))
}
