import { extname } from 'node:path'
import { InputError } from '../graph/input-error'
import { writeFileAtomically } from '../graph/write/atomic-file'
import { listOf } from './wording'

export interface FileFormat {
  name: string
  /** Without the dot. */
  endings: readonly string[]
}

interface ReportFormat<Input> extends FileFormat {
  render(input: Input): string | Promise<string>
}

interface ReportWriter<Input> {
  formats: readonly FileFormat[]
  /** Throws an InputError if the ending is unknown. */
  checkPath: (path: string) => void
  /** In the format that the path's ending names. */
  write: (input: Input, path: string) => Promise<void>
}

export function reportWriter<Input>(formats: ReportFormat<Input>[]): ReportWriter<Input> {
  function formatOf(path: string): ReportFormat<Input> {
    const ending = extname(path).slice(1).toLowerCase()
    const format = formats.find(({ endings }) => endings.includes(ending))
    if (format) return format
    const choices = listOf(
      formats.map(({ endings }) => `.${endings[0]}`),
      'or',
    )
    throw new InputError(`Cannot write the report to ${path}: the name must end in ${choices}.`)
  }
  return {
    formats: formats.map(({ name, endings }) => ({ name, endings })),
    checkPath: (path) => void formatOf(path),
    write: async (input, path) => writeFileAtomically(path, await formatOf(path).render(input)),
  }
}
