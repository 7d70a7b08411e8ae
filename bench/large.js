// Large graphs at the default settings: real networks, and generated ones with a planted group.
import { appendFileSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { pairsOf, seededRandom } from '../scripts/lib/random-graphs.js'
import { sharedData, sharedTable } from '../test/support/shared.js'
import { printRow, runThicket, verdict, wrong } from './measuring.js'

const NETWORKS = sharedTable('large.tsv')
const GROUP = 60
const results = []

function network({ graph, k, best_known, frank_wolfe, load_bound, core_bound }, name, file) {
  const path = sharedData(`graphs/${graph}`)
  const { result } = runThicket('solve', path, '-k', k, '--unweighted', '--certificate', file)
  const { subgraph, upperBound, status, relaxation, seconds } = result
  const { weight } = subgraph
  const faults = [
    weight < best_known && `below the best known ${best_known}`,
    weight < frank_wolfe && `below Frank–Wolfe's ${frank_wolfe}`,
    upperBound > load_bound && `above the load bound ${load_bound}`,
    core_bound && upperBound > 1.002 * core_bound && `above the core bound ${core_bound}`,
    upperBound < best_known && wrong('A KNOWN SUBGRAPH BEATS THE BOUND'),
  ]
  const ratio = weight / upperBound
  const order = relaxation && `order ${relaxation.order}`
  const remarks = [`${weight}/${upperBound} = ${ratio.toFixed(4)}`, status, order, ...faults]
  const certificate = measureCertificate(path, file, seconds)
  remarks.push(certificate.remark)
  printRow(name, '', seconds, remarks.filter(Boolean).join('; '))
  if (
    results.push({ ratio, status, reached: weight >= best_known, certificate }) === NETWORKS.length
  )
    summarise()
}

/** The time is the whole command's, with reading the graph. A certificate that fails ends the benchmark. */
function measureCertificate(graphFile, file, solveSeconds) {
  const megabytes = statSync(file).size / 1e6
  const { seconds } = runThicket('verify', graphFile, file)
  const isQuick = seconds <= Math.max(solveSeconds / 2, 5)
  const remark = `certificate ${megabytes.toFixed(1)} MB, verified in ${seconds.toFixed(1)} s`
  return { megabytes, isQuick, remark }
}

function summarise() {
  const ratios = results.map(({ ratio }) => ratio).sort((a, b) => a - b)
  const median = (ratios[(ratios.length - 1) >> 1] + ratios[ratios.length >> 1]) / 2
  const reached = results.filter((result) => result.reached).length
  const optimal = results.filter(({ status }) => status === 'optimal').length
  const largest = Math.max(...results.map(({ certificate }) => certificate.megabytes))
  const quick = results.filter(({ certificate }) => certificate.isQuick).length
  const remarks = [
    `best known reached on ${reached} of ${ratios.length}${verdict('95%', reached >= 0.95 * ratios.length)}`,
    `median ratio ${median.toFixed(4)}${verdict(0.995, median >= 0.995)}`,
    `least ratio ${ratios[0].toFixed(4)}${verdict(0.9, ratios[0] >= 0.9)}`,
    `proved optimal on ${optimal}${verdict('two thirds', 3 * optimal >= 2 * ratios.length)}`,
    `largest certificate ${largest.toFixed(1)} MB${verdict('25 MB', largest <= 25)}`,
    `verified in half the solve's time or 5 s on ${quick}${verdict('all', quick === ratios.length)}`,
  ]
  for (const remark of remarks) printRow('networks', '', '', remark)
}

/**
 * A Chung–Lu graph of average degree 20 whose degrees follow a power law with exponent 3, and a group
 * of ordinary vertices in which 70% of the pairs are linked. It gives the group's names.
 */
function writeHeavyTailed(file, edges) {
  const random = seededRandom(edges)
  const vertices = edges / 10
  const draw = () => Math.floor(vertices * random() ** 2)
  const group = Array.from({ length: GROUP }, (_, member) => vertices / 2 + 97 * member)
  const pairs = [...pairsOf(GROUP)].filter(() => random() < 0.7)
  writeFileSync(file, pairs.map(([u, v]) => `${group[u]} ${group[v]}\n`).join(''))
  for (let written = 0; written < edges; written += 1e5) {
    appendFileSync(file, Array.from({ length: 1e5 }, () => `${draw()} ${draw()}\n`).join(''))
  }
  return group.map(String)
}

function planted(edges, name, file) {
  const group = writeHeavyTailed(file, edges)
  const loading = runThicket('info', file).seconds
  const { result, peakBytes } = runThicket('solve', file, '-k', GROUP, '--report', `${file}.json`)
  const [first] = JSON.parse(readFileSync(`${file}.json`, 'utf8')).timeline
  const found = group.every((member) => result.subgraph.vertices.includes(member))
  const remarks = [
    found ? 'group found' : 'GROUP MISSED',
    `${result.subgraph.weight}/${result.upperBound}, ${result.status}`,
    `loading ${loading.toFixed(1)} s`,
    `first answer ${first.seconds.toFixed(2)} s later${verdict('3× loading', first.seconds <= 3 * loading)}`,
    `peak ${Math.round(peakBytes / 1e6)} MB${verdict('2 GB', peakBytes < 2e9)}`,
  ]
  printRow(name, '', result.seconds, remarks.join('; '))
}

export const LARGE_CASES = [
  ...[1, 10].map((millions) => {
    const name = `planted, ${millions} million edges`
    return { name, run: (file) => planted(1e6 * millions, name, file) }
  }),
  ...NETWORKS.map((row) => {
    const name = `network ${row.graph.split('.')[0]} ${row.k}`
    return { name, run: (file) => network(row, name, file) }
  }),
]
if (NETWORKS.length === 0) {
  const run = () => printRow('networks', '', '', 'skipped: the shared data is missing')
  LARGE_CASES.push({ name: 'networks', run })
}
