import type { ReadingOptions } from './reading-options'
import { ContentError, quote } from './messages'

type OptionName = keyof ReadingOptions

const FOR_ALL: OptionName[] = ['format', 'unweighted', 'merge', 'loops']
const FOR_TABLES: OptionName[] = ['separator', 'header', 'source', 'target']
/** For formats whose edges have named attributes. */
const USUAL: OptionName[] = ['encoding', 'weight']
const BY_FORMAT: Record<string, OptionName[]> = {
  edgelist: [...USUAL, ...FOR_TABLES],
  matrixmarket: ['encoding'],
  adjacency: ['encoding', 'separator', 'header'],
  dimacs: [],
  metis: [],
  pajek: ['encoding'],
  xlsx: ['sheet', 'header', 'source', 'target', 'weight'],
  sif: ['encoding', 'separator'],
}

/** While the format is unknown, any option may be the one that helps. */
export function applicableOptions(format = 'edgelist'): OptionName[] {
  return [...FOR_ALL, ...(BY_FORMAT[format] ?? USUAL)]
}

/** A weight that cannot be had is an error, as the graph would not be the one that was asked for. */
export function checkIdleOptions(format: string, options: ReadingOptions, notes: string[]): void {
  const applicable = applicableOptions(format)
  const { weight } = options
  if (
    weight !== undefined &&
    !applicable.includes('weight') &&
    !/^(3|weight|value)$/i.test(weight)
  ) {
    throw new ContentError(
      `it has no column ${quote(weight)}: its format has no choice of weights.`,
    )
  }
  const idle = [...FOR_TABLES, 'sheet' as const].filter(
    (name) => options[name] && !applicable.includes(name),
  )
  if (idle.length > 0) {
    notes.push(`Ignored what does not apply to this format: the choice of ${idle.join(', ')}.`)
  }
}
