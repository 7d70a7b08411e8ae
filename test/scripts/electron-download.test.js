// The set-up scripts in a checkout of their own, against a mirror and a proxy on loopback.
import { zipSync } from 'fflate'
import { execFile } from 'node:child_process'
import { createHash } from 'node:crypto'
import { EventEmitter, once } from 'node:events'
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { connect } from 'node:net'
import { dirname, join } from 'node:path'
import { promisify } from 'node:util'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { ROOT } from '../../scripts/lib/commands.js'
import { STALL_MS, downloadElectron } from '../../scripts/lib/electron-download.js'
import { proxyVariables } from '../../scripts/lib/proxy.js'
import { newFolder } from '../graph/files'

const ARCHIVE = zipSync(
  { electron: Buffer.alloc(2e6), version: Buffer.from('45.0.0') },
  { level: 0 },
)
const HOUR_MS = 3_600_000
/** The machine's own settings would lead away from loopback. */
const SETTINGS = Object.keys(process.env).filter((name) => /proxy$|electron_/i.test(name))

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, content)
}

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}/`
}

/** Serves its `archive`, or fails while it has none. */
async function newMirror(archive) {
  const mirror = { archive, requests: 0 }
  const server = createServer((_request, response) => {
    mirror.requests++
    response.statusCode = mirror.archive ? 200 : 503
    response.end(mirror.archive)
  })
  return Object.assign(mirror, { url: await listen(server) })
}

/** Has Electron's real installer, with the checksum of `ARCHIVE`, and a fallback in its cache. */
function newCheckout() {
  const root = newFolder()
  const electron = join(root, 'node_modules', 'electron')
  const fallback = join(root, 'cache', 'thicket', 'electron-33', 'electron')
  const name = `electron-v45.0.0-${process.platform}-${process.arch}.zip`
  const checksum = createHash('sha256').update(ARCHIVE).digest('hex')
  cpSync(join(ROOT, 'scripts'), join(root, 'scripts'), { recursive: true })
  write(join(root, 'package.json'), readFileSync(join(ROOT, 'package.json')))
  write(join(electron, 'install.js'), readFileSync(join(ROOT, 'node_modules/electron/install.js')))
  write(join(electron, 'package.json'), '{"version": "45.0.0"}')
  write(join(electron, 'checksums.json'), JSON.stringify({ [name]: checksum }))
  write(fallback, '')
  for (const scope of ['@electron', '@electron-internal']) {
    symlinkSync(join(ROOT, 'node_modules', scope), join(root, 'node_modules', scope), 'junction')
  }

  const run = (command, args, variables) => {
    const env = { ...process.env, XDG_CACHE_HOME: join(root, 'cache') }
    for (const name of SETTINGS) env[name] = undefined
    return promisify(execFile)(command, args, { cwd: root, env: { ...env, ...variables } })
  }
  const prepare = (variables, now = 0) => {
    const script = `import { prepareElectron } from './scripts/lib/electron.js'
      process.stdout.write(await prepareElectron())`
    // A clock that stands still, so that a busy machine cannot make the mirror seem silent.
    const clock = `Date.now = () => ${now}; setTimeout = () => setInterval(() => {}, 1e9).unref()`
    const NODE_OPTIONS = `--import=data:text/javascript,${encodeURIComponent(clock)}`
    return run(process.execPath, ['--input-type=module', '-e', script], {
      ...variables,
      NODE_OPTIONS,
    })
  }
  return { root, electron, official: join(electron, 'dist', 'electron'), fallback, run, prepare }
}

describe.runIf(process.platform === 'linux')('with the fallback runtime in the cache', () => {
  test('the official one is tried once an hour, by one process, until it comes', async () => {
    const { prepare, fallback, official } = newCheckout()
    const mirror = await newMirror()
    const env = { ELECTRON_MIRROR: mirror.url }

    const together = await Promise.all([prepare(env), prepare(env)])
    expect(together.map(({ stdout }) => stdout)).toEqual([fallback, fallback])
    expect(together.map(({ stderr }) => stderr).join()).toMatch(/could not be downloaded: .*503/)
    expect(mirror.requests).toBe(1)

    mirror.archive = ARCHIVE
    const { stdout, stderr } = await prepare(env, HOUR_MS)
    expect(stdout).toBe(official)
    expect(stderr).toContain('thicket: 0 of 2 MB\nthicket: 2 of 2 MB\n')
    expect(await prepare(env, 2 * HOUR_MS)).toEqual({ stdout: official, stderr: '' })
    expect(mirror.requests).toBe(2)
  })

  test('a wrong archive is refused, and another mirror is tried at once', async () => {
    const { prepare, fallback, official } = newCheckout()
    const [wrong, right] = [await newMirror(ARCHIVE.slice(1)), await newMirror(ARCHIVE)]
    expect(await prepare({ ELECTRON_MIRROR: wrong.url })).toEqual({
      stdout: fallback,
      stderr: expect.stringContaining('checksum'),
    })
    expect((await prepare({ ELECTRON_MIRROR: right.url })).stdout).toBe(official)
  })

  test.for(['HTTP_PROXY', '.npmrc'])('the proxy in %s is used', async (place) => {
    const { root, run, official } = newCheckout()
    const mirror = await newMirror(ARCHIVE)
    const tunnels = []
    const proxy = await listen(
      createServer().on('connect', ({ url }, client) => {
        tunnels.push(url)
        client.write('HTTP/1.1 200 OK\r\n\r\n')
        const upstream = connect(new URL(mirror.url).port, '127.0.0.1')
        client.on('error', () => upstream.destroy())
        upstream.on('error', () => client.destroy())
        client.pipe(upstream).pipe(client)
      }),
    )
    const inFile = place === '.npmrc'
    write(join(root, '.npmrc'), `update-notifier=false\n${inFile ? `proxy=${proxy}` : ''}`)
    await run('npm', ['run', 'get-electron'], {
      ELECTRON_MIRROR: mirror.url,
      ...(inFile ? {} : { [place]: proxy }),
    })
    expect(tunnels).toEqual([new URL(mirror.url).host])
    expect(existsSync(official)).toBe(true)
  })
})

test.for([
  [{ HTTPS_PROXY: 'http://a:1', npm_config_https_proxy: 'http://b:2' }, 'http://a:1'],
  [{ npm_config_https_proxy: 'http://b:2', npm_config_proxy: 'http://c:3' }, 'http://b:2'],
  [{ npm_config_proxy: 'http://c:3' }, 'http://c:3'],
  [{ https_proxy: 'a:1' }, 'http://a:1'],
  [{ npm_config_proxy: 'false' }, undefined],
])('the proxy for HTTPS under %j is %s', ([env, proxy]) => {
  const { https_proxy, HTTPS_PROXY } = proxyVariables(env)
  expect([https_proxy, HTTPS_PROXY]).toEqual([proxy, proxy])
})

describe('on a pretended clock', () => {
  afterEach(() => {
    vi.useRealTimers()
    vi.unstubAllEnvs()
  })

  /** `send` resolves once the bytes have arrived. */
  async function startDownload(options) {
    const { root, electron } = newCheckout()
    const server = createServer()
    for (const name of SETTINGS) vi.stubEnv(name, undefined)
    vi.stubEnv('ELECTRON_MIRROR', await listen(server))
    vi.stubEnv('electron_config_cache', join(root, 'cache'))
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const events = new EventEmitter()
    const done = downloadElectron(electron, { ...options, onProgress: () => events.emit('bytes') })
    const [, response] = await once(server, 'request')
    const send = (bytes) => Promise.all([once(events, 'bytes'), response.write(bytes)])
    return { done, send, response }
  }

  test('a download that advances may take any time', async () => {
    const { done, send, response } = await startDownload({ firstByteMs: 1000 })
    for (let at = 0; at < 60; at++) {
      await send(ARCHIVE.subarray(at, at + 1))
      vi.advanceTimersByTime(STALL_MS - 1)
    }
    response.end(ARCHIVE.subarray(60))
    expect(readFileSync(await done).equals(ARCHIVE)).toBe(true)
  })

  test('a download that stalls is given up', async () => {
    const { done, send } = await startDownload()
    await send(ARCHIVE.subarray(0, 1))
    vi.advanceTimersByTime(STALL_MS)
    await expect(done).rejects.toThrow('nothing came for 60 s')
  })

  test('a server that does not answer can be given up sooner', async () => {
    const { done } = await startDownload({ firstByteMs: 1000 })
    vi.advanceTimersByTime(1000)
    await expect(done).rejects.toThrow('nothing came for 1 s')
  })
})
