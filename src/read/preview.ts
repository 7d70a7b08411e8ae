import type { Encoding, ReadingOptions, SeparatorName } from './reading-options'

/** How the start of a file is understood. What a fault kept from being found out is absent. */
export interface Preview {
  format?: string
  encoding?: Encoding
  /** A workbook's sheets, and the one that is read. */
  sheets?: string[]
  sheet?: string
  separator?: SeparatorName
  /** Whether the file names its columns. */
  header?: 'yes' | 'no'
  /** A name for each column of `rows`; empty where the file gives none. */
  columns: string[]
  /** Places in `columns`, from 0. The options of the same names count from 1. */
  source?: number
  target?: number
  weight?: number
  /**
   * A table's first rows below its header. For other formats, the first edges; or, where the start
   * of the file does not tell them, its first lines in one column.
   */
  rows: string[][]
  /** The options that have a meaning for this format. */
  applicable: (keyof ReadingOptions)[]
  /** What was assumed so far. Loading the whole file may add more. */
  notes: string[]
  /** Why the file cannot be read with these options. */
  error?: string
}
