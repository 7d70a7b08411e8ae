// `npm run package [-- ARGUMENTS]`: builds, then runs electron-builder with the arguments.
import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { FALLBACK_MARK, FALLBACK_REFUSAL } from './lib/check-runtime.js'
import { ROOT, fail, handOver } from './lib/commands.js'
import { installedElectron } from './lib/electron.js'
import { FALLBACK_EXECUTABLE, FALLBACK_VERSION } from './lib/fallback-runtime.js'
import { prepareProject } from './lib/project.js'
import { proxyVariables } from './lib/proxy.js'

const BUILDER = join(ROOT, 'node_modules', 'electron-builder', 'cli.js')
/** These name a system or a processor, for which electron-builder must fetch its own Electron. */
const NAMES_PLATFORM = /^(-[molw]+$|--(mac|win|linux|x64|ia32|arm|universal))/

// A folder that is packed already passes none of electron-builder's hooks.
const options = { prepackaged: { type: 'string' }, pd: { type: 'string' } }
const { prepackaged, pd, dir } = parseArgs({ options, strict: false }).values
const packed = prepackaged ?? pd
if (packed && existsSync(resolve(ROOT, String(packed), FALLBACK_MARK))) fail(FALLBACK_REFUSAL)

prepareProject()
const given = process.argv.slice(2)
const onFallback =
  dir &&
  installedElectron() === FALLBACK_EXECUTABLE &&
  !given.some((word) => NAMES_PLATFORM.test(word))
const runtime = onFallback
  ? [`-c.electronDist=${dirname(FALLBACK_EXECUTABLE)}`, `-c.electronVersion=${FALLBACK_VERSION}`]
  : []
handOver(process.execPath, [BUILDER, '--publish=never', ...runtime, ...given], {
  cwd: ROOT,
  env: { ...process.env, ...proxyVariables() },
})
