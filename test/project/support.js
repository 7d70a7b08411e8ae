import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { afterAll } from 'vitest'
import { Engine } from '../../src/engine/engine'
import { head, recordBytes } from '../../src/project/records'
import { DEFAULT_SETTINGS } from '../../src/solver/settings'
import { newFolder } from '../graph/files'
import { questionOf } from '../support/questions'

export const engine = new Engine(new URL('../../out/main/worker.js', import.meta.url))
afterAll(() => engine.close())

export const samplePath = (name) =>
  fileURLToPath(new URL(`../../resources/samples/${name}`, import.meta.url))

export const newPath = (name = 'work.thicket') => join(newFolder(), name)

export const settingsFor = (changes) => ({ ...DEFAULT_SETTINGS, threads: 1, ...changes })

/** Four heavy pairs in a ring with a loop: small enough to try every damaged byte. */
export const RING = 'a b 3\nb ü 1\nü d 2.5\nd e -1\ne f 4\nf a 1\na ü 2\nb b 6\n'

/** A project on the graph at `path`, with a solve for each of `plans`. */
export async function projectOf(path, reading, plans) {
  const loaded = await engine.load(path, reading)
  const runs = []
  for (const plan of plans) {
    const answer = await engine.answer(loaded, questionOf('solve', settingsFor(plan)))
    runs.push({ number: runs.length + 1, ...answer })
  }
  const source = { fileName: 'graph.txt', sha256: await engine.run('hashFile', [path]), reading }
  return { source, loaded, pins: { include: [], exclude: [] }, view: {}, runs }
}

/** A file of just these records, each with a true checksum. */
export async function fileOf(records, version) {
  const pieces = []
  for await (const piece of recordBytes(records, head(version))) pieces.push(piece)
  const path = newPath()
  writeFileSync(path, Buffer.concat(pieces))
  return path
}

/** For `toEqual`, which would also compare the kind of memory that an array lies in. */
export function plain(value) {
  if (ArrayBuffer.isView(value)) return [value.constructor.name, ...value]
  if (Array.isArray(value)) return value.map(plain)
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, plain(part)]))
}
