import type { ReadingOptions } from '../reading-options'

type OptionName = keyof ReadingOptions

const FOR_ALL: OptionName[] = ['format', 'unweighted', 'merge', 'loops']
const FOR_TABLES: OptionName[] = ['separator', 'header', 'source', 'target']
/** For formats whose edges have named attributes. */
const USUAL: OptionName[] = ['encoding', 'weight']
const BY_FORMAT: Record<string, OptionName[]> = {
  edgelist: [...USUAL, ...FOR_TABLES],
  matrixmarket: ['encoding'],
}

/** While the format is unknown, any option may be the one that helps. */
export function applicableOptions(format = 'edgelist'): OptionName[] {
  return [...FOR_ALL, ...(BY_FORMAT[format] ?? USUAL)]
}

export function noteIdleOptions(format: string, options: ReadingOptions, notes: string[]): void {
  const applicable = applicableOptions(format)
  const idle = FOR_TABLES.filter((name) => options[name] && !applicable.includes(name))
  if (idle.length > 0) {
    notes.push(`Ignored what does not apply to this format: the choice of ${idle.join(', ')}.`)
  }
}
