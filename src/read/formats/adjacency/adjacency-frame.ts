/** Finds a matrix on its sheet: below titles, and to the right of other columns. */
import { isCell } from './adjacency-layout'
import { findHeader } from '../../table/header'
import type { Sample, SampleRow } from '../../text/sample'
import { MAX_TITLE_ROWS, type Table } from '../../table/separator'

/** Fewer labels may stand in both a row and a column by chance. */
const TELLING_LABELS = 3

export interface MatrixFrame {
  titles: SampleRow[]
  /** How many columns come before the matrix and its labels. */
  margin: number
  /** Without the titles and the margin. */
  matrix: Sample
  /** Set if a column repeats the first row's labels, as only in a matrix. */
  labelColumn: number | undefined
}

export function findFrame(table: Table): MatrixFrame {
  const { rows, complete } = table
  const labels = findLabels(rows)
  const top = labels?.row ?? titleCount(table)
  const below = rows.slice(top)
  const margin = labels?.isLeading ? labels.column : emptyMargin(below)
  const cut = (row: SampleRow): SampleRow => ({
    ...row,
    fields: row.fields.slice(margin),
    width: row.width - margin,
  })
  return {
    titles: rows.slice(0, top),
    margin,
    matrix: { rows: below.map(cut).filter(({ fields }) => fields.length > 0), complete },
    labelColumn: labels?.column,
  }
}

function titleCount(table: Table): number {
  const { titles } = findHeader(table, undefined, { header: 'no' })
  // Labels with an empty corner can look like a title, where the rows below leave cells empty.
  const labels = titles.findIndex(({ fields }) => fields[0] === '' && fields.length > 2)
  return labels < 0 ? titles.length : labels
}

/** The row and the column that hold the same words, and whether the column precedes the numbers. */
function findLabels(
  rows: SampleRow[],
): { row: number; column: number; isLeading: boolean } | undefined {
  for (const [row, { fields, width }] of rows.slice(0, MAX_TITLE_ROWS + 1).entries()) {
    const words = new Set(fields.filter((field) => !isCell(field)))
    const below = rows.slice(row + 1)
    if (words.size < TELLING_LABELS || below.length > words.size + 2) continue
    const first = below.find((each) => each.fields.some((field) => words.has(field)))
    if (!first) continue
    const column = first.fields.findIndex((field) => words.has(field))
    const shared = new Set(below.map((each) => each.fields[column]).filter((at) => words.has(at)))
    const texts = below.flatMap((each) => each.fields.filter((field) => !isCell(field)))
    const isNumbers = 2 * (texts.length - shared.size) < below.length * (width - 1)
    if (shared.size < Math.max(TELLING_LABELS, below.length / 2) || !isNumbers) continue
    const isLeading = column === 0 || !fields.slice(0, column + 1).some((at) => shared.has(at))
    return { row, column, isLeading }
  }
  return undefined
}

/** Empty first columns, unless they may be the zeros of a matrix without labels. */
function emptyMargin(rows: SampleRow[]): number {
  if (rows.length === 0) return 0
  const margin = Math.min(...rows.map(({ fields }) => fields.findIndex(Boolean)))
  const hasLabels = rows.slice(1).some(({ fields }) => !isCell(fields[margin] ?? ''))
  const isFull = rows.slice(1).every(({ fields }) => fields.slice(margin).every(Boolean))
  return rows.length > 1 && (hasLabels || isFull) ? margin : 0
}
