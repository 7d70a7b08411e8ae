// electron-builder's `afterExtract` hook.
import { rmSync } from 'node:fs'
import { join } from 'node:path'

/** A runtime that was not downloaded brings its launcher along, which the app must not hold. */
export default function stripRuntime({ appOutDir }) {
  for (const name of ['app', 'app-update.yml', 'default_app.asar']) {
    rmSync(join(appOutDir, 'resources', name), { recursive: true, force: true })
  }
}
