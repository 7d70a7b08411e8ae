import { existsSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, fail, notice, npm } from './commands.js'

export const CLI = join(ROOT, 'out', 'main', 'cli.js')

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

/** Installs the packages and builds, each only if it is missing or out of date. */
export function prepareProject() {
  checkNode()
  if (lastChange('node_modules', '.package-lock.json') < lastChange('package-lock.json')) {
    notice('installing packages…')
    npm(['ci', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'])
  }
  const inputs = ['src', 'electron.vite.config.ts', 'package.json', 'package-lock.json']
  // The renderer is built last, so its page marks a whole build.
  const built = lastChange('out', 'renderer', 'index.html')
  if (inputs.some((input) => lastChange(input) > built)) {
    notice('building…')
    npm(['run', '--silent', 'build'])
  }
}
