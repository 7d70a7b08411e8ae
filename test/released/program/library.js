// A program for the library of release 0.1.0: `node library.js FOLDER_OF_THICKET`.
import assert from 'node:assert/strict'
import { readFileSync, writeFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { graphFile, HARD, KARATE, LEDGER_READING, NOVEL, PINS, require } from './setting.js'
import {
  each,
  GRAPH,
  match,
  MODEL_NAMES,
  number,
  optimal,
  orNull,
  RUN,
  string,
  TREE,
} from './shapes.js'

const { read, solve, verify, InputError } = await import(pathToFileURL(require.resolve('thicket')))

async function solved(graph, options, pattern) {
  const run = await solve(graph, options)
  match(run, RUN)
  match(run, pattern)
}

const karate = await read(pathToFileURL(KARATE))
match(karate, GRAPH)
match(karate, { format: 'edgelist', vertices: 34, edges: 78, totalWeight: 78, weighted: false })
await solved(karate, { k: 10, certificate: pathToFileURL('proof.json') }, optimal(25))
const verdict = { valid: true, k: 10, include: [], exclude: [], weight: 25, upperBound: 25 }
match(await verify(pathToFileURL(KARATE), pathToFileURL('proof.json')), verdict)
const forged = { ...JSON.parse(readFileSync('proof.json', 'utf8')), upperBound: 24 }
writeFileSync('forged.json', JSON.stringify(forged))
match(await verify(KARATE, 'forged.json'), { valid: false, reason: string })

for (const relaxation of MODEL_NAMES) {
  const options = { k: 10, relaxation, tolerance: 1e-3, timeLimit: 600, threads: 1, seed: 7 }
  await solved(karate, options, { relaxation: { name: relaxation, bound: (bound) => bound >= 25 } })
}

const novel = await read(NOVEL)
const pinned = { k: 10, relaxation: 'auto', exact: true, ...PINS, certificate: 'pinned.json' }
await solved(novel, pinned, { ...optimal(202), ...PINS })
match(await verify(NOVEL, 'pinned.json'), { valid: true, ...PINS })

const ledger = await read(graphFile('ledger.txt'), LEDGER_READING)
await solved(ledger, { k: 3, certificate: 'ledger.json' }, optimal(19))
match(await verify(graphFile('ledger.txt'), 'ledger.json'), {
  valid: true,
  reading: LEDGER_READING,
})
match(await read(NOVEL, { unweighted: true }), { totalWeight: 254 })
match(await read(graphFile('ledger.xlsx'), { sheet: '2' }), { format: 'xlsx', totalWeight: 15 })
for (const [merge, pair] of Object.entries({ sum: 10, mean: 5, max: 7, min: 3 })) {
  const graph = await read(graphFile('ledger.txt'), { ...LEDGER_READING, merge, loops: 'drop' })
  match(graph, { totalWeight: 20 + pair })
}

const hard = await read(HARD)
await solved(hard, { k: 60, timeLimit: 0.05 }, { status: 'time-limit' })
const [stopper, seen] = [new AbortController(), []]
function onProgress(progress) {
  if (!number(progress.weight) || !number(progress.upperBound)) return
  seen.push(progress)
  stopper.abort()
}
await solved(
  hard,
  { k: 60, exact: true, signal: stopper.signal, onProgress },
  { status: 'stopped' },
)
match(seen, each({ phase: string, seconds: number, gap: number, tree: orNull(TREE) }))

for (const [attempt, cause] of [
  [() => read('missing.csv'), /missing\.csv/],
  [() => read('broken.mtx'), /broken\.mtx/],
  [() => read(KARATE, { wieght: 'w' }), /wieght/],
  [() => solve(karate, { k: '5' }), /\bk\b/],
  [() => solve(karate, { k: 35 }), /34/],
  [() => solve(karate, { k: 5, include: ['nobody'] }), /nobody/],
  [() => solve(karate, { k: 5, certificate: 'missing/proof.json' }), /proof\.json/],
  [() => verify(KARATE, 'broken.mtx'), /broken\.mtx/],
]) {
  await assert.rejects(
    attempt,
    (error) => error instanceof InputError && match(error.message, cause),
  )
}

console.log('All as released.')
