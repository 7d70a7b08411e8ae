// All output passes through here, so that no name from a file can steer the terminal.
import { shorten, visibleJson, visibleText } from '../report/visible-text'
import { EXIT_CODES } from './exit-codes'

const ERASE_LINE = '\r\x1b[K'
let progressShown = false

/** A reader that leaves early, as `head` does, is no error. Any other loss of results is. */
export function guardStreams(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') printError(`Cannot write to standard output: ${error.message}.`)
  })
  // There is nowhere left to say that standard error failed.
  process.stderr.on('error', () => {})
}

export function printLines(lines: string[]): void {
  clearProgress()
  process.stdout.write(lines.map((line) => `${visibleText(line)}\n`).join(''))
}

export function printJson(value: object): void {
  clearProgress()
  process.stdout.write(visibleJson(value))
}

export function printMessage(message: string): void {
  clearProgress()
  process.stderr.write(`${visibleText(message)}\n`)
}

export function printNotes(notes: string[]): void {
  for (const note of notes) printMessage(`note: ${note}`)
}

/** Also makes the process end with the code for bad input. */
export function printError(message: string): void {
  printMessage(`error: ${message}`)
  process.exitCode = EXIT_CODES.badInput
}

/** Replaces the progress line, which only a terminal gets. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return
  // A line that wraps cannot be erased.
  process.stderr.write(ERASE_LINE + shorten(visibleText(text), (process.stderr.columns || 80) - 1))
  progressShown = true
}

export function clearProgress(): void {
  if (progressShown) process.stderr.write(ERASE_LINE)
  progressShown = false
}
