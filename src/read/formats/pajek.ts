import { ArcList } from '../listing/arc-list'
import { labelledNames } from '../listing/labels'
import { ContentError, counted, cutShort, numeral, quote, Tally } from '../messages'
import { numberedNames } from '../listing/numbered-names'
import { checkDeclaredVertices, type Listing, type Reader } from '../reader'
import type { RowScanner } from '../text/row-scanner'
import { isFailedNumber, isNumeric, isWhole } from '../text/sample'
import type { TextReader } from '../text/text-reader'
import { indexAt } from '../text/vertex-numbers'
import { WeightParser } from '../text/weight-parser'

const [ASTERISK, COLON, NINE] = Buffer.from('*:9')
/** What may follow an edge in place of its weight: a time interval, or a key such as `c` in `c Red`. */
const EDGE_PARAMETER = /^(\[|[a-z]+[12]?$)/i
const VERTEX_PARAMETER =
  /^(\[|(ellipse|box|diamond|triangle|cross|empty|house|man|woman|sh|[sxy]_(size|fact)|phi|r|q|ic|bc|bw|lc|la|lr|lphi|fos|font)$)/
const OTHER_OBJECT = /^(partition|vector|permutation|cluster|hierarchy)$/

/** Pajek's `.net`, or the first network of a `.paj` project. */
export const readPajek: Reader = async (text, options, notes, understood) => {
  const network = new PajekNetwork(text, options.unweighted ?? false)
  understood.readSoFar = () => network
  text.row.quotes = false
  await text.readRows((row) => network.read(row))
  return network.finish(notes)
}

class PajekNetwork {
  readonly arcs = new ArcList(true)
  private readonly weights = new WeightParser(' ')
  private readonly labels: string[] = []
  private readLine: ((row: RowScanner) => void) | undefined
  /** Infinite until `*Vertices` says. */
  private vertices = Infinity
  private largest = 0
  /** In a two-mode network, how many vertices the first mode has. */
  private firstMode = 0
  private vertexLines = 0
  private hasEdgeSection = false
  private hasWeights = false
  /** Set at the first object of a project that is not this network. */
  private isSkipping = false
  private matrix: { cells: number; read: number } | undefined
  private readonly relations = new Set<string>()
  private readonly skipped = new Tally()
  private readonly withoutWeight = new Tally()

  constructor(
    private readonly text: TextReader,
    private readonly unweighted: boolean,
  ) {}

  readonly nameOf = (vertex: number): string => this.labels[vertex] || String(vertex + 1)

  read(row: RowScanner): void {
    if (row.bytes[row.starts[0]] === ASTERISK) return this.startSection(row)
    if (this.isSkipping) return
    if (!this.readLine) throw new ContentError('*Vertices must come before this line.', row.line)
    this.readLine(row)
  }

  finish(notes: string[]): Listing {
    const { arcs, labels, firstMode, relations } = this
    const count = this.vertices < Infinity ? this.vertices : this.largest
    this.endMatrix()
    if (!this.hasEdgeSection && this.vertexLines < count) {
      throw cutShort(count, this.vertexLines, 'vertex', 'vertices')
    }
    checkDeclaredVertices(count, arcs.count + this.vertexLines)
    if (!this.hasEdgeSection)
      notes.push('The file has no section of edges, so it may be cut short.')
    if (count < this.vertices) {
      notes.push('*Vertices is missing, so the largest index gives the number of vertices.')
    }
    if (firstMode > 0) {
      notes.push(
        `Read a two-mode network of ${numeral(firstMode)} and ${numeral(count - firstMode)} vertices as one graph.`,
      )
    }
    if (relations.size > 1)
      notes.push(`Read the edges of all ${numeral(relations.size)} relations as one graph.`)
    this.skipped.report(
      notes,
      (objects) => `Read the first network and skipped ${counted(objects, 'other object')}`,
    )
    this.weights.finish(notes)
    if (!this.hasWeights) arcs.weights = undefined
    else
      this.withoutWeight.report(
        notes,
        (edges) => `Gave weight 1 to ${counted(edges, 'edge')} without a weight`,
      )
    return {
      arcs,
      names: labels.length > 0 ? labelledNames(count, labels, notes) : numberedNames([count]),
    }
  }

  private startSection(row: RowScanner): void {
    const [, word, rest] = /^\*\s*([a-z]*)\s*(.*)$/is.exec(row.textFrom(0)) ?? []
    const name = word.toLowerCase()
    const hasBegun = this.vertices < Infinity || this.hasEdgeSection
    this.endMatrix()
    if (OTHER_OBJECT.test(name) || (name === 'network' && hasBegun)) {
      this.isSkipping = true
      this.skipped.add(() => quote(row.textFrom(0)))
    } else if (name === 'network') this.isSkipping = false
    else if (this.isSkipping) return
    else if (name === 'vertices' && !hasBegun) this.startVertices(rest.split(/\s+/))
    else if (/^((edges|arcs)(list)?|matrix)$/.test(name)) this.startEdges(name, rest)
    else
      throw this.text.incompleteRow(`the section ${quote(`*${word}`)} is unknown or out of place.`)
  }

  private startVertices([count, firstMode = '']: string[]): void {
    if (!isWhole(count)) throw this.text.incompleteRow('*Vertices must give their number.')
    this.vertices = Number(count)
    checkDeclaredVertices(this.vertices, Infinity)
    if (isWhole(firstMode) && Number(firstMode) < this.vertices) this.firstMode = Number(firstMode)
    this.readLine = this.readVertex
  }

  private startEdges(name: string, rest: string): void {
    this.hasEdgeSection = true
    const relation = /^:\s*(\d+)/.exec(rest)?.[1]
    if (relation) this.relations.add(relation)
    this.readLine = name.endsWith('list') ? this.readList : this.readEdge
    if (name !== 'matrix') return
    const { vertices, firstMode } = this
    if (vertices === Infinity) throw this.text.incompleteRow('*Vertices must come before *Matrix.')
    this.matrix = { cells: (firstMode || vertices) * (vertices - firstMode), read: 0 }
    this.readLine = this.readCells
  }

  private readVertex(row: RowScanner): void {
    const vertex = this.vertex(row, 0)
    if (this.labels[vertex] !== undefined) {
      throw new ContentError(`vertex ${vertex + 1} is listed twice.`, row.line)
    }
    this.vertexLines++
    if (row.count === 1) return
    const rest = row.textFrom(1)
    const label = rest.startsWith('"') ? /^"(.*?)"(?=\s|$)/s.exec(rest)?.[1] : bareLabel(row)
    if (label === undefined)
      throw this.text.incompleteRow("the label's quotation mark is not closed.")
    this.labels[vertex] = unescapeLabel(label)
  }

  private readEdge(row: RowScanner): void {
    const first = this.skipRelation(row)
    if (row.count < first + 2) throw this.text.incompleteRow('an edge needs two vertices.')
    const field = first + 2
    const hasWeight = !this.unweighted && field < row.count && !isParameter(row, field)
    if (hasWeight) this.hasWeights = true
    else this.withoutWeight.add(() => `line ${row.line}`)
    this.arcs.add(
      this.vertex(row, first),
      this.vertex(row, first + 1),
      hasWeight ? this.weights.parse(row, field) : 1,
    )
  }

  private readList(row: RowScanner): void {
    const first = this.skipRelation(row)
    const source = this.vertex(row, first)
    for (let field = first + 1; field < row.count; field++) {
      this.arcs.add(source, this.vertex(row, field), 1)
    }
  }

  /** A row of the matrix may run over several lines. */
  private readCells(row: RowScanner): void {
    const { matrix, firstMode } = this
    const columns = this.vertices - firstMode
    for (let field = 0; matrix && field < row.count; field++) {
      const cell = matrix.read++
      if (cell === matrix.cells) {
        throw new ContentError(`the matrix has more than its ${numeral(cell)} entries.`, row.line)
      }
      const value = this.weights.parseCell(row, field, this.unweighted)
      if (value === 0) continue
      if (value !== 1) this.hasWeights = true
      this.arcs.add(Math.floor(cell / columns), firstMode + (cell % columns), value)
    }
  }

  private endMatrix(): void {
    const { matrix } = this
    this.matrix = undefined
    if (matrix && matrix.read < matrix.cells) {
      throw cutShort(matrix.cells, matrix.read, 'matrix entry', 'matrix entries')
    }
  }

  /** A line may name its relation, as in `2: 1 3`. Returns the field after that. */
  private skipRelation(row: RowScanner): number {
    if (row.count === 1 || row.bytes[row.ends[0] - 1] !== COLON) return 0
    this.relations.add(row.text(0).slice(0, -1))
    return 1
  }

  private vertex(row: RowScanner, field: number): number {
    const index = indexAt(row, field, this.vertices)
    this.largest = Math.max(this.largest, index)
    return index - 1
  }
}

/** A label in single quotes; or the words before the vertex's coordinates, shape or colours. */
function bareLabel(row: RowScanner): string {
  const quoted = /^'(.*?)'(?=\s|$)/s.exec(row.textFrom(1))?.[1]
  if (quoted !== undefined) return quoted
  const words = row.texts().slice(1)
  const end = words.findIndex(
    (word, at) => at > 0 && (isNumeric(word) || VERTEX_PARAMETER.test(word)),
  )
  return (end < 0 ? words : words.slice(0, end)).join(' ')
}

function isParameter(row: RowScanner, field: number): boolean {
  if (row.bytes[row.starts[field]] <= NINE) return false
  const text = row.text(field)
  return (
    EDGE_PARAMETER.test(text) && !isFailedNumber(text) && (text[0] === '[' || field + 1 < row.count)
  )
}

/** Pajek writes other scripts as `&#269;`, and igraph writes a quotation mark as `\"` or `&#34;`. */
function unescapeLabel(label: string): string {
  return label
    .replaceAll('\\"', '"')
    .replace(/&#(\d{2,6});/g, (written, code: string) =>
      Number(code) > 0 ? String.fromCodePoint(Number(code)) : written,
    )
}
