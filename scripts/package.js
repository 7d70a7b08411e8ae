// `npm run package [-- ARGUMENTS]`: builds, then runs electron-builder with the arguments.
import { dirname, join } from 'node:path'
import { ROOT, handOver } from './lib/commands.js'
import { installedElectron } from './lib/electron.js'
import { FALLBACK_EXECUTABLE, FALLBACK_VERSION } from './lib/fallback-runtime.js'
import { prepareProject } from './lib/project.js'

const BUILDER = join(ROOT, 'node_modules', 'electron-builder', 'cli.js')
/** These name a system or a processor, for which electron-builder must fetch its own Electron. */
const NAMES_PLATFORM = /^(-[molw]+$|--(mac|win|linux|x64|ia32|arm|universal))/

prepareProject()
const given = process.argv.slice(2)
const onFallback =
  installedElectron() === FALLBACK_EXECUTABLE && !given.some((word) => NAMES_PLATFORM.test(word))
const runtime = onFallback
  ? [`-c.electronDist=${dirname(FALLBACK_EXECUTABLE)}`, `-c.electronVersion=${FALLBACK_VERSION}`]
  : []
handOver(process.execPath, [BUILDER, '--publish=never', ...runtime, ...given], { cwd: ROOT })
