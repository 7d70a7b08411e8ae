// The application folder that electron-builder makes, where all code comes out of an asar archive.
import { listPackage } from '@electron/asar'
import { execFile } from 'node:child_process'
import { readFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { ROOT } from '../../scripts/lib/commands.js'
import { WindowDriver } from '../../scripts/lib/window-driver.js'
import { importedPackages, noticedPackages } from '../support/notices.js'
import { samplePath, useScratch, verdict } from './support.js'

const PACKAGING_MS = 300_000

describe.runIf(process.platform === 'linux' && process.arch === 'x64')('the packaged app', () => {
  const scratch = useScratch()
  const folder = scratch.path(join('dist', 'linux-unpacked'))
  let app

  beforeAll(async () => {
    const script = join(ROOT, 'scripts', 'package.js')
    const output = `-c.directories.output=${scratch.path('dist')}`
    await promisify(execFile)(process.execPath, [script, '--dir', output])
    const file = scratch.write('friends.txt', readFileSync(samplePath('karate-club.txt')))
    app = await WindowDriver.launch({ executable: join(folder, 'thicket-desktop'), args: [file] })
  }, PACKAGING_MS)
  afterAll(() => app?.close())

  test('runs from its archive, with nothing of the runtime’s own launcher', async () => {
    const archive = join(folder, 'resources', 'app.asar')
    expect(await app.app.evaluate(({ app }) => app.getAppPath())).toBe(archive)
    expect(readdirSync(join(folder, 'resources'))).not.toContain('app')
  })

  test('carries the licence notices of all that it holds', () => {
    const resources = join(folder, 'resources')
    const noticed = (part) =>
      noticedPackages(readFileSync(join(resources, 'licenses', part, 'licenses.md'), 'utf8'))
    const whole = listPackage(join(resources, 'app.asar')).flatMap(
      (path) => /node_modules\/((@[^/]+\/)?[^/]+)\/package\.json$/.exec(path)?.[1] ?? [],
    )
    expect(whole).toContain('saxes')
    expect(noticed('main')).toEqual(expect.arrayContaining(whole))

    // `vue` only passes on what its parts export.
    const inPage = ['src/renderer', 'src/drawing']
      .flatMap((room) => importedPackages(room))
      .map((name) => (name === 'vue' ? '@vue/runtime-dom' : name))
    expect(inPage).toContain('d3-force')
    expect(noticed('renderer')).toEqual(
      expect.arrayContaining([...inPage, 'd3-quadtree', 'd3-timer']),
    )
    expect(readdirSync(folder)).toEqual(
      expect.arrayContaining(['LICENSE.electron.txt', 'LICENSES.chromium.html']),
    )
  })

  test('opens the file that it is given and a sample, solves, and writes a report', async () => {
    await app.opened('friends.txt')
    await app.openSample('Les Misérables')
    await app.solve({ k: 11, relaxation: 'dnn' })
    expect(await verdict(app)).toContain('These 11 vertices hold a total weight of 299.')
    await app.export('A report', 'HTML', scratch.path('report.html'))
    expect(readFileSync(scratch.path('report.html'), 'utf8')).toContain('Valjean')
    expect(app.problems).toEqual([])
  })
})
