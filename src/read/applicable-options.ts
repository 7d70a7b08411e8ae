import { READABLE_FORMATS, type Format } from './format-table'
import type { ReadingOptions } from './reading-options'
import { ContentError, quote } from './messages'

type OptionName = keyof ReadingOptions

const FOR_ALL: OptionName[] = ['format', 'unweighted', 'merge', 'loops']
const FOR_TABLES: OptionName[] = ['separator', 'header', 'source', 'target']

/** While the format is unknown, any option may be the one that helps. */
export function applicableOptions(format: Format = 'edgelist'): OptionName[] {
  return [...FOR_ALL, ...READABLE_FORMATS[format].options]
}

/** A weight that cannot be had is an error, as the graph would not be the one that was asked for. */
export function checkIdleOptions(format: Format, options: ReadingOptions, notes: string[]): void {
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
