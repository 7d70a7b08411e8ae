// What can be checked of the installers without the systems that they are for.
import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config.js'
import { spawnSync } from 'node:child_process'
import { mkdirSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import checkRuntime, { FALLBACK_REFUSAL } from '../../scripts/lib/check-runtime.js'
import { ROOT } from '../../scripts/lib/commands.js'
import { newFolder } from '../graph/files'

const config = await getConfig(ROOT, null, null)
const fileTypes = (system) => [
  ...config.fileAssociations,
  ...(config[system].fileAssociations ?? []),
]

test('electron-builder accepts the configuration', async () => {
  await expect(validateConfiguration(config, { isEnabled: false })).resolves.toBeUndefined()
})

test('on no system does the app claim a file type but its own', () => {
  const extensions = (types) => types.map(({ ext }) => ext)
  expect(extensions(fileTypes('win'))).toEqual(['thicket'])
  expect(extensions(fileTypes('linux'))).toEqual(['thicket'])
  expect(extensions(fileTypes('mac').filter(({ rank }) => rank !== 'Alternate'))).toEqual([
    'thicket',
  ])
})

test('the macOS app is signed ad hoc, without the library validation that would then stop it', () => {
  expect(config.mac).toMatchObject({ identity: '-', hardenedRuntime: false })
})

describe('the runtime', () => {
  function extract(launcher, ...targets) {
    const appOutDir = newFolder()
    mkdirSync(join(appOutDir, 'resources', launcher), { recursive: true })
    checkRuntime({ appOutDir, targets: targets.map((name) => ({ name })) })
    return appOutDir
  }

  test('goes unmarked into an installer if it is the official one', () => {
    expect(readdirSync(extract('default_app.asar', 'AppImage'))).toEqual(['resources'])
  })

  test.for(['AppImage', 'tar.gz'])('goes into no %s if it is the fallback', (target) => {
    expect(() => extract('app', 'dir', target)).toThrow(FALLBACK_REFUSAL)
  })

  test('nor does a folder that was made with the fallback', () => {
    const args = [join(ROOT, 'scripts', 'package.js'), '--prepackaged', extract('app'), '--help']
    expect(spawnSync(process.execPath, args, { encoding: 'utf8' })).toMatchObject({
      status: 1,
      stderr: `thicket: ${FALLBACK_REFUSAL}\n`,
    })
  })
})
