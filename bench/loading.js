// The time and memory of reading large files, beside Python's libraries.
import { statSync, writeFileSync } from 'node:fs'

import { writeGraphFile } from './graph-files.js'
import { medianRun, printRow, run, runThicket, verdict, wrong } from './measuring.js'
import { findPython } from './python.js'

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

function loadInThicket(file) {
  const { result, seconds, peakBytes } = runThicket('info', file)
  return { ...result.graph, seconds, peakBytes }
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
  return JSON.parse(run(python, ['-c', script, file]).stdout)
}

const wrongGraph = () => wrong('THE GRAPH IS NOT THE ONE WRITTEN')

function runCase({ name, weighted, bytesPerEdge, peer, ...form }, file) {
  writeFileSync(file, '1 2\n')
  const idle = loadInThicket(file)
  const written = writeGraphFile(file, form.edges, form)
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
  printRow(name, 'Thicket', ours.seconds, isRight ? remark : wrongGraph())
  if (peer) runPeer(peer, file, edges, ours.seconds)
}

function runPeer(peer, file, edges, ourSeconds) {
  const python = findPython([peer.module])
  if (!python) return printRow('', peer.call, '', `skipped: it needs Python with ${peer.module}`)
  const theirs = medianRun(() => loadInPeer(python, peer, file))
  const ratio = theirs.seconds / ourSeconds
  const remark = `speed-up ${ratio.toFixed(2)}×${verdict(`${peer.speedUp}×`, ratio >= peer.speedUp)}`
  const reader = `${peer.call} ${theirs.version}`
  printRow('', reader, theirs.seconds, theirs.edges === edges ? remark : wrongGraph())
}

export const LOADING_CASES = CASES.map((each) => ({
  name: each.name,
  run: (file) => runCase(each, file),
}))
