import { InputError } from '../graph/input-error'
import { printError } from './terminal'

/**
 * `check` refuses unknown endings. A PDF gets advice: names in any script need a browser's fonts and
 * text shaping, which plain Node lacks.
 */
export function checkReportPaths(paths: string[], check: (path: string) => void): void {
  for (const path of paths) {
    if (/\.pdf$/i.test(path)) {
      throw new InputError(
        `Cannot write ${path}: only the desktop app writes PDF. Write an .html report instead, ` +
          'and print it to PDF from a browser.',
      )
    }
    check(path)
  }
}

/** A file that fails is reported, and does not cost the user the others. */
export async function writeEach(
  paths: string[],
  write: (path: string) => Promise<void>,
): Promise<void> {
  for (const path of paths) {
    try {
      await write(path)
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      printError(error.message)
    }
  }
}
