import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, expect, test } from 'vitest'
import { Pool } from '../../src/engine/pool'
import { newFolder } from '../graph/files'

const WORKER = `import { createRequire } from 'node:module'
import { threadId } from 'node:worker_threads'
export default function ({ name }) {
  if (name === 'wasRequired') return { result: import.meta.filename in createRequire(import.meta.url).cache }
  if (name === 'exit') process.exit(1)
  if (name === 'throw') throw new Error('a fault of its own')
  if (name === 'dieIdle') new BroadcastChannel('die').onmessage = () => { throw new Error('late') }
  return { result: threadId }
}`
const file = join(newFolder(), 'worker.mjs')
writeFileSync(file, WORKER)
const pool = new Pool(pathToFileURL(file), 1)
afterAll(() => pool.close())

test('a thread that dies in a job is named in plain words, and other faults stay as they are', async () => {
  await expect(pool.run('exit', [])).rejects.toThrow('a computing thread ended unexpectedly')
  await expect(pool.run('throw', [])).rejects.toThrow('a fault of its own')
})

test('a thread that dies between jobs is replaced, and does not take its owner along', async () => {
  const first = await pool.run('dieIdle', [])
  const channel = new BroadcastChannel('die')
  channel.postMessage('now')
  channel.close()
  await expect.poll(() => pool.piscina.threads.length).toBe(0)
  expect(await pool.run('answer', [])).toBeGreaterThan(first)
})

test('a thread imports its code, since ending one that requires it can abort the process', async () => {
  expect(await pool.run('wasRequired', [])).toBe(false)
})
