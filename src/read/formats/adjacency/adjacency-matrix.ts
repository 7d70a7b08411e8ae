import type { ReadingOptions } from '../../reading-options'
import { findFrame } from './adjacency-frame'
import { findLayout, isCell, type MatrixLayout } from './adjacency-layout'
import { matrixVertices } from './adjacency-vertices'
import { ArcList } from '../../listing/arc-list'
import { MINUS } from '../../bytes/ascii'
import { noteTitles, TOTAL } from '../../table/header'
import { MAX_LINE_BYTES } from '../../limits'
import { ContentError, counted, examples, quote, Tally } from '../../messages'
import type { Listing, Reader } from '../../reader'
import type { RowScanner } from '../../text/row-scanner'
import { columnValues, isNumeric, SAMPLE_BYTES } from '../../text/sample'
import { separatorName, splitTable, type Table } from '../../table/separator'
import type { TextReader } from '../../text/text-reader'
import { WeightParser } from '../../text/weight-parser'

const TELLING_ROWS = 3

/** A table of numbers, perhaps with labels. Cell (i, j) is an arc, unless it is 0 or empty. */
export const readAdjacencyMatrix: Reader = async (text, options, notes, understood) => {
  await text.readLeadingComments()
  const table = await firstRows(text, options)
  const { titles, margin, matrix, labelColumn = margin } = findFrame(table)
  if (matrix.rows.length === 0) throw new ContentError('it holds no matrix.')
  if (labelColumn !== margin) {
    throw new ContentError(
      `the labels of the matrix's rows are in column ${labelColumn + 1}. Move them to the first column.`,
    )
  }
  noteTitles(titles, notes)
  if (table.rows.slice(titles.length).some(({ fields }) => fields.slice(0, margin).some(Boolean))) {
    notes.push(`Ignored ${counted(margin, 'column')} before the rows' labels.`)
  }
  const layout = findLayout(matrix, options.header)
  const { top, hasSide, body } = layout
  understood.table = {
    separator: separatorName(table.separator),
    header: top ? 'yes' : 'no',
    columns: top && hasSide ? ['', ...top] : (top ?? []),
    rows: body.map(({ fields }) => fields),
  }

  const cells = new MatrixCells(
    text,
    { ...layout, margin },
    new WeightParser(table.separator),
    options.unweighted ?? false,
  )
  const firstLine = top ? matrix.rows[matrix.rows.length - body.length - 1].line + 1 : body[0].line
  const comments = new Tally()
  text.row.setSeparator(table.separator)
  await text.readRows(
    (row) => row.line >= firstLine && cells.read(row),
    (row) => comments.add(() => `line ${row.line}`),
    (row) => row.line >= firstLine && cells.readBlank(row),
  )
  comments.report(notes, (count) => `Skipped ${counted(count, 'comment line')}`)
  return cells.finish(notes)
}

/** A few rows of a large matrix are longer than the usual excerpt. */
async function firstRows(text: TextReader, options: ReadingOptions): Promise<Table> {
  for (let length = SAMPLE_BYTES; ; length *= 4) {
    const excerpt = await text.excerpt(length)
    const table = splitTable(excerpt, '', options.separator)
    if (excerpt.complete || table.rows.length >= TELLING_ROWS || length > MAX_LINE_BYTES)
      return table
  }
}

const isBlankCell = (text: string): boolean => text === '' || text === '-'

/** How many columns are left without the last ones that hold totals, or text beside numbers. */
function vertexColumns(top: string[], { hasSide, body }: MatrixLayout): number {
  const values = (column: number): string[] => columnValues(body, column + Number(hasSide))
  const isVertex = (column: number): boolean => body.some(({ fields }) => fields[0] === top[column])
  const isRemark = (column: number): boolean =>
    values(column).length > 0 && !values(column).some(isCell) && values(0).some(isNumeric)
  let count = top.length
  const isExtra = (column: number): boolean =>
    TOTAL.test(top[column]) || (!isVertex(column) && isRemark(column))
  while (count > 1 && isExtra(count - 1)) count--
  return count
}

class MatrixCells {
  /** From a row's number to a column's. */
  private readonly arcs = new ArcList(true)
  private readonly side: string[] = []
  private readonly top: string[] | undefined
  /** The field of the first cell. */
  private readonly first: number
  /** The field of a row's label, if it has one. */
  private readonly margin: number
  /** The labels of the last columns, where they hold totals or remarks. */
  private readonly extras: string[]
  /** Whether a row of nothing but separators is a row of zeros. */
  private readonly countsBlankRows: boolean
  private rows = 0
  private blankRows = 0
  /** The cells that a row has room for, and the most that one has filled. */
  private readonly width: number
  private filled = 0
  private isTriangle = true
  private hasTotalRow = false

  constructor(
    private readonly text: TextReader,
    { margin, ...layout }: MatrixLayout & { margin: number },
    private readonly weights: WeightParser,
    private readonly unweighted: boolean,
  ) {
    const { top, hasSide, body } = layout
    this.margin = margin
    this.first = margin + Number(hasSide)
    this.top = top?.slice(0, vertexColumns(top, layout))
    this.extras = top?.slice(this.top?.length) ?? []
    this.width = top?.length ?? body[0].width - Number(hasSide)
    this.countsBlankRows = !hasSide && body.some(({ fields }) => fields.includes(''))
  }

  readBlank(row: RowScanner): void {
    if (this.countsBlankRows && row.width > 1) this.blankRows++
  }

  read(row: RowScanner): void {
    const { margin, first, top, rows } = this
    const label = row.text(margin)
    if (first > margin && label === '' && row.texts().slice(first).every(isBlankCell)) return
    const isLast = row.atEnd || rows === top?.length
    if (isLast && TOTAL.test(label) && !top?.includes(label)) return void (this.hasTotalRow = true)
    this.checkWidth(row)
    const index = rows + this.blankRows
    this.rows = index + 1
    this.blankRows = 0
    if (first > margin) this.side.push(label)
    const end = Math.min(row.count, first + (top?.length ?? this.width))
    this.filled = Math.max(this.filled, end - first)
    for (let field = first; field < end; field++) {
      const length = row.ends[field] - row.starts[field]
      if (length === 0 || (length === 1 && row.bytes[row.starts[field]] === MINUS)) continue
      const value = this.weights.parseCell(row, field, this.unweighted)
      if (value !== 0) this.arcs.add(index, field - first, value)
    }
  }

  finish(notes: string[]): Listing {
    const { arcs, top } = this
    if (this.rows === 0)
      throw new ContentError('the file is cut short: it holds labels but no rows.')
    // Empty cells at the rows' ends are columns only if that makes the matrix square.
    const columns =
      top?.length ?? (this.rows > this.filled && this.rows <= this.width ? this.rows : this.filled)
    const rows = Math.max(this.rows, Math.min(columns, this.rows + this.blankRows))
    if (this.hasTotalRow) notes.push('Skipped the row of totals.')
    if (this.extras.length > 0) {
      const shown = examples(this.extras.map(quote))
      notes.push(
        `Skipped ${counted(this.extras.length, 'column')} of totals or remarks (${shown}).`,
      )
    }
    this.weights.finish(notes)
    const { names, ofColumn } = matrixVertices(
      { count: rows, labels: this.first > this.margin ? this.side : undefined },
      { count: columns, labels: top },
      arcs,
      notes,
    )
    for (let at = 0; at < arcs.count; at++) arcs.targets[at] = ofColumn(arcs.targets[at])
    arcs.dropBinaryWeights()
    return { arcs, names }
  }

  /** Below labels, the rows of a lower triangle may stop at the diagonal. */
  private checkWidth(row: RowScanner): void {
    const { first, width, rows } = this
    const cells = row.count - first
    this.isTriangle &&= this.top !== undefined && cells <= rows + 1 && row.width - first >= rows
    if (cells <= width && (this.isTriangle || row.width - first >= width)) return
    const cause = `the row has ${counted(cells, 'cell')} where the matrix has ${counted(width, 'column')}.`
    throw cells > width ? new ContentError(cause, row.line) : this.text.incompleteRow(cause)
  }
}
