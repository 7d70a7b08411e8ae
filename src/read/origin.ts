import type { ReadingOptions } from './reading-options'

/** The file that a graph was read from, and how. */
export interface Origin {
  /** Without its folder: projects and reports are passed on to others. */
  fileName: string
  /** Of the file's bytes. A pipe has none. */
  sha256?: string
  reading: ReadingOptions
}
