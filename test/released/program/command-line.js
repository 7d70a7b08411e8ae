// A program for the command line of release 0.1.0: `node command-line.js FOLDER_OF_THICKET`.
import assert from 'node:assert/strict'
import { execFileSync, spawn } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createWriteStream, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  graphFile,
  HARD,
  home,
  KARATE,
  LEDGER_READING,
  NOVEL,
  PINS,
  require,
  sample,
} from './setting.js'
import {
  boolean,
  each,
  GRAPH,
  match,
  MEASURED,
  MODEL,
  MODEL_NAMES,
  near,
  number,
  optimal,
  RUN,
  string,
} from './shapes.js'

const { bin, version } = require('thicket/package.json')

/** Splits the template's own text at spaces. A value is one argument, or a list of them. */
const words = (texts, ...values) =>
  texts.flatMap((text, at) => [...text.split(/\s+/).filter(Boolean), values[at] ?? []].flat())
const flags = (options) =>
  Object.entries(options).flatMap(([name, values]) =>
    [values].flat().flatMap((value) => [`--${name}`, value]),
  )

function start(...template) {
  const child = spawn(process.execPath, [join(home, bin.thicket), ...words(...template)])
  const printed = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => (printed[stream] += text))
  }
  return { child, ended: once(child, 'close').then(([code]) => ({ code, ...printed })) }
}
const thicket = (...template) => start(...template).ended

async function json(...template) {
  const { code, stdout, stderr } = await thicket`${words(...template)} --json`
  assert.equal(code, 0, stderr)
  return JSON.parse(stdout)
}

const text = (file) => readFileSync(file, 'utf8')
const hasColumns = (file, names) =>
  assert.deepEqual(text(file).match(/\w+/g).slice(0, names.length), names, file)
const HTML = /^<!doctype html>/i
const REPORT = { formatVersion: 1, generator: /^Thicket / }
const inputOf = (name) => ({
  input: name,
  inputSha256: createHash('sha256')
    .update(readFileSync(sample(name)))
    .digest('hex'),
})
const RUN_COLUMNS = ['k', 'weight', 'upper_bound', 'gap', 'status']

async function helpAndInfo() {
  match(await thicket`--version`, { code: 0, stdout: `${version}\n` })
  match(await thicket`--help`, { code: 0, stdout: /info.*solve.*sweep.*compare.*verify.*paper/s })
  match(await thicket`info ${KARATE}`, { code: 0, stdout: /\b78\b/ })
  const { graph } = await json`info ${NOVEL}`
  match(graph, {
    ...GRAPH,
    format: 'edgelist',
    vertices: 77,
    edges: 254,
    totalWeight: 820,
    weighted: true,
  })
  match(await json`info ${NOVEL} --unweighted`, { graph: { totalWeight: 254 } })
  match(await json`info ${graphFile('ledger.xlsx')} --sheet Second`, { graph: { totalWeight: 15 } })
}

async function solveAndVerify() {
  const graphs = ['graphml', 'gexf', 'gml', 'cyjs', 'json']
  const subgraph = [...graphs, 'csv', 'tsv', 'txt', 'edges', 'mtx'].map(
    (ending) => `part.${ending}`,
  )
  const whole = graphs.map((ending) => `whole.${ending}`)
  const outputs = flags({ subgraph, 'whole-graph': whole, report: ['r.json', 'r.csv', 'r.html'] })
  const run = await json`solve ${NOVEL} -k 10 --exact ${flags(PINS)} --seed 7 --threads 1
    ${outputs} --subgraph part.members.csv --certificate proof.json`
  match(run, { ...RUN, graph: GRAPH })
  match(run, { ...optimal(202), k: 10, ...PINS })
  match(JSON.parse(text('r.json')), {
    ...run,
    ...REPORT,
    ...inputOf('les-miserables.csv'),
    reading: {},
    settings: {
      k: 10,
      relaxation: 'auto',
      tolerance: 1e-4,
      timeLimit: null,
      seed: 7,
      exact: true,
      threads: 1,
      ...PINS,
    },
    howProved: (words) => [words].flat().every(string),
    verifyWith: /thicket verify/,
    timeline: each({ seconds: number, weight: number, upperBound: number }),
  })
  match(text('r.html'), HTML)
  hasColumns('r.csv', RUN_COLUMNS)
  hasColumns('part.csv', ['source', 'target', 'weight'])
  hasColumns('part.members.csv', ['member', 'degree', 'inner_degree', 'inner_weight'])
  for (const file of subgraph) match(text(file), /Javert/)
  for (const file of whole) match(text(file), /in_subgraph/)
  match(await json`info part.graphml`, { graph: { vertices: 10, totalWeight: 202 } })

  const claims = { k: 10, ...PINS, weight: 202, upperBound: 202 }
  match(await json`verify ${NOVEL} proof.json`, { valid: true, ...claims })
  writeFileSync(
    'forged.json',
    JSON.stringify({ ...JSON.parse(text('proof.json')), upperBound: 201 }),
  )
  const refusal = await thicket`verify ${NOVEL} forged.json --json`
  match([refusal.code, JSON.parse(refusal.stdout)], [1, { valid: false, reason: string }])

  const ledger = graphFile('ledger.txt')
  const summary = await thicket`solve ${ledger} -k 3 ${flags(LEDGER_READING)} --certificate l.json`
  match(summary, { code: 0, stdout: /^Proved optimal\n.*Zoë/s })
  match(await json`verify ${ledger} l.json`, { weight: 19, reading: LEDGER_READING })
  match(await thicket`verify ${ledger} l.json`, { code: 0, stdout: /^The certificate holds\n/ })

  const relaxed =
    await json`solve ${sample('P30.mtx')} -k 10 --loops keep --relaxation ii-sdr --tolerance 1e-6`
  match(relaxed, { status: 'converged', proof: 'relaxation', upperBound: near(30.5893, 1e-3) })
  match(relaxed.gap, near(1 - relaxed.subgraph.weight / relaxed.upperBound))
  match(relaxed.relaxation, {
    ...MODEL,
    ...MEASURED,
    name: 'ii-sdr',
    sharesSolveWith: 'dnn',
    order: 30,
  })
  match(await json`solve ${HARD} -k 60 --time-limit 0.05`, { ...RUN, status: 'time-limit' })
}

async function sweepAndCompare() {
  const sweep =
    await json`sweep ${KARATE} -k 3:7:2 --relaxation auto --exact --exclude 34 --include 1
    --report s.json --report s.csv --report s.html --subgraph s-{k}.csv --certificate s-{k}.json`
  match(sweep, { graph: GRAPH, runs: each(RUN), drops: [] })
  match(sweep.runs, [optimal(3), optimal(10), optimal(16)])
  match(JSON.parse(text('s.json')), { ...sweep, ...REPORT, settings: { k: [3, 5, 7] } })
  hasColumns('s.csv', RUN_COLUMNS)
  hasColumns('s-5.csv', ['source', 'target'])
  match(text('s.html'), HTML)
  match(await json`verify ${KARATE} s-7.json`, { valid: true, k: 7, upperBound: 16 })
  writeFileSync('kite.txt', 'a b\na c\na d\nb c\nb d\nc d\nd e\ne f\n')
  match(await json`sweep kite.txt -k 3:5`, { drops: [{ k: 4, before: 3, after: 1 }] })

  const comparison =
    await json`compare ${KARATE} -k 10 --tolerance 1e-3 --time-limit 600 --threads 1
    --seed 7 --report c.json --report c.csv --report c.html --certificate c-proof.json`
  match(comparison, { ...RUN, graph: GRAPH, models: each({ ...MODEL, seconds: number }) })
  assert.deepEqual(
    MODEL_NAMES.filter((name) => !comparison.models.some((model) => model.name === name)),
    [],
  )
  match(JSON.parse(text('c.json')), { ...comparison, ...REPORT, ...inputOf('karate-club.txt') })
  hasColumns('c.csv', [
    'model',
    'paper_name',
    'k',
    'best_weight',
    'bound',
    'converged',
    'iterations',
    'seconds',
    'order',
    'shares_solve_with',
    'include',
    'exclude',
    'input',
    'input_sha256',
  ])
  match(text('c.html'), HTML)
  match(await json`verify ${KARATE} c-proof.json`, { valid: true, weight: 25, upperBound: 25 })
}

async function paper() {
  const results = await json`paper --report p.json --report p.html`
  const cells = each({ model: string, printed: number, computed: number, misprint: boolean })
  const curves = each({
    models: each(string),
    label: string,
    points: each({ ratio: number, share: number }),
  })
  match(results, {
    complete: true,
    seconds: number,
    table3: ['P30', 'P40', 'P60', 'P80'].map((instance) => ({
      instance,
      cells,
      printedSeconds: number,
      seconds: number,
      weight: number,
    })),
    profiles: Array(6).fill({ set: string, measure: string, curves }),
    instances: Array(104).fill({
      name: string,
      set: string,
      vertices: number,
      k: number,
      weight: number,
      models: each(MODEL),
    }),
  })
  match(results.table3[0].cells[0], {
    model: 'dnn',
    printed: 30.5894,
    computed: near(30.5893, 1e-3),
  })
  match(JSON.parse(text('p.json')), { ...results, ...REPORT })
  match(text('p.html'), HTML)
}

async function badInput() {
  for (const args of [
    words`solve ${KARATE}`,
    words`solve ${KARATE} -k 35`,
    words`solve ${KARATE} -k 5 --report missing/r.json`,
    words`info broken.mtx`,
    words`verify ${KARATE} broken.mtx`,
  ]) {
    match(await thicket`${args}`, { code: 2, stdout: '', stderr: /^error: /m })
  }
}

async function ctrlC() {
  // The loop brings a note, which is printed just before the solve starts.
  writeFileSync('hard.txt', `loop loop\n${text(HARD)}`)
  const solving = start`solve hard.txt -k 60 --exact --json`
  await once(solving.child.stderr, 'data')
  solving.child.kill('SIGINT')
  const { code, stdout } = await solving.ended
  match([code, JSON.parse(stdout)], [0, { ...RUN, status: 'stopped' }])

  execFileSync('mkfifo', ['endless'])
  const reading = start`info endless`
  const pipe = createWriteStream('endless').on('error', () => {})
  await once(pipe, 'open')
  reading.child.kill('SIGINT')
  const feed = (error) => error || pipe.write('a b\n'.repeat(1000), feed)
  feed()
  match(await reading.ended, { code: 130, stdout: '' })
}

await helpAndInfo()
await solveAndVerify()
await sweepAndCompare()
await paper()
await badInput()
// On Windows, one process cannot send Ctrl-C to another.
if (process.platform !== 'win32') await ctrlC()
console.log('All as released.')
