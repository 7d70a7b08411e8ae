import { spawnSync } from 'node:child_process'
import { CLI } from '../scripts/lib/project.js'

const MOST_REPEATS = 7
const SECONDS_FOR_REPEATS = 5

/** One thread, and OpenBLAS free to pick its best kernels. */
const environment = { ...process.env, OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1' }
delete environment.OPENBLAS_CORETYPE
delete environment.OPENBLAS_L2_SIZE

const PRINT_PEAK = new URL('print-peak.js', import.meta.url).href

export function run(command, args, cwd) {
  const started = performance.now()
  const options = { cwd, env: environment, encoding: 'utf8', maxBuffer: 2 ** 28 }
  const { status, stdout, stderr } = spawnSync(command, args.map(String), options)
  if (status !== 0) throw new Error(`${command} failed with code ${status}:\n${stdout}${stderr}`)
  return { stdout, stderr, seconds: (performance.now() - started) / 1000 }
}

/** Runs the command line in a fresh process. The seconds are the whole command's, with its start-up. */
export function runThicket(...args) {
  const command = ['--import', PRINT_PEAK, CLI, ...args, '--json']
  const { stdout, stderr, seconds } = run(process.execPath, command)
  const peakBytes = 1024 * Number(stderr.trim().split('\n').at(-1))
  return { result: JSON.parse(stdout), seconds, peakBytes }
}

/** The median of as many runs as fit in a few seconds. */
export function medianRun(runOnce) {
  const runs = []
  for (let spent = 0; runs.length < MOST_REPEATS && spent < SECONDS_FOR_REPEATS;) {
    runs.push(runOnce())
    spent += runs.at(-1).seconds
  }
  return runs.sort((a, b) => a.seconds - b.seconds)[runs.length >> 1]
}

export const verdict = (target, isMet) => ` (target ${target}: ${isMet ? 'met' : 'MISSED'})`

/** A remark on a wrong result, which also fails the benchmark. */
export function wrong(remark) {
  process.exitCode = 1
  return remark
}

export function printRow(name, subject, seconds, remark = '') {
  const time = typeof seconds === 'number' ? seconds.toPrecision(3) : seconds
  console.log(`${name.padEnd(28)} ${subject.padEnd(30)} ${time.padStart(8)}  ${remark}`.trimEnd())
}
