// The time to a proved bound, beside other solvers.
import { join } from 'node:path'
import { ROOT } from '../scripts/lib/commands.js'
import { sharedData } from '../test/support/shared.js'
import { peeledEntries, randomEntries, readEntries, writeEntries } from './matrices.js'
import { medianRun, printRow, verdict, wrong } from './measuring.js'
import { csdp, reference, sdpa, thicketOn } from './solvers.js'
import { withEngine } from './source.js'

/** Up to here, compiling the code is much of a fresh process's solve. */
const LARGEST_WARM_ORDER = 200

const random = (order, seed = 1, weight) => ({
  matrix: () => randomEntries(order, 1 / 4, seed, weight),
  k: Math.floor(order / 4),
})
const peeled = (file, order, k) => ({
  matrix: () => peeledEntries(sharedData(`graphs/${file}`), order),
  k,
})
const wikiVote = { ...peeled('wiki-Vote.txt', 1500, 100), tolerance: 1e-3 }

/** `matrix` gives null where its data is missing. A peer's number is the least speed-up aimed at. */
const CASES = [
  {
    name: 'dnn P80',
    matrix: () => readEntries(join(ROOT, 'resources', 'samples', 'P80.mtx')),
    k: 30,
    peers: [[csdp, 100], [sdpa], [reference]],
  },
  { name: 'dnn random 150', ...random(150), peers: [[reference, 2]] },
  { name: 'dnn random 150, other seed', ...random(150, 2), peers: [[reference, 2]] },
  {
    name: 'dnn random 150, wide weights',
    ...random(150, 3, (next) => 10 ** (6 * next())),
    peers: [[reference]],
  },
  { name: 'dnn random 500', ...random(500), peers: [[reference, 4]] },
  { name: 'dnn CA-HepTh 200', ...peeled('CA-HepTh.txt', 200, 50), peers: [[reference, 5]] },
  { name: 'dnn wiki-Vote 1500', ...wikiVote, peers: [[reference, 10]] },
  {
    name: 'dnn email-Enron 1500',
    ...peeled('email-Enron.txt.gz', 1500, 100),
    tolerance: 1e-3,
    peers: [[reference, 10]],
  },
  { name: 'sdr random 500', ...random(500), relaxation: 'sdr', peers: [[csdp, 1]] },
  { name: 'threads: two', ...wikiVote, threads: 2, peers: [[thicketOn(1), 1.6]] },
  { name: 'threads: eight', ...wikiVote, threads: 8, peers: [[thicketOn(1)]] },
]

/** The median of repeated solves in one engine, once the runtime has compiled the code. */
async function warmSeconds(engine, loaded, problem) {
  const times = []
  while (times.length < 11)
    times.push(
      (await engine.solve(loaded, { ...problem, threads: 1, timeLimit: 60, seed: 1 })).run.seconds,
    )
  return times.slice(4).sort((a, b) => a - b)[3]
}

function compare(ours, theirs, tolerance, target) {
  const bound = `bound ${theirs.bound.toPrecision(7)}`
  if (!(Math.abs(ours.bound / theirs.bound - 1) <= tolerance)) return wrong(`${bound} DISAGREES`)
  const ratio = theirs.seconds / ours.seconds
  const met = target ? verdict(`${target}×`, ratio >= target) : ''
  const warm = ours.warm ? `, warm ${(theirs.seconds / ours.warm).toFixed(2)}×` : ''
  return `${bound}; speed-up ${ratio.toFixed(2)}×${met}${warm}`
}

async function runCase({ name, matrix, peers, threads = 1, ...settings }, file) {
  const entries = matrix()
  if (entries === null) return printRow(name, '', '', 'skipped: the shared data is missing')
  const problem = { file, relaxation: 'dnn', tolerance: 1e-4, ...settings }
  writeEntries(file, entries)
  const thicket = thicketOn(threads)
  const ours = medianRun(() => thicket.solve(problem))
  printRow(name, thicket.name, ours.seconds, `bound ${ours.bound.toPrecision(7)}`)
  if (entries.order <= LARGEST_WARM_ORDER) {
    ours.warm = await withEngine(file, entries, (engine, loaded) =>
      warmSeconds(engine, loaded, problem),
    )
    printRow('', 'Thicket, warm', ours.warm)
  }
  for (const [peer, target] of peers) {
    const lack = peer.lacks()
    if (lack) printRow('', peer.name, '', `skipped: ${lack}`)
    else {
      const theirs = medianRun(() => peer.solve(problem))
      printRow('', peer.name, theirs.seconds, compare(ours, theirs, problem.tolerance, target))
    }
  }
}

export const PEER_CASES = CASES.map((each) => ({
  name: each.name,
  run: (file) => runCase(each, file),
}))
