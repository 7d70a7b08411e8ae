import { existsSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { hasCommand } from '../scripts/lib/commands.js'

import { SHARED } from '../test/support/shared.js'
import { readEntries, writeSdpa } from './matrices.js'
import { run, runThicket } from './measuring.js'
import { findPython } from './python.js'

const NUMERICS = ['numpy', 'scipy']
const REFERENCE = join(SHARED, 'tools', 'reference_bound.py')

// Each solver's `solve` gives its bound and its seconds; `lacks` says why it cannot run here.

export function solveArguments({ file, k, relaxation, tolerance }, threads, timeLimit = 3600) {
  const model = ['-k', k, '--relaxation', relaxation, '--tolerance', tolerance, '--loops', 'keep']
  return ['solve', file, ...model, '--threads', threads, '--time-limit', timeLimit]
}

export const thicketOn = (threads) => ({
  name: threads === 1 ? 'Thicket' : `Thicket, ${threads} threads`,
  lacks: () => null,
  solve(problem) {
    const { relaxation, seconds } = runThicket(...solveArguments(problem, threads)).result
    return { bound: relaxation.converged ? relaxation.bound : NaN, seconds }
  },
})

export const reference = {
  name: 'reference_bound.py',
  lacks() {
    if (!existsSync(REFERENCE)) return 'the shared tools are not beside the checkout'
    return findPython(NUMERICS) ? null : 'it needs python3 with numpy and scipy'
  },
  solve({ file, k, relaxation, tolerance }) {
    const args = [REFERENCE, file, k, '--relaxation', relaxation, '--tolerance', tolerance]
    return JSON.parse(run(findPython(NUMERICS), args).stdout)
  },
}

export const csdp = {
  name: 'CSDP',
  lacks: () => (hasCommand('csdp') ? null : "it needs Debian's coinor-csdp"),
  solve({ file, k, relaxation, tolerance }) {
    const folder = dirname(file)
    writeSdpa(join(folder, 'model.dat-s'), readEntries(file), k, relaxation)
    // CSDP may stop at the accuracy that the others are asked for. Its gap is relative to the sum of
    // both objectives.
    const parameters = `axtol=${tolerance}\natytol=${tolerance}\nobjtol=${tolerance / 2}\n`
    writeFileSync(join(folder, 'param.csdp'), parameters)
    const { stdout, seconds } = run('csdp', ['model.dat-s'], folder)
    return { bound: Number(/Dual objective value: (\S+)/.exec(stdout)[1]), seconds }
  },
}

export const sdpa = {
  name: 'SDPA',
  lacks: () => (hasCommand('sdpa') ? null : "it needs Debian's sdpa"),
  solve({ file, k, relaxation, tolerance }) {
    const folder = dirname(file)
    writeSdpa(join(folder, 'model.dat-s'), readEntries(file), k, relaxation)
    // Its default parameters, but for the two accuracies and for printing no matrices.
    const parameters = [100, tolerance, 100, 2, -1e5, 1e5, 0.1, 0.2, 0.9, tolerance]
    const printing = ['NOPRINT', 'NOPRINT', 'NOPRINT', '%+10.16e']
    writeFileSync(join(folder, 'param.sdpa'), `${[...parameters, ...printing].join('\n')}\n`)
    const files = ['-ds', 'model.dat-s', '-o', 'model.out', '-p', 'param.sdpa']
    const { stdout, seconds } = run('sdpa', [...files, '-numThreads', 1], folder)
    return { bound: Number(/objValPrimal = (\S+)/.exec(stdout)[1]), seconds }
  },
}
