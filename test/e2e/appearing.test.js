import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { test } from 'vitest'
import manifest from '../../package.json'
import { ROOT } from '../../scripts/lib/commands.js'
import { installedElectron } from '../../scripts/lib/electron.js'
import { eventually, useScratch, useWindow } from './support.js'

/** Starts the app as on Wayland, where a hidden window may never be told that it is painted. */
const WITHOUT_FIRST_PAINT = `
  import { app } from 'electron'
  app.setAppPath(${JSON.stringify(ROOT)})
  app.on('browser-window-created', (_event, window) => {
    const emit = window.emit.bind(window)
    window.emit = (name, ...rest) => name !== 'ready-to-show' && emit(name, ...rest)
  })
  await import(${JSON.stringify(pathToFileURL(join(ROOT, manifest.main)))})`

const scratch = useScratch()
scratch.write('package.json', JSON.stringify({ ...manifest, main: 'main.js' }))
const folder = dirname(scratch.write('main.js', WITHOUT_FIRST_PAINT))
let driver
useWindow((started) => (driver = started), { executable: installedElectron(), args: [folder] })

test('the window appears even if "ready-to-show" never comes', async () => {
  const window = await driver.app.browserWindow(driver.page)
  await eventually(() => window.evaluate((it) => it.isVisible())).toBe(true)
})
