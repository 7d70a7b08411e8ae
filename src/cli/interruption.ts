import { EXIT_CODES } from './exit-codes'
import { clearProgress } from './terminal'

/** Why work was aborted on Ctrl-C. */
export class Interruption extends Error {}

/** Under `npm run`, one Ctrl-C arrives twice: from the terminal, and passed on by npm. */
const PATIENCE_MS = 2000

/** Ctrl-C aborts the signal. Pressed again after a while, it ends the process there and then. */
export function watchForInterruption(): AbortSignal {
  const controller = new AbortController()
  let firstAt: number | undefined
  process.on('SIGINT', () => {
    firstAt ??= performance.now()
    controller.abort(new Interruption())
    if (performance.now() - firstAt < PATIENCE_MS) return
    clearProgress()
    process.exit(EXIT_CODES.interrupted)
  })
  return controller.signal
}
