// Outputs whose paths are given before the work begins.
import { InputError } from '../graph/input-error'
import { sizesOf, type Question } from '../question/question'
import { checkOutputs } from '../system/check-outputs'
import type { OutputKind } from './output-kind'
import { OUTPUTS, type Answered } from './outputs'

export const SIZE_MARK = '{k}'

export interface OutputFile {
  kind: OutputKind
  /** Where there is a file for each of several sizes, SIZE_MARK stands for the size. */
  path: string
}

/** One for each of `sizes`, or one for all. */
function pathsOf(question: Question, { kind, path }: OutputFile, sizes: number[]): string[] {
  if (!('sizes' in question) || OUTPUTS[kind].coversAll) return [path]
  if (path.includes(SIZE_MARK)) return sizes.map((k) => path.replaceAll(SIZE_MARK, String(k)))
  throw new InputError(
    `Cannot write ${path}: a sweep writes one for each k, so the name must hold ${SIZE_MARK}.`,
  )
}

/** Refuses what could not be written, before any time goes into the answer. */
export function checkFiles(question: Question, files: OutputFile[], input: string): Promise<void> {
  for (const { kind, path } of files) OUTPUTS[kind].checkPath?.(path)
  const paths = files.flatMap((file) => pathsOf(question, file, sizesOf(question)))
  return checkOutputs(paths, input)
}

/** A job for each file, so that the caller decides what one that fails means for the rest. */
export function fileWrites(
  answered: Omit<Answered, 'outcome'>,
  files: OutputFile[],
): (() => Promise<void>)[] {
  const { question, outcomes } = answered
  const sizes = outcomes.map(({ run }) => run.k)
  return files.flatMap((file) =>
    pathsOf(question, file, sizes).map(
      (path, at) => () => OUTPUTS[file.kind].write({ ...answered, outcome: outcomes[at] }, path),
    ),
  )
}
