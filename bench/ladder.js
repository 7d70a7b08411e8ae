// The sizes that analysts ask for: near-cliques beside WODC, weighted networks, and R-MAT graphs.
import { appendFileSync, writeFileSync } from 'node:fs'
import { seededRandom } from '../scripts/lib/random-graphs.js'
import { sharedData, sharedTable } from '../test/support/shared.js'
import { printRow, runThicket, wrong } from './measuring.js'
import { importSource } from './source.js'
import { wodc } from './wodc.js'

function describe({ subgraph: { weight }, upperBound, status }, known = -Infinity) {
  const remarks = [
    `${+weight.toPrecision(8)}/${+upperBound.toPrecision(8)} = ${(weight / upperBound).toFixed(4)}`,
    status,
    weight < known * (1 - 1e-7) && `below the best known ${known}`,
    upperBound < known * (1 - 1e-7) && wrong('A KNOWN SUBGRAPH BEATS THE BOUND'),
  ]
  return remarks.filter(Boolean).join('; ')
}

/** WODC is told the optimum, and shows that k vertices cannot lack one edge fewer. */
async function nearCliques(scratch) {
  const { readGraph } = await importSource('read/read-graph.ts')
  const totals = { thicket: 0, wodc: 0 }
  for (const { graph, k, optimum } of sharedTable('near-cliques.tsv')) {
    const [name, file] = [`near-clique ${graph.split('.')[0]} ${k}`, sharedData(`graphs/${graph}`)]
    const { result, seconds } = runThicket('solve', file, '-k', k, '--unweighted', '--threads', 1)
    totals.thicket += seconds
    printRow(
      name,
      '',
      seconds,
      `${describe(result, +optimum)}; solving ${result.seconds.toFixed(2)} s`,
    )
    if (wodc.lacks()) continue
    const loaded = await readGraph(file, { unweighted: true })
    const peer = wodc.solve(loaded.graph, (k * (k - 1)) / 2 - optimum - 1, `${scratch}-wodc`)
    totals.wodc += peer.seconds
    printRow(
      name,
      'WODC',
      peer.seconds,
      peer.size === k - 1 ? '' : wrong(`ITS LARGEST SET HAS ${peer.size}`),
    )
  }
  const share = `${(totals.thicket / totals.wodc).toFixed(2)} of WODC's ${totals.wodc.toFixed(1)} s`
  printRow(
    'near-cliques',
    '',
    totals.thicket,
    wodc.lacks() ? `WODC skipped: ${wodc.lacks()}` : share,
  )
}

function weighted() {
  const rows = sharedTable('weighted/cases.tsv')
  let optimal = 0
  for (const { graph, k, best_known } of rows) {
    const { result } = runThicket(
      'solve',
      sharedData(`weighted/${graph}`),
      '-k',
      k,
      '--time-limit',
      20,
    )
    optimal += result.status === 'optimal'
    printRow(
      `weighted ${graph.split(/[._]/)[0]} ${k}`,
      '',
      result.seconds,
      describe(result, +best_known),
    )
  }
  printRow('weighted', '', '', `proved optimal on ${optimal} of ${rows.length}`)
}

/** Each edge picks a quadrant of the matrix, again and again, with the chances 0.57, 0.19, 0.19 and 0.05. */
export function writeRmat(file, edges) {
  const random = seededRandom(edges)
  const levels = Math.round(Math.log2(edges / 16))
  const edge = () => {
    let [u, v] = [0, 0]
    for (let level = 0; level < levels; level++) {
      const draw = random()
      u = 2 * u + (draw >= 0.76)
      v = 2 * v + ((draw >= 0.57 && draw < 0.76) || draw >= 0.95)
    }
    return `${u} ${v}\n`
  }
  writeFileSync(file, '')
  for (let written = 0; written < edges; written += 1e5) {
    appendFileSync(file, Array.from({ length: 1e5 }, edge).join(''))
  }
}

function rmat(millions, name, file) {
  writeRmat(file, 1e6 * millions)
  for (const k of [200, 1000]) {
    const { result, peakBytes } = runThicket('solve', file, '-k', k)
    printRow(
      name,
      `k = ${k}`,
      result.seconds,
      `${describe(result)}; peak ${Math.round(peakBytes / 1e6)} MB`,
    )
  }
}

export const LADDER_CASES = [
  { name: 'near-cliques', run: nearCliques },
  { name: 'weighted', run: weighted },
  ...[2, 20].map((millions) => {
    const name = `R-MAT, ${millions} million edges`
    return { name, run: (file) => rmat(millions, name, file) }
  }),
]
