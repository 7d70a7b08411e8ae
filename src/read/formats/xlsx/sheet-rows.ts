import { MAX_LINE_BYTES } from '../../limits'
import { ContentError, counted, numeral, quote, Tally } from '../../messages'
import type { XmlAttributes, XmlHandler } from '../../markup/xml'
import { RichText } from './strings'
import { isTrue, type Sheet, type Workbook } from './workbook'

/** Excel's own limits. */
const LAST_ROW = 1 << 20
const COLUMNS = 1 << 14

/** A row that holds something. */
export interface Row {
  number: number
  /** Those that are not empty, from left to right. Columns count from 0. */
  cells: { column: number; text: string }[]
}

/** A cell's content is its text, or the number of a shared string. */
interface StoredRow {
  number: number
  cells: { column: number; content: string | number }[]
}

/** Reads a sheet's cells as text. */
export class SheetRows implements XmlHandler {
  private readonly finished: StoredRow[] = []
  private row: StoredRow = { number: 0, cells: [] }
  private isHidden = false
  private column = -1
  private cell: { tag: XmlAttributes; value?: string; formula?: string } = { tag: {} }
  private readonly text = new RichText()
  private lastString = -1
  private isInData = false
  private readonly hiddenRows = new Tally()
  private readonly errors = new Tally()
  private readonly formulas = new Tally()

  constructor(
    private readonly workbook: Workbook,
    private readonly sheet: Sheet,
  ) {}

  async *read(onProgress?: (fraction: number) => void): AsyncGenerator<Row> {
    const { parts, strings } = this.workbook
    for await (const fraction of parts.parse(this.sheet.part, this)) {
      onProgress?.(fraction)
      await strings.readUpTo(this.lastString)
      for (const stored of this.finished.splice(0)) {
        const row = this.withStrings(stored)
        if (row.cells.length > 0) yield row
      }
    }
  }

  report(notes: string[]): void {
    this.hiddenRows.report(notes, (count) => `Read ${counted(count, 'hidden row')} as well`)
    this.errors.report(notes, (count) => `Read the error in ${counted(count, 'cell')} as text`)
    this.formulas.report(
      notes,
      (count) =>
        `Read ${counted(count, 'formula')} without a saved value as text; ` +
        'saving the workbook in Excel adds the values',
    )
  }

  open(name: string, tag: XmlAttributes): void {
    if (name === 'sheetdata') this.isInData = true
    else if (!this.isInData) return
    else if (name === 'row') this.startRow(tag)
    else if (name === 'c') this.startCell(tag)
    else this.text.open(name)
  }

  close(name: string, text: string): void {
    if (name === 'sheetdata') this.isInData = false
    else if (!this.isInData) return
    else if (name === 'v') this.cell.value = text
    else if (name === 'f') this.cell.formula = text
    else if (name === 'c') this.endCell()
    else if (name === 'row') this.endRow()
    else this.text.close(name, text)
  }

  private startRow({ r, hidden }: XmlAttributes): void {
    const number = r === undefined ? this.row.number + 1 : Number(r)
    if (!(Number.isInteger(number) && number > this.row.number && number <= LAST_ROW)) {
      throw damaged(
        `row ${quote(r ?? String(number))} is out of order, or past ${numeral(LAST_ROW)}`,
      )
    }
    this.row = { number, cells: [] }
    this.isHidden = isTrue(hidden)
    this.column = -1
  }

  private endRow(): void {
    const { row } = this
    if (row.cells.length === 0) return
    this.finished.push(row)
    if (this.isHidden) this.hiddenRows.add(() => `row ${row.number}`)
  }

  private startCell(tag: XmlAttributes): void {
    const column = tag.r === undefined ? this.column + 1 : columnOf(tag.r)
    if (column <= this.column || column >= COLUMNS) {
      throw damaged(`a cell of row ${this.row.number} is out of order, or past column XFD`)
    }
    this.column = column
    this.cell = { tag }
  }

  private endCell(): void {
    const content = this.content()
    if (content !== '') this.row.cells.push({ column: this.column, content })
  }

  private content(): string | number {
    const { tag, value, formula } = this.cell
    const { t: type = 'n', s: style = 0, r: place = `row ${this.row.number}` } = tag
    if (formula !== undefined && !value && type !== 'str' && type !== 'inlineStr') {
      this.formulas.add(() => quote(place))
      this.text.add(`=${formula || place}`)
    } else if (value && type === 's') {
      this.lastString = Math.max(this.lastString, Number(value) || 0)
      return Number(value)
    } else if (value && type === 'b') return isTrue(value) ? 'TRUE' : 'FALSE'
    else if (value?.trim() && type === 'n' && Number.isFinite(Number(value))) {
      return this.workbook.formats.show(Number(value), Number(style))
    } else if (value) {
      if (type === 'e') this.errors.add(() => quote(`${place}: ${value}`))
      this.text.add(value)
    }
    return this.text.take()
  }

  /** Spaces around a cell's text cannot be seen, and are dropped as they are from CSV. */
  private withStrings({ number, cells }: StoredRow): Row {
    const row: Row = { number, cells: [] }
    let length = 0
    for (const { column, content } of cells) {
      const text = (
        typeof content === 'string' ? content : this.workbook.strings.get(content)
      )?.trim()
      if (text === undefined) throw damaged(`row ${number} refers to a text that it lacks`)
      if ((length += text.length) > MAX_LINE_BYTES) {
        throw new ContentError(`the row is past the limit of ${MAX_LINE_BYTES >> 20} MB.`, number)
      }
      if (text) row.cells.push({ column, text })
    }
    return row
  }
}

function damaged(cause: string): ContentError {
  return new ContentError(`the workbook is damaged: ${cause}.`)
}

/** A1 is in column 0, and AA1 in column 26. */
function columnOf(reference: string): number {
  let column = 0
  for (const letter of /^[a-z]{0,4}/i.exec(reference)?.[0] ?? '') {
    column = 26 * column + parseInt(letter, 36) - 9
  }
  return column - 1
}
