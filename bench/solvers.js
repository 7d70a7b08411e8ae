import { spawnSync } from 'node:child_process'
import { existsSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { hasCommand } from '../scripts/lib/commands.js'
import { CLI } from '../scripts/lib/project.js'
import { SHARED } from '../test/support/shared.js'
import { readEntries, writeSdpa } from './matrices.js'

const REFERENCE = join(SHARED, 'tools', 'reference_bound.py')

/** One thread, and OpenBLAS free to pick its best kernels. */
const environment = { ...process.env, OPENBLAS_NUM_THREADS: '1', OMP_NUM_THREADS: '1' }
delete environment.OPENBLAS_CORETYPE
delete environment.OPENBLAS_L2_SIZE

function run(command, args, cwd) {
  const started = performance.now()
  const options = { cwd, env: environment, encoding: 'utf8', maxBuffer: 2 ** 28 }
  const { status, stdout, stderr } = spawnSync(command, args.map(String), options)
  if (status !== 0) throw new Error(`${command} failed with code ${status}:\n${stdout}${stderr}`)
  return { stdout, seconds: (performance.now() - started) / 1000 }
}

// Each solver's `solve` gives its bound and its seconds; `lacks` says why it cannot run here.

export const thicket = {
  name: 'Thicket',
  lacks: () => null,
  solve({ file, k, relaxation, tolerance }) {
    const model = ['-k', k, '--relaxation', relaxation, '--tolerance', tolerance, '--loops', 'keep']
    const limits = ['--threads', 1, '--time-limit', 3600]
    const { stdout } = run(process.execPath, [CLI, 'solve', file, ...model, ...limits, '--json'])
    const result = JSON.parse(stdout)
    return { bound: result.relaxation.bound, seconds: result.seconds }
  },
}

export const reference = {
  name: 'reference_bound.py',
  lacks() {
    if (!existsSync(REFERENCE)) return 'the shared tools are not beside the checkout'
    const { status } = spawnSync('python3', ['-c', 'import numpy, scipy'])
    return status === 0 ? null : 'it needs python3 with numpy and scipy'
  },
  solve({ file, k, relaxation, tolerance }) {
    const args = [REFERENCE, file, k, '--relaxation', relaxation, '--tolerance', tolerance]
    return JSON.parse(run('python3', args).stdout)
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
