import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import {
  InputError,
  compare,
  nextGroup,
  read,
  solve,
  sweep,
  verify,
} from '../../out/main/library.js'
import { newFolder, save } from '../graph/files'

const CLI = fileURLToPath(new URL('../../out/main/cli.js', import.meta.url))
const TEXT = 'source,target,weight,cost\na,b,1,9\nb,c,2,1\nc,d,3,1\n'
const FILE = save(TEXT)

test('the reading options and the pins reach the solve and its certificate', async () => {
  const graph = await read(FILE, { weight: 'cost' })
  expect(graph).toMatchObject({ vertices: 4, edges: 3, totalWeight: 11 })
  const certificate = join(newFolder(), 'proof.json')
  const options = { k: 3, include: ['d'], exact: true, seed: undefined, certificate }
  const claims = { k: 3, include: ['d'], upperBound: 9 }
  expect(await solve(graph, options)).toMatchObject({
    ...claims,
    subgraph: { vertices: ['a', 'b', 'd'] },
  })
  expect(await verify(FILE, certificate)).toMatchObject({ ...claims, valid: true })
  expect(await verify(save(TEXT.replace('9', '8')), certificate)).toMatchObject({ valid: false })
})

test('aborting gives the best result so far', async () => {
  const controller = new AbortController()
  const graph = await read(new URL('../../resources/samples/hidden-group.txt', import.meta.url))
  const onProgress = ({ upperBound, weight }) => upperBound > weight && controller.abort()
  const run = await solve(graph, { k: 100, exact: true, signal: controller.signal, onProgress })
  expect(run.status).toBe('stopped')
  expect(run.subgraph.vertices).toHaveLength(100)
})

const KARATE = new URL('../../resources/samples/karate-club.txt', import.meta.url)

test.each([[[6, 2, 4, 2]], [{ from: 2, to: 7, step: 2 }], ['2:6:2']])(
  'a sweep of %j has a run and a certificate for each size',
  async (k) => {
    const [folder, updates] = [newFolder(), []]
    const certificate = join(folder, 'proof-{k}.json')
    const onProgress = (update) => updates.push(update)
    const { runs } = await sweep(await read(KARATE), { k, certificate, onProgress })
    expect(runs.map((run) => [run.k, run.subgraph.weight])).toEqual([
      [2, 1],
      [4, 6],
      [6, 14],
    ])
    expect(updates.at(-1)).toMatchObject({ done: 3, total: 3, points: { length: 3 } })
    expect(readdirSync(folder).sort()).toEqual(['proof-2.json', 'proof-4.json', 'proof-6.json'])
    expect(await verify(KARATE, join(folder, 'proof-4.json'))).toMatchObject({ valid: true, k: 4 })
  },
)

test('a sweep and a comparison give what the command line prints', async () => {
  const graph = await read(KARATE)
  const timeless = (text) => JSON.parse(text, (key, value) => (key === 'seconds' ? 0 : value))
  for (const [ask, k] of [
    [sweep, '3:9'],
    [compare, 8],
  ]) {
    const command = [ask === sweep ? 'sweep' : 'compare', fileURLToPath(KARATE), '-k', `${k}`]
    const printed = execFileSync(process.execPath, [CLI, ...command, '--threads', '1', '--json'])
    const result = await ask(graph, { k, threads: 1 })
    expect(timeless(JSON.stringify({ graph, ...result }))).toEqual(timeless(printed))
  }
})

test('a comparison tells of its models, and certifies the least bound', async () => {
  const [certificate, updates] = [join(newFolder(), 'proof.json'), []]
  const onProgress = (update) => updates.push(update)
  const { models, upperBound } = await compare(await read(KARATE), {
    k: 8,
    certificate,
    onProgress,
  })
  expect(models).toHaveLength(7)
  expect(updates.at(-1).models).toEqual(models)
  expect(await verify(KARATE, certificate)).toMatchObject({ valid: true, upperBound })
})

test('a next group avoids the earlier ones, even a vertex that had to be included', async () => {
  const graph = await read(FILE)
  const first = await solve(graph, { k: 2, include: ['d'] })
  const certificate = join(newFolder(), 'proof.json')
  const second = await nextGroup(graph, { k: 2, include: ['d'], after: [first], certificate })
  const claims = { include: [], exclude: ['c', 'd'], upperBound: 1 }
  expect(second).toMatchObject({ ...claims, subgraph: { vertices: ['a', 'b'] } })
  expect(await verify(FILE, certificate)).toMatchObject({ ...claims, valid: true })
  await expect(nextGroup(graph, { k: 1, after: [first, second] })).rejects.toThrow('leave 0')
})

test.each([
  [() => read(`${FILE}.missing`), /missing/],
  [() => read(), /path/],
  [() => read(FILE, { loop: 'keep' }), /no option "loop"/],
  [() => read(FILE, { merge: 'add' }), /"merge" has "add"/],
  [(graph) => solve({ ...graph }, { k: 2 }), /read\(\)/],
  [(graph) => solve(graph, 2), /must be an object/],
  [(graph) => solve(graph, {}), /"k" is missing/],
  [(graph) => solve(graph, { k: 5 }), /from 1 to 4/],
  [(graph) => solve(graph, { k: 2, include: 'ab' }), /"include" has "ab" where it needs Array/],
  [(graph) => solve(graph, { k: 2, relaxation: 'best' }), /relaxation must be one of/],
  [(graph) => solve(graph, { k: 2, certificate: FILE }), /is the input file/],
  [(graph) => sweep(graph, { k: 3 }), /"k" must be a list of sizes/],
  [(graph) => sweep(graph, { k: { from: 2 } }), /"k" must be a list of sizes/],
  [(graph) => sweep(graph, { k: [] }), /at least one k/],
  [(graph) => sweep(graph, { k: '3' }), /FROM:TO/],
  [(graph) => sweep(graph, { k: { from: 2, to: 5 } }), /from 1 to 4/],
  [(graph) => sweep(graph, { k: Array.from({ length: 1001 }, (_, at) => at) }), /at most 1,000/],
  [(graph) => sweep(graph, { k: [2, 3], certificate: 'proof.json' }), /must hold \{k\}/],
  [(graph) => compare(graph, { k: 2, exact: true }), /no option "exact"/],
  [(graph) => nextGroup(graph, { k: 2 }), /"after" is missing/],
  [(graph) => nextGroup(graph, { k: 2, after: [] }), /at least one earlier group/],
  [(graph) => nextGroup(graph, { k: 2, after: [{}] }), /"after" must be a list of runs/],
  [(graph) => nextGroup(graph, { k: 2, after: [{ subgraph: { vertices: ['x'] } }] }), /named "x"/],
])('bad input %# rejects with an InputError', async (call, message) => {
  const failure = call(await read(FILE))
  await expect(failure).rejects.toThrow(InputError)
  await expect(failure).rejects.toThrow(message)
  expect(readFileSync(FILE, 'utf8')).toBe(TEXT)
})
