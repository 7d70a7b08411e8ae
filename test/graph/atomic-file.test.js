import { execFileSync } from 'node:child_process'
import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { Readable } from 'node:stream'
import { describe, expect, test } from 'vitest'
import { InputError } from '../../src/graph/input-error'
import { checkWritable, writeFileAtomically } from '../../src/system/atomic-file'
import { newFolder, save } from './files.js'

test('replaces a file, from many pieces, and leaves nothing else', async () => {
  const path = save('old', 'out')
  const pieces = Array.from({ length: 100_000 }, (_, at) => `é${at}\n`)
  await writeFileAtomically(path, pieces)
  expect(readFileSync(path, 'utf8')).toBe(pieces.join(''))
  expect(readdirSync(dirname(path))).toEqual(['out'])
})

test('writes bytes, whole or from a stream', async () => {
  const path = save('old', 'out')
  const bytes = Buffer.of(0, 255, 10)
  await writeFileAtomically(path, bytes)
  expect(readFileSync(path)).toEqual(bytes)
  await writeFileAtomically(path, Readable.from([bytes, bytes]))
  expect(readFileSync(path)).toEqual(Buffer.concat([bytes, bytes]))
})

test('a full disk is named, and the old file stays', async () => {
  const path = save('old', 'out')
  function* failing() {
    yield 'x'.repeat(1e6)
    throw Object.assign(new Error('no space left on device'), { code: 'ENOSPC' })
  }
  await expect(writeFileAtomically(path, failing())).rejects.toThrow(`${path}: the disk is full.`)
  expect(readFileSync(path, 'utf8')).toBe('old')
  expect(readdirSync(dirname(path))).toEqual(['out'])
})

test('checking changes nothing', async () => {
  const path = save('old', 'out')
  await checkWritable(path)
  await checkWritable(`${path}.new`)
  expect(readFileSync(path, 'utf8')).toBe('old')
  expect(readdirSync(dirname(path))).toEqual(['out'])
})

describe.each([
  ['writing', (path) => writeFileAtomically(path, 'new')],
  ['checking', checkWritable],
])('%s names the cause', (_, attempt) => {
  test.each([
    ['its folder does not exist', () => join(newFolder(), 'gone', 'out')],
    ['it is a folder', newFolder],
    ['part of the path is not a folder', () => join(save('old'), 'out')],
  ])('%s', async (cause, makePath) => {
    const path = makePath()
    const error = await attempt(path).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(InputError)
    expect(error.message).toContain(`Cannot write ${path}: ${cause}`)
  })

  test.skipIf(process.getuid?.() === 0)('permission is denied', async () => {
    const path = save('old')
    chmodSync(path, 0o444)
    await expect(attempt(path)).rejects.toThrow('permission is denied')
  })
})

describe.skipIf(process.platform === 'win32')('what is at the path', () => {
  test('a private file stays private', async () => {
    const path = save('old')
    chmodSync(path, 0o600)
    await writeFileAtomically(path, 'new')
    expect(statSync(path).mode & 0o777).toBe(0o600)
  })

  test.each(['out', 'not-there-yet'])('a link to %s stays a link', async (target) => {
    const folder = dirname(save('old', 'out'))
    const link = join(folder, 'link')
    symlinkSync(target, link)
    await writeFileAtomically(link, 'new')
    expect(lstatSync(link).isSymbolicLink()).toBe(true)
    expect(readFileSync(join(folder, target), 'utf8')).toBe('new')
  })

  test('a pipe is written to, not replaced', async () => {
    const pipe = join(newFolder(), 'pipe')
    execFileSync('mkfifo', [pipe])
    const [received] = await Promise.all([readFile(pipe, 'utf8'), writeFileAtomically(pipe, 'new')])
    expect(received).toBe('new')
    expect(statSync(pipe).isFIFO()).toBe(true)
  })
})
