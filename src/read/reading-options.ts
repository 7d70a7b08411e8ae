export const MERGE_RULES = ['sum', 'mean', 'max', 'min'] as const
export const LOOP_RULES = ['drop', 'keep'] as const
export const SEPARATORS = ['comma', 'semicolon', 'tab', 'space', 'pipe'] as const
export const HEADER_CHOICES = ['yes', 'no'] as const
export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1253',
  'windows-1254',
  'windows-1255',
  'windows-1256',
  'windows-1257',
  'iso-8859-2',
  'koi8-r',
  'macintosh',
  'shift_jis',
  'euc-jp',
  'gb18030',
  'big5',
  'euc-kr',
] as const

export type SeparatorName = (typeof SEPARATORS)[number]
export type Encoding = (typeof ENCODINGS)[number]

/** What is left out is detected. */
export interface ReadingOptions {
  /** Overrides detection. */
  format?: string
  encoding?: Encoding
  /** A workbook's sheet, by name or by number from 1. */
  sheet?: string
  /** What divides a table's columns. `space` is any run of spaces and tabs. */
  separator?: SeparatorName
  /** Whether a table's first row names its columns. */
  header?: (typeof HEADER_CHOICES)[number]
  /** The columns of an edge's two ends, by name or by number from 1. */
  source?: string
  target?: string
  /** The weight's column or attribute, by name or by number from 1. */
  weight?: string
  /** Gives every edge weight 1. */
  unweighted?: boolean
  /** How the weights of a repeated pair combine. */
  merge?: (typeof MERGE_RULES)[number]
  /** With `keep`, a loop of weight w adds w/2 to a subgraph that holds its vertex. Default `drop`. */
  loops?: (typeof LOOP_RULES)[number]
}

/** The options that have a fixed default, and so mean the same when they are left out. */
export const DEFAULT_READING: Readonly<Record<string, string | undefined>> = { loops: 'drop' }
