// `node scripts/screenshots.js`: retakes the pictures in docs/images from the real app.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ROOT, handOver } from './lib/commands.js'
import { prepareElectron } from './lib/electron.js'
import { prepareProject } from './lib/project.js'
import { hasDisplay, prepareSystem } from './lib/system-packages.js'

prepareProject()
prepareSystem(await prepareElectron())
if (!hasDisplay()) {
  const screen = ['--auto-servernum', '--server-args=-screen 0 2880x1920x24']
  handOver('xvfb-run', [...screen, process.execPath, process.argv[1]])
  // The copy under Xvfb takes the pictures, and this one ends with it.
  await new Promise(() => {})
}

// It needs the packages, which may only just have been installed.
const { WindowDriver } = await import('./lib/window-driver.js')
const app = await WindowDriver.launch({ args: ['--force-device-scale-factor=1.5'] })

async function take(name, theme) {
  await app.setTheme(theme)
  await app.page.mouse.move(0, 0)
  await app.screenshot(join(ROOT, 'docs', 'images', name))
}

/** Made-up flows between 16 stations, saved as a European spreadsheet would. */
function stationTable() {
  const station = (index) => `Station ${String.fromCharCode(65 + (index % 16))}`
  const rows = Array.from({ length: 40 }, (_, row) =>
    [
      row + 1,
      station(row),
      station(row * row + 3),
      20 + ((37 * row) % 90),
      `${2 + (row % 7)},5`,
    ].join(';'),
  )
  return ['id;from;to;trips;distance', ...rows].join('\r\n')
}

const scratch = mkdtempSync(join(tmpdir(), 'thicket-screenshots-'))

try {
  await app.resize(1360, 850)
  await app.openSample('Les Misérables')
  for (const k of [16, 12, 8]) await app.solve({ k })
  await take('window.png', 'light')

  await app.pin('Marius', 'Exclude')
  await app.pin('Javert', 'Must include')
  await app.solve({ k: 10 })
  await app.find('Javert')
  await take('pins.png', 'light')

  // By way of another graph, since the driver knows a new one by its title.
  await app.openSample('Karate club')
  await app.openSample('Les Misérables')
  await app.solve({ k: 10 })
  for (const k of [8, 6]) {
    await app.fill({ k })
    await app.nextGroup()
  }
  await take('groups.png', 'dark')

  await app.openSample('Hidden group')
  await app.sweep({ from: 10, to: 80, step: 5 })
  await take('sweep.png', 'light')
  await app.menu('View', 'Matrix')
  await app.page.getByRole('img', { name: 'matrix' }).waitFor()
  await take('matrix.png', 'dark')

  await app.openSample('P80')
  await app.solve({ relaxation: 'dnn' })
  await app.completed(() => app.button('Prove optimal').click())
  await app.menu('View', 'Network')
  await take('proof.png', 'light')
  await app.fill({ relaxation: 'auto' })

  writeFileSync(join(scratch, 'trips.csv'), stationTable())
  await app.openSample('Karate club')
  await app.answerDialogs(join(scratch, 'trips.csv'))
  await app.menu('File', 'Open with Preview…')
  await app.page.getByLabel('Weight', { exact: true }).selectOption({ label: 'trips' })
  await take('preview.png', 'light')
} finally {
  rmSync(scratch, { recursive: true })
  await app.close()
}
