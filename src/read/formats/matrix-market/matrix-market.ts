import { vertexName } from '../../../graph/graph'
import { parseVertexComment } from '../../../escaping/vertex-comment'
import { ArcList } from '../../listing/arc-list'
import {
  BANNER,
  findSize,
  guessKind,
  parseBanner,
  type MatrixKind,
  type MatrixSize,
} from './matrix-market-header'
import { ContentError, counted, cutShort, numeral } from '../../messages'
import { NameTable } from '../../listing/name-table'
import { numberedNames } from '../../listing/numbered-names'
import { readPlainEntries } from './plain-entries'
import { BIPARTITE_NOTE, checkDeclaredVertices, SIDE_PREFIXES, type Reader } from '../../reader'
import type { RowScanner } from '../../text/row-scanner'
import { takeSample } from '../../text/sample'
import type { TextReader } from '../../text/text-reader'
import { indexAt } from '../../text/vertex-numbers'
import { UNWEIGHTED_HINT, WeightParser } from '../../text/weight-parser'

/** Entry (i, j) is an arc from vertex i to vertex j, or to column j if the matrix is not square. */
export const readMatrixMarket: Reader = async (text, options, notes, understood) => {
  const { banner, lastComment, labels } = await readPreamble(text, notes)
  const sample = takeSample(await text.excerpt(), ' ')
  if (!banner) notes.push('Read as MatrixMarket, though the banner is missing.')
  const kind = banner ?? guessKind(sample)
  if (options.weight !== undefined && !kind.hasValues) throw new ContentError('it has no weights.')
  const size = findSize(kind, sample, lastComment, notes)
  const bipartite = size !== undefined && size.rows !== size.columns
  const declared = size && size.rows + (bipartite ? size.columns : 0)
  if (declared !== undefined) checkDeclaredVertices(declared, Infinity)

  const entries = new Entries(text, kind, size, options.unweighted ?? false)
  understood.readSoFar = () => {
    const names = labels.count === declared ? labels.finish([]) : undefined
    const nameOf = (vertex: number): string => {
      if (names) return vertexName(names, vertex)
      if (!bipartite) return String(vertex + 1)
      const side = Number(vertex >= size.rows)
      return `${SIDE_PREFIXES[side]}${vertex + 1 - side * size.rows}`
    }
    return { arcs: entries.arcs, nameOf }
  }
  const sizeLine = size?.line ?? 0
  await text.readRows((row) => row.line > sizeLine && entries.read(row))
  entries.finish(notes)
  const { arcs } = entries
  const vertexCount = declared ?? entries.largestIndex
  checkDeclaredVertices(vertexCount, arcs.count)

  const labelled = labels.count > 0 && labels.count === vertexCount
  if (labels.count > 0 && !labelled) {
    notes.push(`Ignored the ${counted(labels.count, 'name')} in comments: not one for each vertex.`)
  }
  // An export holds merged weights, which are to be taken as they are, zeros included.
  const stored = arcs.count
  if ((!labelled || options.unweighted) && arcs.dropBinaryWeights() && arcs.count < stored) {
    notes.push(`Read ${counted(stored - arcs.count, 'stored zero')} as no edge.`)
  }
  if (labelled) return { arcs, names: labels.finish(notes) }
  if (bipartite) notes.push(BIPARTITE_NOTE)
  return { arcs, names: numberedNames(bipartite ? [size.rows, size.columns] : [vertexCount]) }
}

interface Preamble {
  banner?: MatrixKind
  lastComment?: string
  labels: NameTable
}

async function readPreamble(text: TextReader, notes: string[]): Promise<Preamble> {
  const preamble: Preamble = { labels: new NameTable() }
  await text.readLeadingComments((row) => {
    const comment = row.comment()
    const vertex = parseVertexComment(comment)
    if (vertex?.index === preamble.labels.count + 1) preamble.labels.internText(vertex.name)
    else if (preamble.banner || !BANNER.test(comment)) preamble.lastComment = comment
    else {
      preamble.banner = parseBanner(comment, row.line)
      if (row.line > 1 || row.starts[0] > 0 || !/^%%m/i.test(row.text(0))) {
        notes.push('Accepted a MatrixMarket banner that does not open the file with %%.')
      }
    }
  })
  return preamble
}

/** Turns the rows below the size line into arcs. */
class Entries {
  readonly arcs: ArcList
  largestIndex = 0
  private count = 0
  private ignoredValues = 0
  private readonly weights = new WeightParser(' ')
  /** The vertex of the first column. */
  private readonly columnBase: number
  /** The next cell of a dense matrix, from 0. It is stored by columns. */
  private row = 0
  private column = 0

  constructor(
    private readonly text: TextReader,
    private readonly kind: MatrixKind,
    private readonly size: MatrixSize | undefined,
    private readonly unweighted: boolean,
  ) {
    this.arcs = new ArcList(kind.hasValues)
    this.columnBase = size && size.rows !== size.columns ? size.rows : 0
  }

  read(row: RowScanner): void {
    if (!this.kind.dense) {
      this.readCoordinates(row)
      return this.readPlainLines(row)
    }
    for (let field = 0; field < row.count; field++) {
      this.countEntry(row)
      const value = this.value(row, field)
      if (value !== 0) this.arcs.add(this.row, this.columnBase + this.column, value)
      if (++this.row !== this.size?.rows) continue
      this.column++
      this.row = this.kind.symmetric ? this.column : 0
    }
  }

  finish(notes: string[]): void {
    const { size, count } = this
    if (size && count < size.entries) throw cutShort(size.entries, count, 'entry', 'entries')
    this.weights.finish(notes)
    if (this.ignoredValues > 0) {
      notes.push(`Ignored ${counted(this.ignoredValues, 'value')}, as the banner says "pattern".`)
    }
  }

  private readCoordinates(row: RowScanner): void {
    const { hasValues } = this.kind
    this.countEntry(row)
    if (row.count < 2) throw this.text.incompleteRow('an entry needs a row and a column.')
    if (row.count > 3) {
      throw new ContentError(`an entry has at most 3 numbers, but this has ${row.count}.`, row.line)
    }
    const source = this.index(row, 0, this.size?.rows)
    const target = this.index(row, 1, this.size?.columns)
    if (hasValues && row.count === 2 && !this.unweighted) {
      throw this.text.incompleteRow(`the entry's value is missing. ${UNWEIGHTED_HINT}`)
    }
    if (!hasValues && row.count === 3) this.ignoredValues++
    const value = hasValues && row.count === 3 ? this.value(row, 2) : 1
    this.arcs.add(source - 1, this.columnBase + target - 1, value)
  }

  private readPlainLines(row: RowScanner): void {
    const { size, columnBase, arcs } = this
    if (!size || this.unweighted) return
    const { hasValues } = this.kind
    // The parser must see the first point, to object to a comma elsewhere.
    readPlainEntries(row, arcs, { size, columnBase, hasValues, allowsPoint: this.weights.sawPoint })
    this.count = arcs.count
  }

  private countEntry(row: RowScanner): void {
    if (this.count++ !== this.size?.entries) return
    const declared = numeral(this.size.entries)
    throw new ContentError(`there are more entries than the ${declared} declared.`, row.line)
  }

  private index(row: RowScanner, field: number, bound = Infinity): number {
    const index = indexAt(row, field, bound, field === 0 ? 'row index' : 'column index')
    if (index > this.largestIndex) this.largestIndex = index
    return index
  }

  private value(row: RowScanner, field: number): number {
    return this.weights.parseCell(row, field, this.unweighted, !this.kind.dense)
  }
}
