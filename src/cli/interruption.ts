import { constants } from 'node:os'
import { EXIT_CODES } from './exit-codes'
import { clearProgress, printMessage } from './terminal'

/** Ctrl-C, `kill` or `timeout`, and a terminal that closes. Windows never sends SIGTERM. */
const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const
type StopSignal = (typeof STOP_SIGNALS)[number]

/** Why work was aborted on a signal. */
export class Interruption extends Error {
  readonly exitCode: number

  constructor(readonly signal: StopSignal) {
    super(signal)
    this.exitCode = EXIT_CODES.signalBase + constants.signals[signal]
  }
}

/** One request can arrive twice: npm passes on Ctrl-C, and `timeout` also signals its whole group. */
const PATIENCE_MS = 2000

/** A stop signal aborts the work. Sent again after a while, it ends the process there and then. */
export function watchForInterruption(): AbortSignal {
  const controller = new AbortController()
  for (const signal of STOP_SIGNALS) {
    let isPatient = true
    process.on(signal, () => {
      const interruption = new Interruption(signal)
      controller.abort(interruption)
      if (!isPatient) {
        clearProgress()
        process.exit(interruption.exitCode)
      }
      // Nobody is waiting at a terminal that has closed.
      if (signal === 'SIGHUP') return
      // A twin that has waited while this thread was busy is handled between the two callbacks.
      setTimeout(() => setImmediate(() => (isPatient = false)), PATIENCE_MS).unref()
    })
  }
  return controller.signal
}

/**
 * For an interruption that leaves nothing to write. Node cannot exit while a thread reads a stalled
 * pipe, so the signal gets its own effect back: at once, or with the user's next Ctrl-C.
 */
export function giveUp({ signal, exitCode }: Interruption): void {
  printMessage('Interrupted before there was a result.')
  process.exitCode = exitCode
  process.removeAllListeners(signal)
  if (signal !== 'SIGINT' && process.platform !== 'win32') process.kill(process.pid, signal)
}
