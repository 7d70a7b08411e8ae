// Keeps the fallback runtime, which is old and another project's build, out of what is handed on.
import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** Marks an application folder that was made with the fallback runtime. */
export const FALLBACK_MARK = 'NOT-FOR-DISTRIBUTION.txt'
export const FALLBACK_REFUSAL =
  'The fallback Electron is only for trying the app, and goes into no installer or archive.'

/** electron-builder's `afterExtract` hook. */
export default function checkRuntime({ appOutDir, targets }) {
  const resources = join(appOutDir, 'resources')
  // The official runtime has its launcher in an archive.
  const isFallback = existsSync(join(resources, 'app'))
  // A runtime that was not downloaded brings its launcher along, which the app must not hold.
  for (const name of ['app', 'app-update.yml', 'default_app.asar']) {
    rmSync(join(resources, name), { recursive: true, force: true })
  }
  if (!isFallback) return
  writeFileSync(join(appOutDir, FALLBACK_MARK), `${FALLBACK_REFUSAL}\n`)
  if (targets.some(({ name }) => name !== 'dir')) throw new Error(FALLBACK_REFUSAL)
}
