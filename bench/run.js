import { mkdtempSync, rmSync } from 'node:fs'
import { cpus, tmpdir } from 'node:os'
import { join } from 'node:path'
import { DIVERSITY_CASES } from './diversity.js'
import { EXACT_CASES } from './exact.js'
import { KERNEL_CASES } from './kernels.js'
import { LADDER_CASES } from './ladder.js'
import { LARGE_CASES } from './large.js'
import { LIMIT_CASES } from './limits.js'
import { LOADING_CASES } from './loading.js'
import { printRow } from './measuring.js'
import { PEER_CASES } from './peers.js'
import { SWEEP_CASES } from './sweep.js'

/** Each has a `name`, and a `run` that prints its rows and may write to the file it is given. */
const CASES = [
  ...PEER_CASES,
  ...LIMIT_CASES,
  ...KERNEL_CASES,
  ...LOADING_CASES,
  ...LARGE_CASES,
  ...LADDER_CASES,
  ...EXACT_CASES,
  ...DIVERSITY_CASES,
  ...SWEEP_CASES,
]

const filter = process.argv.slice(2).join(' ')
const chosen = CASES.filter(({ name }) => new RegExp(filter).test(name))
const folder = mkdtempSync(join(tmpdir(), 'thicket-bench-'))
try {
  console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.versions.node}\n`)
  if (chosen.length > 0) printRow('Case', 'Program', 'Seconds', 'Remarks')
  else console.log(`No case matches. They are:\n${CASES.map(({ name }) => name).join('\n')}`)
  for (const { run } of chosen) await run(join(folder, 'graph'))
} finally {
  rmSync(folder, { recursive: true })
}
