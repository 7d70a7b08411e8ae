import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, fail, notice, npm } from './commands.js'

export const CLI = join(ROOT, 'out', 'main', 'cli.js')
export const TYPES = join(ROOT, 'out', 'types', 'library.d.ts')

/** When a file, or anything in a folder, last changed; 0 if it is missing. */
function lastChange(...parts) {
  const path = join(ROOT, ...parts)
  if (!existsSync(path)) return 0
  const stats = statSync(path)
  if (!stats.isDirectory()) return stats.mtimeMs
  return Math.max(stats.mtimeMs, ...readdirSync(path).map((name) => lastChange(...parts, name)))
}

function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number)
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22) return
  fail(`building needs Node 20.19, 22.12 or later; this is ${process.versions.node}.`)
}

function installPackages() {
  notice('installing packages…')
  // An npm that started us passes on its own options, such as --global.
  const here = ['--include=dev', '--no-global', '--no-dry-run', '--prefix', ROOT]
  npm(['ci', ...here, '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'])
}

/** Runs `script` if any source is newer than its `product`. */
function build(script, ...product) {
  const inputs = ['src', 'scripts', 'electron.vite.config.ts', 'package.json', 'package-lock.json']
  if (inputs.every((input) => lastChange(input) <= lastChange(...product))) return
  notice(`running ${script}…`)
  npm(['run', '--silent', '--no-global', '--prefix', ROOT, script])
}

// The renderer is built last, so its page marks a whole build.
const buildProgram = () => build('build', 'out', 'renderer', 'index.html')

/** Installs the packages if they are missing or out of date. */
export function prepareDependencies() {
  checkNode()
  if (lastChange('node_modules', '.package-lock.json') < lastChange('package-lock.json'))
    installPackages()
}

/** Installs the packages and builds, each only if it is missing or out of date. */
export function prepareProject() {
  prepareDependencies()
  buildProgram()
}

/** Builds all that the npm package holds. An install may be under way, so its packages are trusted. */
export function preparePackage() {
  checkNode()
  if (!existsSync(join(ROOT, 'node_modules', 'electron-vite'))) installPackages()
  buildProgram()
  build('build:types', 'out', 'types')
}
