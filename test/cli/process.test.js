import { execFileSync, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, rmSync } from 'node:fs'
import { open } from 'node:fs/promises'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { CLI } from '../../scripts/lib/project.js'
import { folder, readFile, start, thicketJson, writeFile } from './thicket.js'

/** Runs its arguments on a terminal, closes that once it shows a note, and prints the wait status. */
const HANG_UP = `import os, pty, sys
pid, terminal = pty.fork()
if pid == 0: os.execv(sys.argv[1], sys.argv[1:])
shown = b''
while b'note:' not in shown: shown += os.read(terminal, 1000)
os.close(terminal)
print(os.waitpid(pid, 0)[1])`
const hasTerminals = spawnSync('python3', ['-c', 'import pty']).status === 0

// On Windows, one process cannot send Ctrl-C to another.
describe.skipIf(process.platform === 'win32')('a run that would take hours', () => {
  const vertex = fc.noBias(fc.nat(1199))
  const edges = fc.sample(fc.tuple(vertex, vertex), { seed: 1, numRuns: 20_000 })
  // The loop brings a note, which is printed just before the solve starts.
  const file = writeFile('slow.txt', [...edges, [0, 0]].map((edge) => edge.join(' ')).join('\n'))

  const startSolving = (...options) => startLong('solve', '--relaxation', 'dnn', ...options)

  async function startLong(command, ...options) {
    const sizes = command === 'sweep' ? '60:90' : '60'
    const settings = ['-k', sizes, '--tolerance', '1e-10', '--time-limit', '3600']
    const running = start(command, file, ...settings, '--json', ...options)
    await once(running.child.stderr, 'data')
    return running
  }

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])(
    'gives its best result on %s, sent twice',
    async (signal) => {
      const { child, ended } = await startSolving('--report', `${signal}.json`)
      child.kill(signal)
      child.kill(signal)
      const { code, stdout } = await ended
      expect(code).toBe(0)
      const result = JSON.parse(stdout)
      const members = new Set(result.subgraph.vertices.map(Number))
      const inside = edges.filter(([a, b]) => a !== b && members.has(a) && members.has(b))
      expect(result.status).toBe('stopped')
      expect(members.size).toBe(60)
      expect(result.subgraph.weight).toBe(new Set(inside.map((edge) => `${edge.toSorted()}`)).size)
      expect(result.upperBound).toBeGreaterThan(result.subgraph.weight)
      expect(JSON.parse(readFile(`${signal}.json`))).toMatchObject(result)
    },
  )

  test('gives a comparison so far on Ctrl-C, with a certificate that holds', async () => {
    const { child, ended } = await startLong('compare', '--certificate', 'stopped.proof')
    child.kill('SIGINT')
    const { code, stdout } = await ended
    expect(code).toBe(0)
    const { status, upperBound } = JSON.parse(stdout)
    expect(status).toBe('stopped')
    expect(await thicketJson('verify', file, 'stopped.proof')).toMatchObject({
      valid: true,
      upperBound,
    })
  })

  test('gives the sizes of a sweep that were begun on SIGTERM', async () => {
    const { child, ended } = await startLong('sweep', '--subgraph', 'size-{k}.csv')
    child.kill('SIGTERM')
    const { code, stdout } = await ended
    expect([code, JSON.parse(stdout).runs[0]]).toMatchObject([0, { k: 60, status: 'stopped' }])
    expect(readFile('size-60.csv')).toMatch(/^source,target/)
  })

  test.runIf(hasTerminals)('writes its files and ends well when its terminal closes', async () => {
    const solve = [CLI, 'solve', file, '-k', '60', '--exact', '--certificate', 'hung-up.json']
    const args = ['-c', HANG_UP, process.execPath, ...solve]
    expect(execFileSync('python3', args, { cwd: folder, encoding: 'utf8' })).toBe('0\n')
    expect(await thicketJson('verify', file, 'hung-up.json')).toMatchObject({ valid: true, k: 60 })
  })

  test('ends on SIGTERM while it waits for a pipe that has stalled', async () => {
    execFileSync('mkfifo', [join(folder, 'stalled')])
    const { child, ended } = start('solve', 'stalled', '-k', '60')
    const pipe = await open(join(folder, 'stalled'), 'w')
    child.kill('SIGTERM')
    const { stderr } = await ended
    await pipe.close()
    expect([child.signalCode, stderr]).toEqual([
      'SIGTERM',
      'Interrupted before there was a result.\n',
    ])
  })

  test('keeps its result and its other outputs when one can no longer be written', async () => {
    mkdirSync(join(folder, 'gone'))
    const { child, ended } = await startSolving('--subgraph', 'gone/a.csv', '--report', 'kept.json')
    rmSync(join(folder, 'gone'), { recursive: true })
    child.kill('SIGINT')
    const { code, stdout, stderr } = await ended
    expect(code).toBe(2)
    expect(stderr).toMatch(/^error: .*gone\/a\.csv/m)
    expect(JSON.parse(readFile('kept.json'))).toMatchObject(JSON.parse(stdout))
  })
})

describe('output far larger than a pipe', () => {
  const names = Array.from({ length: 30_000 }, (_, at) => `a-vertex-with-a-long-name-${at}`)
  const star = writeFile('star.txt', names.map((name) => `hub ${name}`).join('\n'))
  const solveWhole = ['solve', star, '-k', String(names.length + 1)]

  test('arrives whole', async () => {
    expect((await thicketJson(...solveWhole)).subgraph.vertices).toEqual(['hub', ...names])
  })

  test('may be left unread', async () => {
    const { child, ended } = start(...solveWhole, '--json', '--report', 'unread.json')
    child.stdout.destroy()
    expect(await ended).toEqual({ code: 0, stdout: '', stderr: '' })
    expect(JSON.parse(readFile('unread.json')).subgraph.weight).toBe(names.length)
  })
})
