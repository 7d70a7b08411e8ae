import { InputError } from '../graph/input-error'
import { printError } from './terminal'

/** Names in any script need a browser's fonts and text shaping, which plain Node lacks. */
export function refusePdf(path: string): void {
  if (!/\.pdf$/i.test(path)) return
  throw new InputError(
    `Cannot write ${path}: only the desktop app writes PDF. Write an .html report instead, ` +
      'and print it to PDF from a browser.',
  )
}

/** A file that fails is reported, and does not cost the user the others. */
export async function writeEach(writes: (() => Promise<void>)[]): Promise<void> {
  for (const write of writes) {
    try {
      await write()
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      printError(error.message)
    }
  }
}
