import { ContentError, quote } from '../../messages'
import { isWhole, usualCount, type Sample } from '../../text/sample'

/** Matches a comment without its marker. */
export const BANNER = /^MatrixMarket\b/i

export interface MatrixKind {
  dense: boolean
  hasValues: boolean
  symmetric: boolean
}

export interface MatrixSize {
  rows: number
  columns: number
  entries: number
  /** 0 if it stands in a comment. */
  line: number
}

const BANNER_WORDS =
  /^(matrix|coordinate|array|real|double|integer|unsigned-integer|pattern|general|symmetric|hermitian)$/
const REFUSALS = new Map([
  ['complex', 'the matrix is complex, and edge weights must be real numbers.'],
  [
    'skew-symmetric',
    'the matrix is skew-symmetric: its entries (i, j) and (j, i) cancel, ' +
      'so it is no undirected graph.',
  ],
  ['vector', 'it holds a vector, not a matrix.'],
])

export function parseBanner(text: string, line: number): MatrixKind {
  const words = text
    .toLowerCase()
    .split(/[\s,;]+/)
    .slice(1)
    .filter(Boolean)
  for (const word of words) {
    if (BANNER_WORDS.test(word)) continue
    throw new ContentError(REFUSALS.get(word) ?? `${quote(word)} is no MatrixMarket type.`, line)
  }
  return {
    dense: words.includes('array'),
    hasValues: !words.includes('pattern'),
    symmetric: words.includes('symmetric') || words.includes('hermitian'),
  }
}

/** Without a banner, the rows must tell. */
export function guessKind({ rows }: Sample): MatrixKind {
  const width = usualCount(rows.slice(1))
  return { dense: width === 1, hasValues: width !== 2, symmetric: false }
}

/** The size from the first row, or else from `comment`, the last comment above it. */
export function findSize(
  kind: MatrixKind,
  sample: Sample,
  comment: string | undefined,
  notes: string[],
): MatrixSize | undefined {
  const [first] = sample.rows
  const length = kind.dense ? 2 : 3
  const isSize = (fields: string[]): boolean => fields.length === length && fields.every(isWhole)
  const commented = comment?.split(/\s+/) ?? []
  if (first && isSize(first.fields) && !isFirstEntry(kind, sample, isSize(commented))) {
    return sizeOf(kind, first.fields.map(Number), first.line)
  }
  if (isSize(commented)) {
    notes.push(`Took the matrix's size from the comment ${quote(commented.join(' '))}.`)
    const [a, b, c] = commented.map(Number)
    // KONECT puts the number of entries first.
    return sizeOf(kind, a !== b && b === c ? [b, c, a] : [a, b, c], 0)
  }
  if (kind.dense) {
    throw new ContentError(
      'the size line, with the numbers of rows and columns, is missing.',
      first?.line,
    )
  }
  notes.push('The size line is missing, so the largest index gives the number of vertices.')
  return undefined
}

/** Whether three whole numbers at the top are an entry with its value, and not the size. */
function isFirstEntry(kind: MatrixKind, sample: Sample, sizeInComment: boolean): boolean {
  if (kind.dense || !kind.hasValues) return false
  const [[rows, columns, entries], ...below] = sample.rows.map(({ fields }) => fields.map(Number))
  if (sample.complete && below.length === entries) return false
  if (rows !== columns && kind.symmetric) return true
  // A few entries outside a plausible size are faults of those entries.
  const outside = below.filter(([row, column]) => row > rows || column > columns).length
  return sizeInComment
    ? outside > 0
    : (rows !== columns || rows === 1) && 2 * outside > below.length
}

function sizeOf(kind: MatrixKind, [rows, columns, stored]: number[], line: number): MatrixSize {
  if (kind.symmetric && rows !== columns) {
    const cause = `a symmetric matrix must be square, but this one is ${rows} × ${columns}.`
    throw new ContentError(cause, line || undefined)
  }
  const cells = kind.symmetric ? (rows * (rows + 1)) / 2 : rows * columns
  return { rows, columns, entries: kind.dense ? cells : stored, line }
}

/** A size line `n n m` and entries that fit it, without the banner. */
export function isBareMatrixMarket(
  { rows: [size, ...entries], complete }: Sample,
  ending: string,
): boolean {
  if (size?.fields.length !== 3 || !size.fields.every(isWhole)) return false
  const [rows, columns, count] = size.fields.map(Number)
  const fit = entries.every(
    ({ fields }) => fields.length <= 3 && Number(fields[0]) <= rows && Number(fields[1]) <= columns,
  )
  if (!fit || entries.length > count || entries.length === 0) return false
  const hinted = ending === '.mtx'
  if (usualCount(entries) === 2) return hinted || rows === columns
  const countAgrees = !complete || entries.length === count
  return hinted ? rows === columns || countAgrees : rows === columns && countAgrees
}
