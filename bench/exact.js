// Proofs of optimality: the k-cluster instances beside BiqCrunch, cliques, and small networks at every k.
import { hasSharedData, sharedData, sharedTable } from '../test/support/shared.js'
import { biqcrunch } from './biqcrunch.js'
import { printRow, runThicket, verdict, wrong } from './measuring.js'

const ROWS = sharedTable('kcluster/optima.tsv')
const TEN_MINUTES = 600
const SEARCH_SECONDS = 1
/** The clique numbers of the DIMACS graphs. */
const CLIQUES = {
  'C125.9.clq': 34,
  'brock200_2.clq': 12,
  'hamming6-4.clq': 4,
  'johnson8-4-4.clq': 14,
  'huck.col': 11,
}
const SMALL_NETWORKS = [
  'karate.graph',
  'dolphins.gml',
  'lesmis.gml',
  'polbooks.gml',
  'football.gml',
]

const fileOf = (row) => sharedData(`kcluster/${row.graph}`)
const nameOf = (row) => `${row.graph.replace('.rudy', '')} ${row.k}`
const total = (runs) => runs.reduce((sum, { seconds }) => sum + seconds, 0)
const slowest = (runs) => runs.reduce((a, b) => (b.seconds > a.seconds ? b : a))

/** `seconds` is the whole command's, and `solving` is without its start-up. */
function prove(file, k, ...options) {
  const settings = ['-k', k, '--exact', '--time-limit', TEN_MINUTES, ...options]
  const { result, seconds } = runThicket('solve', file, ...settings)
  const { subgraph, upperBound, status, tree } = result
  const [isProved, nodes] = [status === 'optimal', tree?.nodes ?? 0]
  return {
    k,
    weight: subgraph.weight,
    upperBound,
    isProved,
    nodes,
    seconds,
    solving: result.seconds,
  }
}

function describe({ weight, upperBound, isProved, nodes }, optimum) {
  const isWrong = upperBound < optimum || weight > optimum
  const fault = isWrong ? wrong(`; THE OPTIMUM IS ${optimum}`) : ''
  return `${weight}/${upperBound}, ${isProved ? 'optimal' : 'OPEN'}, ${nodes} nodes${fault}`
}

function proveRow(row, threads) {
  const run = prove(fileOf(row), row.k, '--threads', threads)
  const subject = `Thicket, ${threads} thread${threads > 1 ? 's' : ''}`
  printRow(nameOf(row), subject, run.seconds, describe(run, +row.optimum))
  return run
}

function besideBiqCrunch(name, scratch) {
  if (biqcrunch.lacks()) return printRow(name, 'BiqCrunch', '', `skipped: ${biqcrunch.lacks()}`)
  const pairs = ROWS.filter((row) => row.biqcrunch_seconds).map((row) => {
    const peer = biqcrunch.solve(fileOf(row), row.k, scratch)
    printRow(nameOf(row), 'BiqCrunch', peer.seconds, `${peer.weight}, ${peer.nodes} nodes`)
    return { peer, own: proveRow(row, 1) }
  })
  const [own, peer] = ['own', 'peer'].map((side) => total(pairs.map((pair) => pair[side])))
  const long = pairs.filter((pair) => pair.peer.seconds > 5)
  const worst = Math.max(...long.map((pair) => pair.own.seconds / pair.peer.seconds))
  const share = `${(own / peer).toFixed(3)} of BiqCrunch's${verdict('a third', 3 * own <= peer)}`
  printRow(name, 'BiqCrunch', peer, `${pairs.length} rows`)
  printRow(name, 'Thicket', own, share)
  printRow(
    name,
    '',
    '',
    `on its ${long.length} rows over 5 s, at most ${worst.toFixed(3)}${verdict(1, worst <= 1)}`,
  )
}

function onTwoThreads(name, rows) {
  const pairs = rows.map((row) =>
    [1, 2].map((threads) => ({ seconds: proveRow(row, threads).solving })),
  )
  const gain = total(pairs.map(([one]) => one)) / total(pairs.map(([, two]) => two))
  printRow(
    name,
    '',
    '',
    `${gain.toFixed(2)}× on ${pairs.length} trees${verdict('1.7×', gain >= 1.7)}`,
  )
}

function proveAll(name, rows) {
  const runs = rows.map((row) => proveRow(row, 2))
  const proved = runs.filter((run) => run.isProved).length
  const remark = `${proved} of ${runs.length} proved, the slowest in ${slowest(runs).seconds.toFixed(1)} s`
  printRow(name, '', total(runs), remark)
}

function search(name) {
  const missed = ROWS.filter((row) => {
    const { result } = runThicket('solve', fileOf(row), '-k', row.k, '--time-limit', SEARCH_SECONDS)
    return result.subgraph.weight !== +row.optimum
  })
  const remark = `the optimum within ${SEARCH_SECONDS} s on ${ROWS.length - missed.length} of ${ROWS.length}`
  printRow(
    name,
    '',
    '',
    [remark + verdict('all', missed.length === 0), ...missed.map(nameOf)].join('; '),
  )
}

function cliques() {
  for (const [graph, k] of Object.entries(CLIQUES)) {
    const run = prove(sharedData(`formats/dimacs/${graph}`), k)
    printRow(`${graph} ${k}`, '', run.seconds, describe(run, (k * (k - 1)) / 2))
  }
}

function everyK() {
  for (const graph of SMALL_NETWORKS) {
    const file = sharedData(`graphs/${graph}`)
    const { vertices } = runThicket('info', file).result.graph
    const runs = Array.from({ length: vertices }, (_, index) => prove(file, index + 1))
    const proved = runs.filter((run) => run.isProved).length
    const { k, seconds } = slowest(runs)
    const remark = `${proved} of ${vertices} proved${verdict('all', proved === vertices)}`
    printRow(graph, '', total(runs), `${remark}, the slowest k = ${k} in ${seconds.toFixed(2)} s`)
  }
}

const withRows = (run, isChosen) => (name) => run(name, ROWS.filter(isChosen))

const CASES = {
  'exact beside BiqCrunch': besideBiqCrunch,
  'exact on two threads': withRows(onTwoThreads, (row) => row.biqcrunch_nodes > 50),
  'exact on two threads, 140': withRows(onTwoThreads, ({ n, k }) => +n === 140 && +k === 35),
  'exact up to 120': withRows(proveAll, ({ n }) => n <= 120),
  'exact at 140 and 160': withRows(proveAll, ({ n }) => n > 120),
  'exact search': search,
  'exact cliques': cliques,
  'exact at every k': everyK,
}

export const EXACT_CASES = Object.entries(CASES).map(([name, run]) => ({
  name,
  run: (scratch) =>
    hasSharedData
      ? run(name, scratch)
      : printRow(name, '', '', 'skipped: the shared data is missing'),
}))
