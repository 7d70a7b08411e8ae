// The faults of Windows, injected: files that a scanner holds, and drives without `realpath`.
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import * as fs from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { writeFileAtomically } from '../../src/system/atomic-file'
import { checkOutputs } from '../../src/system/check-outputs'
import { SettingsFile } from '../../src/main/saving/settings-file'
import { Journal, readJournal } from '../../src/project/journal'
import { readProject, writeProject } from '../../src/project/project-file'
import { projectOf, RING } from '../project/support'
import { newFolder, save } from './files'

vi.mock('node:fs/promises', { spy: true })
vi.mock('node:timers/promises', () => ({ setTimeout: async () => {} }))
afterEach(() => vi.resetAllMocks())

const fault = (code) => Object.assign(new Error(code), { code, syscall: 'injected' })

function failTwice(operation, code) {
  operation.mockRejectedValueOnce(fault(code)).mockRejectedValueOnce(fault(code))
}

function expectAlone(path, text) {
  expect(readFileSync(path, 'utf8')).toBe(text)
  expect(readdirSync(dirname(path))).toEqual(['out'])
}

describe('a file that is held', () => {
  test.each(['EPERM', 'EACCES', 'EBUSY'])('for a moment, with %s, is replaced', async (code) => {
    const path = save('old', 'out')
    failTwice(fs.rename, code)
    await writeFileAtomically(path, 'new')
    expectAlone(path, 'new')
    expect(fs.rename).toHaveBeenCalledTimes(3)
  })

  test('for good stays as it was, and the cause is named', async () => {
    const path = save('old', 'out')
    fs.rename.mockRejectedValue(fault('EBUSY'))
    failTwice(fs.rm, 'EPERM')
    await expect(writeFileAtomically(path, 'new')).rejects.toThrow('another program is using it')
    expectAlone(path, 'old')
  })

  test('is the only fault that is waited for, and a leftover does not hide another', async () => {
    fs.rename.mockRejectedValue(fault('ENOSPC'))
    fs.rm.mockRejectedValue(fault('EBUSY'))
    await expect(writeFileAtomically(save('old'), 'new')).rejects.toThrow('the disk is full')
    expect(fs.rename).toHaveBeenCalledOnce()
  })

  test('after the check of an output does not fail the check', async () => {
    const path = save('old', 'out')
    failTwice(fs.rm, 'EBUSY')
    await checkOutputs([path])
    expectAlone(path, 'old')
  })

  test('costs no project, journal or setting, even without realpath', async () => {
    const project = await projectOf(save(RING), {}, [{ k: 3 }])
    const path = save('old', 'out')
    fs.realpath.mockRejectedValue(fault('EISDIR'))

    failTwice(fs.rename, 'EPERM')
    await writeProject(path, project)
    expect((await readProject(path)).runs).toHaveLength(1)

    failTwice(fs.rename, 'EPERM')
    const setting = new SettingsFile(path)
    setting.value = 7
    await setting.saved
    expectAlone(path, '7')

    const journal = new Journal(dirname(path))
    failTwice(fs.open, 'EBUSY')
    await journal.keep(project, {})
    expect((await readJournal(journal.path)).project.runs).toHaveLength(1)
    failTwice(fs.rm, 'EBUSY')
    await journal.discard()
    expectAlone(path, '7')
  })
})

describe('where realpath fails', () => {
  beforeEach(() => void fs.realpath.mockRejectedValue(fault('EISDIR')))

  test('a file is checked and written', async () => {
    const path = join(newFolder(), 'out')
    await checkOutputs([path], save('input'))
    await writeFileAtomically(path, 'new')
    expectAlone(path, 'new')
    expect(fs.realpath).toHaveBeenCalled()
  })

  test('a missing folder is still named', async () => {
    const path = join(newFolder(), 'gone', 'out')
    await expect(checkOutputs([path])).rejects.toThrow('its folder does not exist')
  })

  test.skipIf(process.platform === 'win32')('links lead where the system leads them', async () => {
    const path = save('old', 'out')
    const [inner, alias] = [join(dirname(path), 'inner'), join(newFolder(), 'alias')]
    mkdirSync(inner)
    symlinkSync(inner, alias)
    symlinkSync('../out', join(inner, 'link'))
    await writeFileAtomically(join(alias, 'link'), 'new')
    expect(readFileSync(path, 'utf8')).toBe('new')
    const twins = [join(inner, 'new'), join(alias, 'new')]
    await expect(checkOutputs(twins)).rejects.toThrow('given for two outputs')
  })
})
