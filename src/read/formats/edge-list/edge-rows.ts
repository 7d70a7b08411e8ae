import { unguardFormula } from '../../../escaping/formula-guard'
import { ArcList } from '../../listing/arc-list'
import { APOSTROPHE, OPENING_BRACE } from '../../bytes/ascii'
import type { Columns } from '../../table/interpret-table'
import { TOTAL } from '../../table/header'
import { withRoom } from '../../listing/growth'
import { ContentError, counted, quote, Tally } from '../../messages'
import type { NameTable } from '../../listing/name-table'
import { NamedArcs } from '../../listing/named-arcs'
import { BIPARTITE_NOTE, SIDE_PREFIXES } from '../../reader'
import type { RowScanner, Separator } from '../../text/row-scanner'
import type { TextReader } from '../../text/text-reader'
import { parseWeight, UNWEIGHTED_HINT, WeightParser } from '../../text/weight-parser'

/** Turns the rows below the header into arcs. */
export class EdgeRows {
  readonly arcs: ArcList
  private readonly batch: NamedArcs
  private readonly weights: WeightParser
  /** Scratch space for an id with its side's prefix. */
  private sideName = new Uint8Array()
  private totalRowLine = 0
  private readonly loneVertices = new Tally()
  private readonly guardedNames = new Tally()
  private readonly withoutWeight = new Tally()
  /** Files that were joined repeat it. */
  private header: string[] = []
  private headerEnds: Buffer[] = []
  private repeatedHeaders = 0

  constructor(
    private readonly text: TextReader,
    private readonly separator: Separator,
    private readonly columns: Columns,
    private readonly names: NameTable,
    private readonly bipartite: boolean,
  ) {
    this.arcs = new ArcList(columns.weight !== undefined)
    this.batch = new NamedArcs(this.arcs, names)
    this.weights = new WeightParser(separator)
  }

  watchForHeader(header: string[]): void {
    this.header = header
    this.headerEnds = [this.columns.source, this.columns.target].map((column) =>
      Buffer.from(header[column] ?? ''),
    )
  }

  read(row: RowScanner): void {
    const { source, target, fewest, most } = this.columns
    if (row.atEnd && this.isTotal(row)) return void (this.totalRowLine = row.line)
    if (row.isEmpty(source) || row.isEmpty(target)) return this.readLoneVertex(row)
    if (row.count > most) throw this.misfit(row)
    if (this.isHeader(row)) return void this.repeatedHeaders++
    const weight = this.weight(row)
    if (row.width < fewest) throw this.misfit(row)
    const guarded = firstByte(row, source) === APOSTROPHE || firstByte(row, target) === APOSTROPHE
    if (!guarded && !this.bipartite) return this.batch.add(row, source, target, weight)
    this.arcs.add(this.vertex(row, source), this.vertex(row, target), weight)
  }

  /** Adds an edge that was held back. */
  add(fields: string[]): void {
    const [source, target] = [this.columns.source, this.columns.target].map((column) =>
      this.names.internText(this.prefix(column) + fields[column]),
    )
    this.arcs.add(source, target, 1)
  }

  finish(notes: string[]): void {
    this.batch.flush()
    this.weights.finish(notes)
    if (this.totalRowLine > 0) notes.push(`Skipped the row of totals on line ${this.totalRowLine}.`)
    if (this.repeatedHeaders > 0) {
      const areVertices = this.headerEnds.some((name) => this.names.has(name.toString()))
      if (areVertices && !this.arcs.weights) this.add(this.header)
      else notes.push(`Skipped ${counted(this.repeatedHeaders, 'repeat')} of the header.`)
    }
    if (this.bipartite) notes.push(BIPARTITE_NOTE)
    this.loneVertices.report(
      notes,
      (count) => `Read ${counted(count, 'row')} with one name as a vertex without an edge`,
    )
    this.withoutWeight.report(
      notes,
      (count) => `Gave weight 1 to ${counted(count, 'edge')} without a weight`,
    )
    this.guardedNames.report(
      notes,
      (count) => `Removed the spreadsheet's apostrophe from ${counted(count, 'name')}`,
    )
  }

  private isHeader(row: RowScanner): boolean {
    if (row.count !== this.header.length) return false
    const { source } = this.columns
    const [name] = this.headerEnds
    const start = row.starts[source]
    if (row.ends[source] - start !== name.length) return false
    for (let at = 0; at < name.length; at++) if (row.bytes[start + at] !== name[at]) return false
    return this.header.every((field, column) => field === row.text(column))
  }

  /** A spreadsheet's last row of sums, unless it could be an edge from a vertex called Total. */
  private isTotal(row: RowScanner): boolean {
    const { source, target } = this.columns
    const mayBeVertex = (source === 0 || target === 0) && (row.count === 1 || !row.isEmpty(1))
    return !mayBeVertex && TOTAL.test(row.text(0))
  }

  /** The slow way, for names that are not simply their field's bytes. */
  private vertex(row: RowScanner, column: number): number {
    this.batch.flush()
    if (this.bipartite) return this.sideVertex(row, column)
    const written = row.text(column)
    const name = unguardFormula(written)
    if (name !== written && !this.names.has(name)) this.guardedNames.add(() => quote(written))
    return this.names.internText(name)
  }

  private sideVertex(row: RowScanner, column: number): number {
    const start = row.starts[column]
    const length = 1 + row.ends[column] - start
    const name = (this.sideName = withRoom(this.sideName, length))
    name[0] = this.prefix(column).charCodeAt(0)
    for (let at = 1; at < length; at++) name[at] = row.bytes[start + at - 1]
    return this.names.intern(name, 0, length)
  }

  private prefix(column: number): string {
    return this.bipartite ? SIDE_PREFIXES[Number(column === this.columns.target)] : ''
  }

  private weight(row: RowScanner): number {
    const { weight, attributes } = this.columns
    if (attributes) return this.attributeWeight(row, attributes.weightKey)
    if (weight === undefined) return 1
    if (!row.isEmpty(weight)) return this.weights.parse(row, weight)
    throw this.text.incompleteRow(`the weight is missing. ${UNWEIGHTED_HINT}`)
  }

  /** networkx gives an edge without the attribute weight 1. */
  private attributeWeight(row: RowScanner, key: string | undefined): number {
    const first = Math.max(this.columns.source, this.columns.target) + 1
    if (row.count > first && firstByte(row, first) !== OPENING_BRACE) throw this.misfit(row)
    const attributes = row.count > first ? row.textFrom(first) : '{}'
    if (!attributes.endsWith('}')) throw this.text.incompleteRow('the attributes are not closed.')
    if (key === undefined) return 1
    const value = attributes.split(key)[1]?.split(/[,}]/)[0]
    // NumPy's numbers print as np.float64(2.5).
    if (value !== undefined)
      return parseWeight(value.replace(/^\s*np\.\w+\((.*)\)$/, '$1'), row.line)
    this.withoutWeight.add(() => `line ${row.line}`)
    return 1
  }

  /** `name,,` declares a vertex. A lone word is more likely a broken row. */
  private readLoneVertex(row: RowScanner): void {
    const { source, target } = this.columns
    const isCut = this.text.endsMidLine && row.atEnd && row.width < this.columns.most
    const cells = row.texts().filter(Boolean)
    if (row.isEmpty(source) || row.width <= target || cells.length > 1 || isCut) {
      const shown = quote(row.texts().join(this.separator))
      throw this.text.incompleteRow(`an edge needs two vertices, but the row is ${shown}.`)
    }
    this.vertex(row, source)
    this.loneVertices.add(() => quote(cells[0]))
  }

  private misfit(row: RowScanner): ContentError {
    const { most, target } = this.columns
    const expected = Number.isFinite(most) ? most : target + 2
    const cause = `the row has ${counted(row.count, 'column')} where ${expected} are expected.`
    if (row.count < expected) return this.text.incompleteRow(cause)
    const culprit = this.separator === ' ' ? 'a space' : 'the separator'
    return new ContentError(`${cause} Put quotes around a value that holds ${culprit}.`, row.line)
  }
}

function firstByte(row: RowScanner, field: number): number {
  return row.bytes[row.starts[field]]
}
