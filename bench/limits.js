// Memory, stopping, solves side by side, and the paper's rerun.
import { setTimeout as sleep } from 'node:timers/promises'
import { sharedData } from '../test/support/shared.js'
import { peeledEntries, plantedEntries, randomEntries, writeEntries } from './matrices.js'
import { printRow, runThicket, verdict, wrong } from './measuring.js'
import { solveArguments } from './solvers.js'
import { withEngine } from './source.js'

const DNN = { relaxation: 'dnn', tolerance: 1e-4, timeLimit: 3600, seed: 1 }

const memoryCase = (order, timeLimit) => ({
  name: `memory at order ${order}`,
  run(file) {
    writeEntries(file, plantedEntries(order, 100))
    const problem = { ...DNN, file, k: 100, tolerance: 1e-3 }
    const { result, peakBytes } = runThicket(...solveArguments(problem, 2, timeLimit))
    const { iterations, converged, order: solved } = result.relaxation
    const allowed = 48 * order ** 2 + 150e6
    const remark =
      `${iterations} iterations, ${converged ? '' : 'not '}converged; peak ${Math.round(peakBytes / 1e6)} MB` +
      verdict(`${Math.round(allowed / 1e6)} MB`, peakBytes <= allowed)
    printRow(
      `memory at order ${order}`,
      'Thicket, 2 threads',
      result.seconds,
      solved === order ? remark : wrong('NOT THE WHOLE GRAPH'),
    )
  },
})

async function stopping(engine, loaded) {
  const delays = { Stop: [], 'time limit': [] }
  const check = ({ upperBound, subgraph }) => upperBound >= subgraph.weight || wrong()
  for (const seconds of [0.7, 1.9, 3.1, 4.3]) {
    const controller = new AbortController()
    const stopped = engine.solve(loaded, { ...DNN, k: 100 }, controller)
    await sleep(1000 * seconds)
    const asked = performance.now()
    controller.abort()
    check((await stopped).run)
    delays.Stop.push((performance.now() - asked) / 1000)
    const { run } = await engine.solve(loaded, { ...DNN, k: 100, timeLimit: seconds })
    check(run)
    delays['time limit'].push(run.seconds - seconds)
  }
  for (const [cause, each] of Object.entries(delays)) {
    const worst = Math.max(...each)
    printRow(
      'stopping at order 3000',
      cause,
      worst,
      `worst of ${each.length}${verdict('1 s', worst <= 1)}`,
    )
  }
}

async function sideBySide(engine, loaded) {
  const timed = async (count, threads) => {
    const started = performance.now()
    await Promise.all(
      Array.from({ length: count }, () =>
        engine.solve(loaded, { ...DNN, k: 100, tolerance: 1e-3, threads }),
      ),
    )
    return (performance.now() - started) / 1000
  }

  const one = await timed(1, 1)
  for (const threads of [1, 2]) {
    const two = await timed(2, threads)
    printRow(
      'threads: two solves at once',
      `Thicket, 2 × ${threads} threads`,
      two,
      `${((2 * one) / two).toFixed(2)}× the pace of one solve on one thread`,
    )
  }
}

function paper() {
  const { seconds } = runThicket('paper')
  printRow(
    'paper',
    'Thicket, all cores',
    seconds,
    `104 instances, 6 models${verdict('30 s', seconds < 30)}`,
  )
}

export const LIMIT_CASES = [
  {
    name: 'threads: two solves at once',
    run(file) {
      const entries = peeledEntries(sharedData('graphs/wiki-Vote.txt'), 1500)
      return withEngine(file, entries ?? randomEntries(700, 1 / 4, 1), sideBySide)
    },
  },
  {
    name: 'stopping at order 3000',
    run: (file) => withEngine(file, randomEntries(3000, 0.02, 1), stopping),
  },
  memoryCase(1500, 60),
  memoryCase(5000, 120),
  { name: 'paper', run: paper },
]
