import { once } from 'node:events'
import { truncateSync } from 'node:fs'
import { text } from 'node:stream/consumers'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { LiveSolve } from '../../src/engine/solve/live-solve'
import { lead } from '../../src/engine/solve/solve-jobs'
import { SpareHeaps } from '../../src/engine/solve/spare-heaps'
import { readGraph } from '../../src/read/read-graph'
import { statusLabel } from '../../src/renderer/runs/run-figures'
import { proofFacts } from '../../src/report/facts'
import { verdict } from '../../src/report/wording'
import { Random } from '../../src/solver/problem/random'
import { DEFAULT_SETTINGS } from '../../src/solver/settings'
import { save } from '../graph/files'
import { CLI, MANY_SOLVES, run, saveRing, start } from './limited'

const ring = saveRing(321)
const random = new Random(1)
const edges = Array.from({ length: 30_000 }, () => `${random.below(2000)} ${random.below(2000)}`)
/** No quick bound settles it. Its loop brings a note, which is printed just before a solve starts. */
const tangle = save([...edges, '0 0'].join('\n'))
const RELAXING = ['-k', '25', '--relaxation', 'dnn', '--tolerance', '0.5', '--json']

describe.runIf(process.platform === 'linux')('under ulimit -v', () => {
  const machine = { addressMB: 2500, cores: 32 }

  test('the command line solves a relaxation, and passes on its exit code', async () => {
    const { code, stdout } = await run([CLI, 'solve', ring, ...RELAXING], machine)
    expect(code).toBe(0)
    expect(JSON.parse(stdout).relaxation.order).toBe(321)
    expect((await run([CLI, 'info', `${ring}.missing`], machine)).code).toBe(2)
  })

  test('Ctrl-C reaches the solve', async () => {
    const endless = ['-k', '60', '--relaxation', 'dnn', '--tolerance', '1e-10', '--json']
    const child = start([CLI, 'solve', tangle, ...endless], machine)
    await once(child.stderr, 'data')
    child.kill('SIGINT')
    expect(JSON.parse(await text(child.stdout)).status).toBe('stopped')
  })

  test('the library goes on without a matrix', async () => {
    const program = `const { read, solve } = await import(process.argv[1])
      const run = await solve(await read(process.argv[2]), { k: 25, relaxation: 'dnn' })
      console.log(run.status, run.notes.join(' '))`
    const args = ['--input-type=module', '-e', program, MANY_SOLVES[1], tangle]
    expect((await run(args, machine)).stdout).toMatch(
      /^converged .*not enough memory for a relaxation.*--disable-wasm-trap-handler/,
    )
  })
})

describe('in a small container', () => {
  const refusal = (action) => ({
    code: 2,
    stderr: expect.stringMatching(new RegExp(`^error: .*${action}[^\\n]*\\n$`)),
  })

  test('a solve takes fewer threads and a smaller core, and says so', async () => {
    const machine = { containerMB: 300, cores: 32 }
    const { stdout } = await run([CLI, 'solve', tangle, ...RELAXING], machine)
    const { notes, relaxation } = JSON.parse(stdout)
    expect(relaxation.order).toBeLessThan(1500)
    expect(notes).toEqual([
      expect.stringMatching(/^Memory allowed only \d of 32 threads/),
      expect.stringMatching(/^Memory allowed a relaxation on at most/),
    ])
  })

  test('a command that has no room for a thread is refused', async () => {
    expect(await run([CLI, 'info', ring], { containerMB: 60 })).toMatchObject(
      refusal('not enough memory to start'),
    )
  })

  test('a graph that is too large is refused', async () => {
    expect(await run([CLI, 'info', save('1 2\n'.repeat(6e6))], { containerMB: 260 })).toMatchObject(
      refusal('does not fit in the memory'),
    )
  })

  test('a certificate that is too large is refused', async () => {
    const certificate = save('')
    truncateSync(certificate, 60e6)
    expect(await run([CLI, 'verify', ring, certificate], { containerMB: 300 })).toMatchObject(
      refusal('not enough memory to check this certificate'),
    )
  })
})

describe('memory that runs out unforeseen', () => {
  const refused = new RangeError('WebAssembly.Memory(): could not allocate memory')

  /** Leads a solve on this thread, which fails with `fault` once it has an answer. */
  async function solveHere(fault) {
    const pool = {
      async run(_name, args, { onMessage }) {
        await null
        const send = (message) => {
          if (fault && message.kind === 'phase') throw new Error('left')
          onMessage(message)
        }
        try {
          return lead(send, ...args)
        } catch (error) {
          throw fault ?? error
        }
      },
    }
    const settings = { ...DEFAULT_SETTINGS, k: 25, relaxation: 'dnn' }
    const means = { threads: 1, largestOrder: 5000, shortages: [], heaps: new SpareHeaps() }
    return (await new LiveSolve(pool, await readGraph(ring, {}), settings, means).outcome).run
  }

  test('costs only the relaxation that could not have it', async () => {
    const spy = vi.spyOn(WebAssembly, 'Memory').mockImplementation(function () {
      throw refused
    })
    onTestFinished(() => spy.mockRestore())
    expect(await solveHere()).toMatchObject({
      status: 'converged',
      relaxation: null,
      notes: ['There was not enough memory for a relaxation, so the run went on without it.'],
    })
  })

  test.each([
    [refused, 'Out of memory', /^The solver ran out of memory, and/],
    [new Error('a bug'), 'Ended by a fault', /^The solver failed.*a bug$/],
  ])('is not shown as Stop, nor is another fault: %s', async (fault, label, note) => {
    const run = await solveHere(fault)
    const result = { ...run, weight: run.subgraph.weight }
    expect(run).toMatchObject({ status: 'stopped', notes: [expect.stringMatching(note)] })
    expect(proofFacts(run)).toContainEqual(['Status', label])
    expect(statusLabel({ state: { status: 'finished', steps: [{ result }] } })).toBe(label)
    expect(verdict(result, false).sentences.join(' ')).not.toMatch(/stopped/)
  })
})
