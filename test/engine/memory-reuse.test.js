import { once } from 'node:events'
import { describe, expect, test, vi } from 'vitest'
import { installedElectron } from '../../scripts/lib/electron.js'
import { unwrap, wrap } from '../../src/engine/solve/parcel'
import { SpareHeaps } from '../../src/engine/solve/spare-heaps'
import { multiply } from '../../src/solver/kernels/matrices'
import { TaskGroup } from '../../src/solver/kernels/task-group'
import { Workspace } from '../../src/solver/kernels/workspace'
import { CLI, MANY_SOLVES, run, saveRing } from './limited'

describe('Electron, which has room for about 125 WebAssembly memories', () => {
  const runtime = installedElectron()
  const ring = saveRing(321)

  test.each([
    [4, 1],
    [32, 2],
  ])(
    'ends 300 threaded solves on %i cores, %i at a time',
    { timeout: 600_000 },
    async (cores, lanes) => {
      expect(await run([...MANY_SOLVES, ring, 300, lanes], { runtime, cores })).toEqual({
        code: 0,
        stdout: '{"optimal, order 321":300}\n',
        stderr: '',
      })
    },
  )

  test.each([4, 32])('sweeps 160 sizes on %i cores without a note or a warning', async (cores) => {
    const options = ['-k', '5:164:1', '--relaxation', 'sdr', '--tolerance', '0.5', '--json']
    const { stdout, stderr } = await run([CLI, 'sweep', ring, ...options], { runtime, cores })
    expect(stderr).toBe('')
    expect(JSON.parse(stdout).runs.map((each) => each.relaxation.order)).toEqual(
      Array(160).fill(321),
    )
  })
})

test('a comparison on 32 cores prints no warning', async () => {
  const compared = await run([CLI, 'compare', saveRing(30), '-k', '5', '--json'], { cores: 32 })
  expect(compared).toMatchObject({ code: 0, stderr: '' })
})

function newHelpers() {
  const handles = []
  return { count: 1, handles, invite: (sent) => handles.push(sent), abandoned: () => false }
}

test.each([
  ['own', () => undefined],
  ['shared', newHelpers],
])('a reused %s memory is all zeros, also after it served a smaller workspace', (_, helpersOf) => {
  const helpers = helpersOf()
  const buffers = [400, 330, 400, 500].map((order) => {
    const space = new Workspace(order, 2, helpers)
    const arrays = [space.matrix('double').data, space.matrix('single').data]
    for (const array of arrays) expect(array.every((entry) => entry === 0)).toBe(true)
    for (const array of arrays) array.fill(1)
    space.close()
    return space.heap.memory
  })
  expect(new Set(buffers).size).toBe(1)
})

test('a helper that comes after its group has closed leaves the reused memory alone', () => {
  const helpers = newHelpers()
  const n = 320
  const square = (space) => {
    const [ones, out] = [space.matrix('single'), space.matrix('single')]
    ones.data.fill(1)
    multiply(space, out, ones, ones, { rows: n, columns: n, depth: n })
  }
  const first = new Workspace(n, 2, helpers)
  square(first)
  first.close()
  new Workspace(n, 2, helpers).matrix('double').data.fill(7)
  const [late, current] = helpers.handles
  expect(late.memory).toBe(current.memory)
  const bytes = Buffer.from(current.memory.buffer)
  const before = Buffer.from(bytes)
  new TaskGroup(late, 1, () => false).serve()
  expect(bytes.equals(before)).toBe(true)
})

test('the memory of a group that never closed is not reused, as a helper may still write to it', () => {
  const helpers = newHelpers()
  new Workspace(320, 2, helpers).close()
  new Workspace(320, 2, helpers)
  new Workspace(320, 2, helpers)
  const [, unclosed, next] = helpers.handles
  expect(next.memory).not.toBe(unclosed.memory)
})

test('a spare memory goes to the next solve, and is given back if none comes', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  const heaps = new SpareHeaps()
  const [idle, wanted] = [wrap('idle'), wrap('wanted')]
  const closed = once(idle, 'close')
  heaps.keep(idle)
  heaps.keep(wanted)
  const taken = heaps.take()
  vi.runAllTimers()
  vi.useRealTimers()
  await closed
  expect(heaps.take()).toBeUndefined()
  expect(unwrap(taken)).toBe('wanted')
})
