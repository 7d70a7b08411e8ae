import { totalmem } from 'node:os'

const MEBIBYTE = 1 << 20
/** A generous estimate of what one row of a file costs at the peak of loading. */
const BYTES_PER_ROW = 80

export const MAX_ROWS = Math.min(250_000_000, Math.floor(totalmem() / BYTES_PER_ROW))
export const MAX_VERTICES = 100_000_000
/** How many more vertices a header may declare than the file's edges have ends. */
export const MAX_UNSEEN_VERTICES = 5_000_000
export const MAX_NAME_BYTES = 2000 * MEBIBYTE
export const MAX_LINE_BYTES = 4 * MEBIBYTE

/** Past `FREE_UNPACKED_BYTES`, an archive may expand this many times. */
export const MAX_EXPANSION = 250
export const FREE_UNPACKED_BYTES = 16 * MEBIBYTE
export const MAX_ARCHIVE_DEPTH = 2
export const MAX_INNER_ZIP_BYTES = 256 * MEBIBYTE
export const MAX_ZIP_ENTRIES = 10_000

/** Within these, the squares and sums that the solver forms neither overflow nor vanish. */
const MIN_WEIGHT = 1e-100
const MAX_WEIGHT = 1e100
export const WEIGHT_RANGE = '1e-100 to 1e100'

export function isWeightInRange(weight: number): boolean {
  const magnitude = Math.abs(weight)
  return magnitude <= MAX_WEIGHT && (magnitude >= MIN_WEIGHT || magnitude === 0)
}

/** How far detection looks for a file's first row. */
export const MAX_LEADING_COMMENT_BYTES = 16 << 20
