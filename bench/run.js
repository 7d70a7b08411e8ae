import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { CASES } from './cases.js'
import { benchLoading } from './loading.js'
import { writeEntries } from './matrices.js'
import { thicket } from './solvers.js'

const MOST_REPEATS = 7
const SECONDS_FOR_REPEATS = 5

/** The median run of as many as fit in a few seconds. */
function measure(solver, problem) {
  const runs = []
  for (let spent = 0; runs.length < MOST_REPEATS && spent < SECONDS_FOR_REPEATS;) {
    runs.push(solver.solve(problem))
    spent += runs.at(-1).seconds
  }
  return runs.sort((a, b) => a.seconds - b.seconds)[runs.length >> 1]
}

function printRow(name, solver, bound, seconds, remark = '') {
  const cells = [name.padEnd(24), solver.padEnd(20), bound.padStart(12), seconds.padStart(9)]
  console.log([...cells, ` ${remark}`].join(' ').trimEnd())
}

function printRun(name, solver, { bound, seconds }, remark) {
  printRow(name, solver.name, bound.toPrecision(8), seconds.toFixed(3), remark)
}

function compare(ours, theirs, tolerance, target) {
  if (!(Math.abs(ours.bound / theirs.bound - 1) <= 2 * tolerance)) {
    process.exitCode = 1
    return 'THE BOUNDS DISAGREE'
  }
  const ratio = theirs.seconds / ours.seconds
  const verdict = target ? ` (target ${target}×: ${ratio >= target ? 'met' : 'MISSED'})` : ''
  return `${ratio.toFixed(1)}×${verdict}`
}

function runCase({ name, matrix, peers, ...settings }, folder) {
  const entries = matrix()
  if (entries === null) return console.log(`${name}: skipped, the shared data is missing`)
  const problem = { file: join(folder, 'matrix.mtx'), ...settings }
  writeEntries(problem.file, entries)
  const ours = measure(thicket, problem)
  printRun(name, thicket, ours)
  for (const { solver, target } of peers) {
    const lack = solver.lacks()
    if (lack) printRow('', solver.name, '', '', `skipped: ${lack}`)
    else {
      const theirs = measure(solver, problem)
      printRun('', solver, theirs, compare(ours, theirs, problem.tolerance, target))
    }
  }
}

const filter = process.argv.slice(2).join(' ')
const folder = mkdtempSync(join(tmpdir(), 'thicket-bench-'))
console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}\n`)
printRow('Case', 'Solver', 'Bound', 'Seconds', "Thicket's speed-up")
try {
  for (const chosen of CASES.filter(({ name }) => name.includes(filter))) runCase(chosen, folder)
  await benchLoading(filter, folder)
} finally {
  rmSync(folder, { recursive: true })
}
