// Electron's own installer shows nothing for 30 s and takes no options. So its archive is fetched
// here first, by the same library into the same cache, where the installer then finds it.
import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { join } from 'node:path'

/** A download is given up after this long without a byte, however long it takes in all. */
export const STALL_MS = 60_000

/** As the installer chooses it: under Rosetta, that of the real processor. */
function architecture() {
  const named = process.env.ELECTRON_INSTALL_ARCH || process.env.npm_config_arch
  if (named || process.platform !== 'darwin') return named || process.arch
  const { stdout } = spawnSync('sysctl', ['-in', 'sysctl.proc_translated'], { encoding: 'utf8' })
  return stdout?.trim() === '1' ? 'arm64' : process.arch
}

/**
 * Gives the path of the archive for the `electron` package in `folder`, with its checksum verified.
 * @param {string} folder
 * @param {object} options
 * @param {(progress: { transferred: number, total: number | null }) => void} options.onProgress
 * @param {number} [options.firstByteMs]
 * @returns {Promise<string>}
 */
export async function downloadElectron(folder, { onProgress, firstByteMs = STALL_MS }) {
  const require = createRequire(join(folder, 'install.js'))
  const { downloadArtifact, initializeProxy } = require('@electron/get')
  const { env } = process
  if (env.https_proxy || env.http_proxy) initializeProxy()
  const remoteChecksums =
    env.electron_use_remote_checksums || env.npm_config_electron_use_remote_checksums

  const stalled = new AbortController()
  let timer
  function allow(ms) {
    clearTimeout(timer)
    timer = setTimeout(() => stalled.abort(new Error(`nothing came for ${ms / 1000} s`)), ms)
  }
  allow(firstByteMs)
  try {
    return await downloadArtifact({
      artifactName: 'electron',
      version: require('./package.json').version,
      arch: architecture(),
      checksums: remoteChecksums ? undefined : require('./checksums.json'),
      cacheRoot: env.electron_config_cache,
      downloadOptions: {
        quiet: true,
        signal: stalled.signal,
        getProgressCallback(progress) {
          allow(STALL_MS)
          onProgress(progress)
        },
      },
    })
  } finally {
    clearTimeout(timer)
  }
}
