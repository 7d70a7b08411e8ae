import { setImmediate as nextTurn } from 'node:timers/promises'
import { expect, test, vi } from 'vitest'
import { Workers } from '../../src/engine/solve/workers'
import { wrap } from '../../src/engine/solve/parcel'
import { Pool } from '../../src/engine/pool'
import { Signals } from '../../src/engine/solve/signals'
import { multiply, symmetrize } from '../../src/solver/kernels/matrices'
import { TaskGroup } from '../../src/solver/kernels/task-group'
import { Workspace } from '../../src/solver/kernels/workspace'

test('threads leave their search for a relaxation and come back, and one of four stays', async () => {
  const running = new Map()
  const job = (name) => (thread) => new Promise((end) => running.set(thread, { name, end }))
  const states = () => [1, 2, 3].map((thread) => running.get(thread)?.name)
  const finish = async (thread, result) => {
    running.get(thread).end(result)
    running.delete(thread)
    await nextTurn()
  }
  // Thread 2 alone searches twice.
  const threadOfStream = [1, 2, 3, 2]
  const search = (stream) => job('search')(threadOfStream[stream - 1])
  const workers = new Workers(4, new Signals(), { search, failed: expect.unreachable })
  workers.start()
  await finish(1, true)
  expect(states()).toEqual([undefined, 'search', 'search'])

  workers.call(job('assist'))
  await finish(2, false)
  expect(states()).toEqual(['assist', 'assist', 'search'])
  await finish(1)
  await finish(2)
  expect(states()).toEqual([undefined, 'search', 'search'])
})

test('a helper thread takes tasks, and goes home when the group closes', async () => {
  const pool = new Pool(new URL('../../out/main/worker.js', import.meta.url), 1)
  let handle
  const helpers = { count: 1, invite: (sent) => (handle = sent), abandoned: () => false }
  const n = 400
  const space = new Workspace(n, 2, helpers)
  const helping = pool.run('assist', [wrap(handle), 1, new Signals().buffer])
  const [ones, out] = [space.matrix('single'), space.matrix('single')]
  ones.data.fill(1)

  // A product packs its right side into the scratch area of the thread that works on it.
  const { memory, scratch, scratchBytes } = handle
  const helpersScratch = new Float32Array(memory.buffer, scratch + scratchBytes, 1)
  while (helpersScratch[0] === 0) {
    multiply(space, out, ones, ones, { rows: n, columns: n, depth: n })
    await nextTurn()
  }
  expect(new Set(out.data)).toEqual(new Set([n]))
  space.close()
  await helping
  await pool.close()
})

test('the leader gives up on the task of a helper that has died', () => {
  let handle
  const helpers = { count: 1, invite: (sent) => (handle = sent), abandoned: () => false }
  const space = new Workspace(400, 2, helpers)
  const matrix = space.matrix('single')
  // The helper claims a task and never finishes it.
  const claim = vi.spyOn(TaskGroup.prototype, 'announce').mockImplementation(() => {
    Atomics.sub(new Int32Array(handle.board), 0, 1)
    TaskGroup.reportLoss(handle)
  })
  expect(() => symmetrize(space, matrix)).toThrow('A helper thread did not finish its task.')
  claim.mockRestore()
})
