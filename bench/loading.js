import { spawnSync } from 'node:child_process'
import { rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { CLI } from '../scripts/lib/project.js'
import { writeGraphFile } from './graph-files.js'
import { findPython } from './python.js'

const MOST_REPEATS = 3
const SECONDS_FOR_REPEATS = 10

const protein = (vertex) => `9606.ENSP${String(vertex).padStart(11, '0')}`

/** A peer's `speedUp` is the least ratio of its time to Thicket's that meets the target. */
const CASES = [
  {
    name: 'load edge list',
    edges: 10_000_000,
    head: () => '',
    line: (u, v) => `${u} ${v}\n`,
    bytesPerEdge: 60,
    peer: {
      module: 'networkx',
      call: 'networkx.read_edgelist',
      edges: 'result.number_of_edges()',
      speedUp: 10,
    },
  },
  {
    name: 'load MatrixMarket',
    edges: 10_000_000,
    head: (n, m) => `%%MatrixMarket matrix coordinate real symmetric\n${n} ${n} ${m}\n`,
    line: (u, v, weight) => `${Math.max(u, v)} ${Math.min(u, v)} ${weight}\n`,
    weighted: true,
    peer: { module: 'scipy.io', call: 'scipy.io.mmread', edges: 'result.nnz // 2', speedUp: 0.5 },
  },
  {
    name: 'load over 1 GB',
    edges: 23_000_000,
    head: () => 'protein1,protein2,combined_score\n',
    line: (u, v, weight) => `${protein(u)},${protein(v)},${weight}\n`,
    weighted: true,
  },
]

/** Makes a Node process end its error output with its peak memory in kilobytes. */
const PRINT_PEAK = `data:text/javascript,
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error(process.resourceUsage().maxRSS))`

function run(command, args) {
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8' })
  if (status !== 0) throw new Error(`${command} failed with code ${status}:\n${stdout}${stderr}`)
  return { result: JSON.parse(stdout), stderr }
}

/** The whole command is timed, with its start-up. */
function loadInThicket(file) {
  const args = ['--import', PRINT_PEAK, CLI, 'info', file, '--json']
  const started = performance.now()
  const { result, stderr } = run(process.execPath, args)
  const seconds = (performance.now() - started) / 1000
  return { ...result.graph, seconds, peakBytes: 1024 * Number(stderr.trim().split('\n').at(-1)) }
}

/** Only the call is timed, without Python's start-up and imports. */
function loadInPeer(python, { module, call, edges }, file) {
  const script = `
import json, sys, time, ${module}
started = time.perf_counter()
result = ${call}(sys.argv[1])
seconds = time.perf_counter() - started
version = ${module.split('.')[0]}.__version__
print(json.dumps({"seconds": seconds, "edges": int(${edges}), "version": version}))`
  return run(python, ['-c', script, file]).result
}

function medianRun(load) {
  const runs = []
  for (let spent = 0; runs.length < MOST_REPEATS && spent < SECONDS_FOR_REPEATS;) {
    runs.push(load())
    spent += runs.at(-1).seconds
  }
  return runs.sort((a, b) => a.seconds - b.seconds)[runs.length >> 1]
}

function printRow(name, reader, seconds, remark) {
  console.log(`${name.padEnd(24)} ${reader.padEnd(30)} ${seconds.padStart(8)}  ${remark}`)
}

const verdict = (target, isMet) => ` (target ${target}: ${isMet ? 'met' : 'MISSED'})`

function wrongGraph() {
  process.exitCode = 1
  return 'THE GRAPH IS NOT THE ONE WRITTEN'
}

function runCase({ name, weighted, bytesPerEdge, peer, ...form }, file, idle, scale) {
  const written = writeGraphFile(file, Math.round(scale * form.edges), form)
  const { vertices, edges } = written
  const ours = medianRun(() => loadInThicket(file))
  const totalWeight = weighted ? written.totalWeight : edges
  const isRight =
    ours.vertices === vertices &&
    ours.edges === edges &&
    Math.abs(ours.totalWeight / totalWeight - 1) < 1e-12
  const bytes = (ours.peakBytes - idle.peakBytes) / edges
  const remark =
    `${edges / 1e6} million edges, ${Math.round(statSync(file).size / 1e6)} MB; ` +
    `${bytes.toFixed(0)} bytes an edge above idle` +
    (bytesPerEdge ? verdict(bytesPerEdge, bytes <= bytesPerEdge) : '')
  printRow(name, 'Thicket', ours.seconds.toFixed(2), isRight ? remark : wrongGraph())
  if (peer) runPeer(peer, file, edges, ours.seconds)
}

function runPeer(peer, file, edges, ourSeconds) {
  const python = findPython([peer.module])
  if (!python) return printRow('', peer.call, '', `skipped: it needs Python with ${peer.module}`)
  const theirs = medianRun(() => loadInPeer(python, peer, file))
  const ratio = theirs.seconds / ourSeconds
  const remark = `Thicket's speed-up ${ratio.toFixed(2)}×${verdict(`${peer.speedUp}×`, ratio >= peer.speedUp)}`
  const reader = `${peer.call} ${theirs.version}`
  printRow('', reader, theirs.seconds.toFixed(2), theirs.edges === edges ? remark : wrongGraph())
}

/** Times the cases whose names hold `filter`, on files in `folder`. A `scale` below 1 shrinks them. */
export async function benchLoading(filter, folder, scale = 1) {
  const chosen = CASES.filter(({ name }) => name.includes(filter))
  if (chosen.length === 0) return
  const file = join(folder, 'graph')
  writeFileSync(file, '1 2\n')
  const idle = loadInThicket(file)
  console.log()
  printRow('Case', 'Reader', 'Seconds', 'Remarks')
  for (const each of chosen) runCase(each, file, idle, scale)
  rmSync(file)
}
