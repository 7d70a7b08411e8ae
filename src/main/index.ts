import { app } from 'electron'
import * as v from 'valibot'
import { Application } from './application'
import { fileArgument } from './file-argument'
import { isolateSession, prepareIsolation } from './window/isolation'

function start(): Application {
  isolateSession()
  const application = new Application(new URL('./worker.js', import.meta.url))
  app.on('window-all-closed', () => app.quit())
  let ending: Promise<void> | undefined
  const end = (): void => void (ending ??= application.close().finally(() => app.exit()))
  app.once('will-quit', (event) => {
    event.preventDefault()
    end()
  })
  // Electron's own handlers would ask a question that nobody may be there to answer, and die of a
  // signal that comes twice. These replace them only if they are set after the app is ready.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, end)
  return application
}

const path = fileArgument(process.argv.slice(1), !process.defaultApp)

// A second start hands its file to the first and ends. So one process owns the settings, and work
// that it finds in the recovery folder is that of a process which has died.
if (app.requestSingleInstanceLock({ path: path ?? '' })) {
  prepareIsolation()
  // Electron becomes ready only after this module has run, so a top-level await would never end.
  const started = app.whenReady().then(start)
  if (path) void started.then((application) => application.open(path))

  app.on('second-instance', (_event, _args, _folder, handed) => {
    const file = v.is(v.object({ path: v.string() }), handed) ? handed.path : undefined
    void started.then((application) => application.comeForward(file))
  })
  // macOS names its files in this way, even before the app is ready.
  app.on('open-file', (event, file) => {
    event.preventDefault()
    void started.then((application) => application.comeForward(file))
  })
} else app.quit()
