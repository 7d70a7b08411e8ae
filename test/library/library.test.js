import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { InputError, read, solve, verify } from '../../out/main/library.js'
import { newFolder, save } from '../graph/files'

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
])('bad input %# rejects with an InputError', async (call, message) => {
  const failure = call(await read(FILE))
  await expect(failure).rejects.toThrow(InputError)
  await expect(failure).rejects.toThrow(message)
  expect(readFileSync(FILE, 'utf8')).toBe(TEXT)
})
