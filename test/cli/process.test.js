import { once } from 'node:events'
import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { folder, readFile, start, thicketJson, writeFile } from './thicket.js'

// On Windows, one process cannot send Ctrl-C to another.
describe.skipIf(process.platform === 'win32')('a run that would take hours', () => {
  const vertex = fc.noBias(fc.nat(1199))
  const edges = fc.sample(fc.tuple(vertex, vertex), { seed: 1, numRuns: 20_000 })
  // The loop brings a note, which is printed just before the solve starts.
  const file = writeFile('slow.txt', [...edges, [0, 0]].map((edge) => edge.join(' ')).join('\n'))

  const startSolving = (...options) => startLong('solve', '--relaxation', 'dnn', ...options)

  async function startLong(command, ...options) {
    const settings = ['-k', '60', '--tolerance', '1e-10', '--time-limit', '3600']
    const running = start(command, file, ...settings, '--json', ...options)
    await once(running.child.stderr, 'data')
    await sleep(500)
    return running
  }

  test('gives its best result on Ctrl-C, also when the signal arrives twice', async () => {
    const { child, ended } = await startSolving('--report', 'stopped.json')
    child.kill('SIGINT')
    await sleep(10)
    child.kill('SIGINT')
    const { code, stdout } = await ended
    expect(code).toBe(0)
    const result = JSON.parse(stdout)
    const members = new Set(result.subgraph.vertices.map(Number))
    const inside = edges.filter(([a, b]) => a !== b && members.has(a) && members.has(b))
    expect(result.status).toBe('stopped')
    expect(members.size).toBe(60)
    expect(result.subgraph.weight).toBe(new Set(inside.map((edge) => `${edge.toSorted()}`)).size)
    expect(result.upperBound).toBeGreaterThan(result.subgraph.weight)
    expect(JSON.parse(readFile('stopped.json'))).toMatchObject(result)
  })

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
