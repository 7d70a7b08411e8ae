// Runs the built command line in a folder of its own.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, onTestFinished } from 'vitest'
import { CLI } from '../../scripts/lib/project.js'

export const folder = mkdtempSync(join(tmpdir(), 'thicket-cli-'))
afterAll(() => rmSync(folder, { recursive: true }))

export const readFile = (name) => readFileSync(join(folder, name), 'utf8')

export function writeFile(name, text) {
  writeFileSync(join(folder, name), text)
  return name
}

/** `ended` gives the exit code and all that was printed. */
export function start(...args) {
  const child = spawn(process.execPath, [CLI, ...args], { cwd: folder })
  onTestFinished(() => child.kill('SIGKILL'))
  const printed = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => (printed[stream] += text))
  }
  return { child, ended: once(child, 'close').then(([code]) => ({ code, ...printed })) }
}

export const thicket = (...args) => start(...args).ended

/** What a successful run prints with `--json`. */
export async function thicketJson(...args) {
  const { code, stdout, stderr } = await thicket(...args, '--json')
  expect(code, stderr).toBe(0)
  return JSON.parse(stdout)
}
