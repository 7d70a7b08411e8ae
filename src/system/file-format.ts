import { basename } from 'node:path'
import { InputError } from '../graph/input-error'

export interface FileFormat {
  name: string
  /** Without the first dot. */
  endings: readonly string[]
}

export const hasEnding = (path: string, ending: string): boolean =>
  path.toLowerCase().endsWith(`.${ending}`)

/** Only what may cross to another process. */
export function describeFormats(formats: readonly FileFormat[]): readonly FileFormat[] {
  return formats.map(({ name, endings }) => ({ name, endings }))
}

/** The format with the longest ending that fits, so that `.members.csv` goes before `.csv`. */
export function formatFor<Format extends FileFormat>(
  formats: readonly Format[],
  path: string,
  subject: string,
): Format {
  const choices = formats.flatMap((format) => format.endings.map((ending) => ({ format, ending })))
  const fileName = basename(path).toLowerCase()
  const [best] = choices
    .filter(
      ({ ending }) => hasEnding(fileName, ending) || (ending.includes('.') && fileName === ending),
    )
    .sort((a, b) => b.ending.length - a.ending.length)
  if (best) return best.format
  const known = new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(
    formats.map(({ endings }) => `.${endings[0]}`),
  )
  throw new InputError(`Cannot write ${subject} to ${path}: the name must end in ${known}.`)
}
