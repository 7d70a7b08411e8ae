import { writeFileAtomically } from '../system/atomic-file'
import { describeFormats, formatFor, type FileFormat } from '../system/file-format'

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
  const formatOf = (path: string): ReportFormat<Input> => formatFor(formats, path, 'the report')
  return {
    formats: describeFormats(formats),
    checkPath: (path) => void formatOf(path),
    write: async (input, path) => writeFileAtomically(path, await formatOf(path).render(input)),
  }
}
