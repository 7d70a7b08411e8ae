import { spawnSync } from 'node:child_process'
import { fail, hasCommand, notice, step } from './commands.js'

/** Debian and Ubuntu packages that bring in all that Chromium links to. */
const CHROMIUM_PACKAGES = ['libgtk-3-0', 'libnss3', 'libgbm1', 'libasound2', 'fonts-dejavu-core']

function lacksLibraries(executable) {
  return /not found/.test(spawnSync('ldd', [executable], { encoding: 'utf8' }).stdout ?? '')
}

/** Newer releases renamed some libraries for their 64-bit time type. */
function currentName(name) {
  const { stdout } = spawnSync('apt-cache', ['show', `${name}t64`], { encoding: 'utf8' })
  return stdout ? `${name}t64` : name
}

/** As root, installs Debian packages. Otherwise ends with the line that does. */
function install(packages) {
  if (!hasCommand('apt-get')) {
    fail(`install your system's counterparts of these Debian packages: ${packages.join(' ')}`)
  }
  if (process.getuid() !== 0) {
    const names = packages.map(currentName).join(' ')
    fail(`system packages are missing. Run: sudo apt-get update && sudo apt-get install ${names}`)
  }
  notice(`installing ${packages.join(', ')}…`)
  const options = {
    env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' },
    stdio: ['ignore', 'ignore', 2],
  }
  step('apt-get', ['update', '-qq'], options)
  const names = packages.map(currentName)
  step('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...names], options)
}

export function hasDisplay() {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY)
}

/** Sees to the libraries that Electron needs on Linux, and to Xvfb where there is no display. */
export function prepareSystem(electron) {
  if (process.platform !== 'linux') return
  const lacksXvfb = !hasDisplay() && !(hasCommand('xvfb-run') && hasCommand('xauth'))
  const missing = [
    ...(lacksLibraries(electron) ? CHROMIUM_PACKAGES : []),
    ...(lacksXvfb ? ['xvfb', 'xauth'] : []),
  ]
  if (missing.length > 0) install(missing)
}
