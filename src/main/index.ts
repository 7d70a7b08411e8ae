import { app } from 'electron'
import { resolve } from 'node:path'
import { Application } from './application'
import { isolateSession, prepareIsolation } from './isolation'

/** Chromium's switches may stand anywhere. Unpackaged, the first word is the app's own folder. */
function fileArgument(): string | undefined {
  const words = process.argv.slice(1).filter((argument) => !argument.startsWith('-'))
  return words[process.defaultApp ? 1 : 0]
}

function start(): void {
  isolateSession()
  const application = new Application(new URL('./worker.js', import.meta.url))
  const file = fileArgument()
  if (file) application.open(resolve(file))

  app.on('window-all-closed', () => app.quit())
  app.once('will-quit', (event) => {
    event.preventDefault()
    void application.close().finally(() => app.exit())
  })
}

prepareIsolation()
// Electron becomes ready only after this module has run, so a top-level await would never end.
void app.whenReady().then(start)
