import { ArcList } from '../listing/arc-list'
import { ContentError, counted, cutShort, numeral, quote, Tally } from '../messages'
import { numberedNames } from '../listing/numbered-names'
import { checkDeclaredVertices, type Listing, type Reader } from '../reader'
import type { RowScanner } from '../text/row-scanner'
import { isWhole } from '../text/sample'
import type { TextReader } from '../text/text-reader'
import { indexAt } from '../text/vertex-numbers'
import { UNWEIGHTED_HINT, WeightParser } from '../text/weight-parser'

const DIMACS_ENDING = /^\.(clq|col|dimacs|gr)$/
const DIMACS_PROBLEM = /^p (edges?|col|clq|sp|max|min|asn|mat|tw|td|ds|w?cnf) \d+ \d+/
const LOWER_CASE = 32
const [ARC, EDGE] = Buffer.from('ae')

/** `p edge n m`, then `e u v [weight]` or `a u v [weight]`. PACE's files leave the letter out. */
export const readDimacs: Reader = async (text, options, notes, understood) => {
  const lines = new DimacsLines(text, options.unweighted ?? false)
  understood.readSoFar = () => lines
  text.row.quotes = false
  await text.readRows((row) => lines.read(row))
  return lines.finish(notes)
}

class DimacsLines {
  arcs = new ArcList(false)
  private size: { vertices: number; edges: number } | undefined
  private largest = 0
  /** How many numbers the first edge has. */
  private numbers = 0
  private readonly weights = new WeightParser(' ')
  private readonly vertexLines = new Tally()
  private readonly bareCounts: string[][] = []

  constructor(
    private readonly text: TextReader,
    private readonly unweighted: boolean,
  ) {}

  read(row: RowScanner): void {
    const letter = row.ends[0] - row.starts[0] === 1 && row.bytes[row.starts[0]] | LOWER_CASE
    if (letter === EDGE || letter === ARC) return this.readEdge(row, 1)
    const kind = row.text(0).toLowerCase()
    if (kind.startsWith('c')) return
    if (kind === 'p') return this.readProblem(row)
    if (/^[nvdx]$/.test(kind)) return this.vertexLines.add(() => `line ${row.line}`)
    if (isWhole(kind) && this.size) return this.readEdge(row, 0)
    if (isWhole(kind) && this.numbers === 0 && this.bareCounts.push(row.texts()) <= 2) return
    throw new ContentError(
      `a DIMACS line starts with c, p, e, a or n, not with ${quote(row.text(0))}.`,
      row.line,
    )
  }

  finish(notes: string[]): Listing {
    const { arcs } = this
    const size = this.size ?? this.guessSize(notes)
    if (arcs.count < size.edges) throw cutShort(size.edges, arcs.count, 'edge')
    if (arcs.count !== size.edges && arcs.count !== 2 * size.edges) {
      notes.push(
        `The file declares ${counted(size.edges, 'edge')} but lists ${numeral(arcs.count)}; all were read.`,
      )
    }
    checkDeclaredVertices(size.vertices, arcs.count)
    this.weights.finish(notes)
    this.vertexLines.report(
      notes,
      (count) => `Ignored ${counted(count, 'line')} of vertex weights or other attributes`,
    )
    return { arcs, names: numberedNames([size.vertices]) }
  }

  private guessSize(notes: string[]): { vertices: number; edges: number } {
    const [vertices, edges] =
      this.bareCounts.findLast(({ length }) => length === 2)?.map(Number) ?? []
    const fits = vertices >= this.largest && Number.isInteger(vertices) && Number.isInteger(edges)
    const basis = fits ? `the line "${vertices} ${edges}"` : 'the largest index'
    notes.push(`Read as DIMACS, though the p line is missing; ${basis} gives the size.`)
    return fits ? { vertices, edges } : { vertices: this.largest, edges: this.arcs.count }
  }

  private readProblem(row: RowScanner): void {
    const fields = row.texts().slice(1)
    if (/^w?(cnf|sat)/i.test(fields[0] ?? '')) {
      throw new ContentError('it holds a logical formula (DIMACS CNF), not a graph.', row.line)
    }
    if (this.size || this.numbers > 0) {
      throw new ContentError(
        'there must be one p line, and it must come before the edges.',
        row.line,
      )
    }
    const [vertices, edges] = fields.filter(isWhole).map(Number)
    if (edges === undefined) {
      throw this.text.incompleteRow('the p line must give the numbers of vertices and edges.')
    }
    checkDeclaredVertices(vertices, edges)
    this.size = { vertices, edges }
  }

  private readEdge(row: RowScanner, first: number): void {
    const numbers = row.count - first
    if (numbers < 2) throw this.text.incompleteRow('an edge needs two vertices.')
    if (this.numbers === 0) {
      this.numbers = numbers
      this.arcs = new ArcList(numbers > 2 && !this.unweighted)
    }
    if (!this.unweighted && (numbers !== this.numbers || numbers > 3)) {
      const cause =
        numbers > 3
          ? `the edge has ${numbers - 2} values, and it is unclear which is its weight.`
          : 'some edges have a weight and others have none.'
      throw this.text.incompleteRow(`${cause} ${UNWEIGHTED_HINT}`)
    }
    const bound = this.size?.vertices ?? Infinity
    const source = indexAt(row, first, bound)
    const target = indexAt(row, first + 1, bound)
    this.largest = Math.max(this.largest, source, target)
    this.arcs.add(
      source - 1,
      target - 1,
      this.arcs.weights ? this.weights.parse(row, first + 2) : 1,
    )
  }
}

/** A line `p edge n m`; or, where that was lost, nothing but lines `e u v`, comments and counts. */
export function isDimacs(rows: string[], ending: string): boolean {
  const lines = rows.map((row) => row.trim().replace(/\s+/g, ' ').toLowerCase()).filter(Boolean)
  if (lines.some((line) => DIMACS_PROBLEM.test(line))) return true
  const [first = '', second = ''] = lines.filter((line) => !/^(c( |$)|[#%])/.test(line))
  if (/^p( \w+)? \d+ \d+/.test(first) && /^[aen] \d+ \d+/.test(second)) return true
  if (DIMACS_ENDING.test(ending) && /^(p |$)/.test(first)) return true
  const edges = lines.filter((line) => /^e \d+ \d+/.test(line)).length
  const others = lines.filter((line) => /^(c( |$)|\d+( \d+)?$)/.test(line)).length
  // The last line may be cut.
  return edges > 1 && edges + others >= lines.length - Number(/^e( \d*)?$/.test(lines.at(-1) ?? ''))
}
