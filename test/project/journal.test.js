import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test, vi } from 'vitest'
import { findJournals, Journal, readJournal } from '../../src/project/journal'
import { head, VERSION } from '../../src/project/records'
import { newFolder, save } from '../graph/files'
import { plain, projectOf, RING } from './support'

const PATHS = { source: '/graphs/ring.txt' }
let project
beforeAll(async () => (project = await projectOf(save(RING), {}, [{ k: 2 }, { k: 3 }, { k: 4 }])))

const withRuns = (...numbers) => ({
  ...project,
  runs: project.runs.filter(({ number }) => numbers.includes(number)),
})
const numbersIn = async (path) => (await readJournal(path)).project.runs.map(({ number }) => number)

test('a journal follows new, deleted and restored runs, and writes each once', async () => {
  const journal = new Journal(join(newFolder(), 'recovery'))
  for (const numbers of [[1], [1, 3], [3], [1, 2, 3]]) {
    await journal.keep(withRuns(...numbers), PATHS)
    expect(await numbersIn(journal.path)).toEqual(numbers)
  }
  const pinned = { ...project, pins: { include: ['a'], exclude: [] }, view: { run: 2 } }
  await journal.keep(pinned, PATHS)
  expect(plain(await readJournal(journal.path))).toEqual(plain({ project: pinned, paths: PATHS }))
  const text = readFileSync(journal.path, 'latin1')
  expect([text.match(/GRPH/g).length, text.match(/OUTC/g).length]).toEqual([1, 3])
})

test('wherever a crash cuts it off, the runs that were whole are offered and come back', async () => {
  const journal = new Journal(newFolder())
  const ends = []
  for (const numbers of [[1], [1, 2], [1, 2, 3]]) {
    await journal.keep(withRuns(...numbers), PATHS)
    ends.push(statSync(journal.path).size)
  }
  const bytes = readFileSync(journal.path)
  const folder = newFolder()
  const path = join(folder, 'cut.journal')
  const cuts = Array.from({ length: bytes.length / 23 }, (_, at) => 23 * at)
  for (const cut of [...cuts, ...ends, ...ends.map((end) => end - 1)]) {
    writeFileSync(path, bytes.subarray(0, cut))
    const whole = [1, 2, 3].filter((number) => ends[number - 1] <= cut)
    const offers = (await findJournals(folder)).map(({ fileName, runs }) => [fileName, runs])
    expect(offers).toEqual(whole.length > 0 ? [['graph.txt', whole.length]] : [])
    if (whole.length > 0) expect(await numbersIn(path)).toEqual(whole)
    else expect(existsSync(path)).toBe(false)
  }
})

test('it recovers from a failed write, and from the loss of its file', async () => {
  const journal = new Journal(newFolder())
  await journal.keep(withRuns(1), PATHS)
  writeFileSync(journal.path, 'half a record', { flag: 'a' })
  await journal.keep(withRuns(1, 2), PATHS)
  expect(await numbersIn(journal.path)).toEqual([1, 2])
  rmSync(journal.path)
  await journal.keep(withRuns(1, 2), PATHS)
  expect(await numbersIn(journal.path)).toEqual([1, 2])
})

test('its operations take effect in order, without being waited for', async () => {
  const journal = new Journal(newFolder())
  await Promise.all([journal.keep(withRuns(1), PATHS), journal.discard()])
  expect(existsSync(journal.path)).toBe(false)
  await Promise.all([
    journal.keep(withRuns(1), PATHS),
    journal.discard(),
    journal.keep(withRuns(2), PATHS),
    journal.keep(withRuns(2, 3), PATHS),
  ])
  expect(await numbersIn(journal.path)).toEqual([2, 3])
})

test('the journal of a newer release is neither offered nor removed', async () => {
  const path = save(head(VERSION + 1), 'newer.journal')
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  expect(await findJournals(join(path, '..'))).toEqual([])
  expect(warn).toHaveBeenCalledWith(expect.stringContaining('A newer Thicket'))
  expect(existsSync(path)).toBe(true)
})
