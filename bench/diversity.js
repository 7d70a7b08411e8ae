// The search on the maximum diversity library, beside OBMA. The variable OBMA names its executable.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import { sharedData, sharedTable } from '../test/support/shared.js'
import { printRow, run, runThicket, verdict, wrong } from './measuring.js'

const ROWS = sharedTable('mdplib/best.tsv')
const EXECUTABLE = process.env.OBMA
/** Each program gets one thread, and a second for so many vertices or part of them. Reading is not counted. */
const VERTICES_IN_A_SECOND = 200
/** The published real values are only this exact. */
const TABLE_ERROR = 1e-6
/** Sums of the same weights differ by less than this, and different sums by more. */
const ROUNDING = 1e-10
const NEAR = 2e-5
const results = []

const obma = {
  lacks() {
    if (EXECUTABLE === undefined) return 'OBMA does not name its executable'
    return existsSync(EXECUTABLE) ? null : `${EXECUTABLE} is missing`
  },
  solve(file, k, seconds) {
    const { stdout } = run(EXECUTABLE, [file, k, seconds])
    return Number(/best_cost = ([\d.]+)/.exec(stdout)[1])
  },
}

const shortfall = (weight, other) => (other - weight) / other

function describe(weight, bestKnown) {
  const gap = shortfall(weight, bestKnown)
  const remark = gap > TABLE_ERROR ? `${gap.toExponential(1)} below the best known` : 'best known'
  return `${Number(weight.toPrecision(10))}, ${remark}`
}

function compare({ graph, k, best_known }, name, file) {
  const text = gunzipSync(readFileSync(sharedData(`mdplib/${graph}`))).toString()
  const seconds = Math.ceil(parseInt(text) / VERTICES_IN_A_SECOND)
  writeFileSync(file, text)
  const peer = obma.lacks() ? null : obma.solve(file, k, seconds)
  if (peer === null) printRow(name, 'OBMA', '', `skipped: ${obma.lacks()}`)
  else printRow(name, 'OBMA', seconds, describe(peer, best_known))
  // The first line is `n k`, which Thicket would take for a wrong count of edges.
  writeFileSync(file, text.slice(text.indexOf('\n') + 1))
  const { result } = runThicket('solve', file, '-k', k, '--threads', 1, '--time-limit', seconds)
  const { weight } = result.subgraph
  const remarks = [
    describe(weight, best_known),
    `ratio ${(weight / result.upperBound).toFixed(4)}`,
    shortfall(result.upperBound, best_known) > TABLE_ERROR &&
      wrong('A KNOWN SUBGRAPH BEATS THE BOUND'),
  ]
  printRow(name, 'Thicket', result.seconds, remarks.filter(Boolean).join('; '))
  const reached = shortfall(weight, best_known) <= TABLE_ERROR
  if (results.push({ weight, peer, reached }) === ROWS.length) summarise()
}

function summarise() {
  const reached = results.filter((result) => result.reached).length
  printRow('diversity', 'Thicket', '', `best known reached on ${reached} of ${results.length}`)
  if (obma.lacks()) return
  const gaps = results.map(({ weight, peer }) => shortfall(weight, peer))
  const level = gaps.filter((gap) => gap <= ROUNDING).length
  const worst = Math.max(0, ...gaps.filter((gap) => gap > ROUNDING))
  const remarks = [
    `equals or beats OBMA on ${level}${verdict('nine in ten', level >= 0.9 * gaps.length)}`,
    `at most ${worst.toExponential(1)} behind${verdict(NEAR, worst <= NEAR)}`,
  ]
  printRow('diversity', 'Thicket', '', remarks.join('; '))
}

export const DIVERSITY_CASES = ROWS.map((row) => {
  const name = `diversity ${row.graph.replace(/(_n\d+_m\d+)?\.txt\.gz$/, '')} ${row.k}`
  return { name, run: (file) => compare(row, name, file) }
})
if (ROWS.length === 0) {
  const run = () => printRow('diversity', '', '', 'skipped: the shared data is missing')
  DIVERSITY_CASES.push({ name: 'diversity', run })
}
