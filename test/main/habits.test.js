import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { fileArgument } from '../../src/main/file-argument'
import { plainName, stemOf, withForcedEnding } from '../../src/main/file-names'
import { UserSettings } from '../../src/main/saving/user-settings'
import { TaskBar } from '../../src/main/window/task-bar'
import { newFolder, save } from '../graph/files'

test('the file among the arguments is a path or a URL', () => {
  const path = resolve('my graph.txt')
  expect(fileArgument(['--flag', '.', 'my graph.txt'], false)).toBe(path)
  expect(fileArgument([pathToFileURL(path).href, '--flag'], true)).toBe(path)
  expect(fileArgument(['--flag', '.'], false)).toBeUndefined()
})

test('a suggested name cannot leave its folder, and a project gets its ending', () => {
  expect(plainName('../..\\a:b\0')).toBe('..-..-a-b-')
  expect(['a.txt.gz', 'a.b.thicket', '.edges'].map(stemOf)).toEqual(['a', 'a.b', '.edges'])
  expect(withForcedEnding('graph.csv', 'thicket')).toBe('graph.csv.thicket')
  expect(withForcedEnding('A.THICKET', 'thicket')).toBe('A.THICKET')
})

test('the settings keep the last of their changes, and ten recent files', async () => {
  const home = newFolder()
  const settings = new UserSettings(home)
  for (const name of 'abcdefghijklc') settings.addRecentFile(name)
  settings.preferences.value = { layout: 'circle' }
  await settings.saved()
  const later = new UserSettings(home)
  expect(later.recentFiles.value.join('')).toBe('clkjihgfed')
  expect(later.preferences.value).toEqual({ layout: 'circle' })
  expect(readFileSync(join(home, 'settings.json'), 'utf8')).toBe('{"layout":"circle"}')
})

test.each([
  ['with a byte-order mark', '\ufeff{"seed":"é"}\r\n', { seed: 'é' }],
  ['in UTF-16', Buffer.from('\ufeff{"seed":"é"}', 'utf16le'), { seed: 'é' }],
  ['that are cut short', '{"seed":', {}],
  ['of the wrong shape', '{"seed":[]}', {}],
])('settings %s', (_name, content, expected) => {
  const home = join(save(content, 'settings.json'), '..')
  expect(new UserSettings(home).preferences.value).toEqual(expected)
})

test('the task bar shows the job that has furthest to go', () => {
  const shown = []
  const { follow } = new TaskBar((progress) => shown.push(progress))
  const run = (number, status, timeLimit) =>
    follow('run', { graphId: 1, number, question: { method: { timeLimit } }, state: { status } })
  follow('load', { status: 'loading', fraction: 0.5 })
  follow('graph', { id: 1 })
  follow('load', { status: 'idle' })
  run(1, 'running', Infinity)
  follow('progress', { graphId: 1, number: 1, progress: { seconds: 3 } })
  run(2, 'running', 10)
  follow('progress', { graphId: 1, number: 2, progress: { seconds: 3 } })
  run(3, 'running', 10)
  follow('progress', { graphId: 1, number: 3, progress: { steps: { done: 1, total: 10 } } })
  follow('runDeleted', { graphId: 1, number: 3 })
  run(2, 'finished', 10)
  follow('graphClosed', null)
  run(1, 'running', Infinity)
  // −1 hides the bar, and 2 shows one without an end.
  expect(shown).toEqual([0.5, -1, 2, 0.3, 0.1, 0.3, 2, -1])
})
