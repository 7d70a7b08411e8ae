import { join } from 'node:path'
import { ROOT } from '../scripts/lib/commands.js'
import { readEntries } from './matrices.js'
import { csdp, reference } from './solvers.js'

/** `matrix` gives null where its data is missing. `target` is the least speed-up that we aim at. */
export const CASES = [
  {
    name: 'dnn P80',
    matrix: () => readEntries(join(ROOT, 'resources', 'samples', 'P80.mtx')),
    k: 30,
    relaxation: 'dnn',
    tolerance: 1e-4,
    peers: [{ solver: csdp, target: 30 }, { solver: reference }],
  },
]
