import { ContentError, counted, cutShort, numeral } from '../messages'
import type { NameTable } from '../listing/name-table'
import { checkDeclaredVertices } from '../reader'
import { isWhole, usualCount, type SampleRow } from '../text/sample'

/** Among this many rows, a first edge whose ends exceed all other ids is no coincidence. */
const TELLING_ROWS = 10
/** Above fewer rows, a larger first number is rather an id than a count of vertices. */
const FEW_VERTICES = 1000

/** A first row `n m`, which may declare the numbers of vertices and edges or be an edge itself. */
export class SizeLine {
  private constructor(
    readonly row: SampleRow,
    private readonly vertices: number,
    private readonly edges: number,
    /** Whether the rows below have two columns too. */
    private readonly mayBeEdge: boolean,
  ) {}

  /** The first row, unless the rows below it show that it is no size line. */
  static find([row, ...below]: SampleRow[], prefersEdge: boolean): SizeLine | undefined {
    if (row?.fields.length !== 2 || !row.fields.every(isWhole)) return undefined
    const [vertices, edges] = row.fields.map(Number)
    const mayBeEdge = usualCount(below) <= 2
    const names = new Set(below.flatMap(({ fields }) => fields.slice(0, 2)))
    if (vertices === 0 || names.size > vertices) return undefined
    const isEdge = below.length === 0 || below.length > 2 * edges
    if (mayBeEdge && (isEdge || prefersEdge)) return undefined
    if (!mayBeEdge) checkDeclaredVertices(vertices, edges)
    return new SizeLine(row, vertices, edges, mayBeEdge)
  }

  /** Decides once all `rows` are read. If it is a size line, adds the vertices that it declares. */
  settle(names: NameTable, rows: number, notes: string[]): 'size' | 'edge' {
    const { vertices, edges, row } = this
    const [least, greatest] = names.idRange() ?? [0, Infinity]
    const firstId = least === 0 ? 0 : 1
    const numbered = greatest < firstId + vertices
    const fits = numbered || names.count === vertices || !this.mayBeEdge
    const listedTwice = rows === 2 * edges && (!this.mayBeEdge || rows >= TELLING_ROWS)
    const declared = `${counted(vertices, 'vertex', 'vertices')} and ${counted(edges, 'edge')}`

    if (fits && names.count <= vertices && (rows === edges || listedTwice)) {
      if (this.mayBeEdge && rows < TELLING_ROWS && vertices > FEW_VERTICES) {
        notes.push(`Read line ${row.line} as an edge, not as the size of the graph (${declared}).`)
        return 'edge'
      }
      checkDeclaredVertices(vertices, edges)
      const hint = this.mayBeEdge ? ' If it is one, use --header no.' : ''
      notes.push(
        `Read line ${row.line} as the size of the graph (${declared}), not as an edge.${hint}`,
      )
      if (numbered) for (let id = 0; id < vertices; id++) names.internText(String(firstId + id))
      else if (names.count < vertices) {
        const missing = counted(vertices - names.count, 'declared vertex', 'declared vertices')
        notes.push(`Left out ${missing} that the file never names.`)
      }
      return 'size'
    }
    if (!this.mayBeEdge && rows < edges) throw cutShort(edges, rows, 'edge')
    const looksLikeSize = numbered && edges > vertices + 1 && edges <= vertices ** 2
    if (!this.mayBeEdge || (looksLikeSize && rows >= TELLING_ROWS)) {
      const found = `${counted(names.count, 'vertex', 'vertices')} and ${numeral(rows)}`
      const cut = rows < edges ? ', so it may be cut short' : ''
      const advice = this.mayBeEdge ? 'use --header no' : 'give it a weight like the others'
      throw new ContentError(
        `it seems to declare ${declared}, but the file holds ${found}${cut}. ` +
          `If this line is an edge, ${advice}.`,
        row.line,
      )
    }
    if (looksLikeSize) {
      notes.push(`Read line ${row.line} as an edge. If it declares ${declared}, edges are missing.`)
    }
    return 'edge'
  }
}
