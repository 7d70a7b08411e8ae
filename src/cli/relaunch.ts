// Under `ulimit -v`, address space is what runs out, and Node spares it only if told so at its start.
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { HAS_TRAP_HANDLER, NO_TRAP_HANDLER } from '../engine/trap-handler'
import { ADDRESS_LIMIT } from '../system/memory-limits'

const FORWARDED_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
const RELAUNCHED = 'THICKET_RELAUNCHED'

/** Calls `run`, here or in a second process that stands in for this one. */
export function withSpareAddressSpace(run: () => void): void {
  if (process.env[RELAUNCHED]) {
    // The launcher was killed outright, so nobody waits for the result.
    process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'))
    process.channel?.unref()
  }
  const canSpare = HAS_TRAP_HANDLER && process.allowedNodeEnvironmentFlags.has(NO_TRAP_HANDLER)
  if (ADDRESS_LIMIT < Infinity && canSpare) relaunch(run)
  else run()
}

function relaunch(fallBack: () => void): void {
  const args = process.argv.slice(1)
  const child = spawn(process.execPath, [NO_TRAP_HANDLER, ...process.execArgv, ...args], {
    stdio: [...descriptorsFor(args), 'ipc'],
    env: { MALLOC_ARENA_MAX: '1', ...process.env, [RELAUNCHED]: '1' },
  })
  if (child.pid === undefined) return void child.once('error', fallBack)
  for (const signal of FORWARDED_SIGNALS) process.on(signal, () => child.kill(signal))
  child.once('exit', (code, signal) => {
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal)
    else process.exitCode = code ?? undefined
  })
}

/** The standard streams, and those that an argument names, as the shell's `<(…)` does. */
function descriptorsFor(args: string[]): (number | 'ignore')[] {
  const named = args.flatMap((arg) => /\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(arg)?.[1] ?? [])
  const open = [0, 1, 2, ...named.map(Number).filter((fd) => existsSync(`/dev/fd/${fd}`))]
  return Array.from({ length: Math.max(...open) + 1 }, (_, fd) =>
    open.includes(fd) ? fd : 'ignore',
  )
}
