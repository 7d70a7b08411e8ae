// `npm run get-electron`: installs the official Electron. With `--impatient`, a server that does
// not answer at once is given up, since there is another runtime to start.
import { join } from 'node:path'
import { fail, notice, step } from './lib/commands.js'
import { downloadElectron } from './lib/electron-download.js'
import { ELECTRON_PACKAGE } from './lib/electron.js'
import { prepareDependencies } from './lib/project.js'
import { proxyVariables } from './lib/proxy.js'

const IMPATIENT_MS = 4000
/** A terminal has one line that is rewritten. A log gets a line for each step. */
const STEP_MB = process.stderr.isTTY ? 1 : 10

let stepsShown = -1
function showProgress({ transferred, total }) {
  const megabytes = (bytes) => Math.round(bytes / 1e6)
  const steps = transferred === total ? Infinity : Math.floor(megabytes(transferred) / STEP_MB)
  if (steps === stepsShown) return
  if (process.stderr.isTTY && stepsShown >= 0) process.stderr.moveCursor(0, -1)
  stepsShown = steps
  notice(`${megabytes(transferred)}${total ? ` of ${megabytes(total)}` : ''} MB`)
}

/** `fetch` says only "fetch failed", and keeps the reason as the cause. */
const reason = (error) => (error.cause ? reason(error.cause) : error.message || error.code)

prepareDependencies()
Object.assign(process.env, proxyVariables())
notice('downloading Electron…')
await downloadElectron(ELECTRON_PACKAGE, {
  onProgress: showProgress,
  firstByteMs: process.argv.includes('--impatient') ? IMPATIENT_MS : undefined,
}).catch((error) => fail(`Electron could not be downloaded: ${reason(error)}`))
step(process.execPath, [join(ELECTRON_PACKAGE, 'install.js')], {
  env: { ...process.env, ELECTRON_GET_USE_PROXY: '1' },
})
