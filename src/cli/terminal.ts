// All output passes through here, so that no name from a file can steer the terminal.
import { closeSync } from 'node:fs'
import { isatty } from 'node:tty'
import { shorten, visibleJson, visibleText } from '../report/visible-text'
import { EXIT_CODES } from './exit-codes'

const ERASE_LINE = '\r\x1b[K'
let progressShown = false

/** A reader that leaves early, such as `head` or a terminal, is no error. Any other loss of results is. */
export function guardStreams(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    const hasLeft = error.code === 'EPIPE' || process.stdout.isTTY
    if (!hasLeft) printError(`Cannot write to standard output: ${error.message}.`)
  })
  // There is nowhere left to say that standard error failed.
  process.stderr.on('error', () => {})
  // On exit Node restores each terminal that is still open, and aborts if that one has hung up.
  const terminals = [0, 1, 2].filter(isatty)
  process.on('exit', () => terminals.filter((fd) => !isatty(fd)).forEach((fd) => closeSync(fd)))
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
