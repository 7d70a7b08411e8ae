import { parseVertexComment } from '../../../escaping/vertex-comment'
import { counted, cutShort, numeral, quote, Tally } from '../../messages'
import type { NameTable } from '../../listing/name-table'
import type { RowScanner } from '../../text/row-scanner'

/** KONECT's first line, such as `% bip unweighted`. Its second line counts edges and vertices. */
const KONECT_KIND = /^(sym|asym|bip|directed|undirected)\s+\w+$/
const KONECT_COUNTS = /^(\d+)\s+\d+\s+\d+$/
const SNAP_COUNTS = /^Nodes:\s*\d+,?\s+Edges:\s*(\d+)$/i

/** What the comments of an edge list say about it. */
export class EdgeListComments {
  /** The last one above the rows, which may name the columns. */
  last: string | undefined
  /** Whether the two columns number their vertices separately. */
  bipartite = false
  private declaredEdges = 0
  /** Those that could be edges from a vertex such as #tag. */
  private readonly doubtful = new Tally()
  private lastIsDoubtful: string | undefined

  constructor(private readonly names: NameTable) {}

  readLeading(row: RowScanner): void {
    const text = row.comment()
    if (this.declareVertex(text) || !/[\p{L}\p{N}]/u.test(text)) return
    const isKonect = KONECT_KIND.test(this.last ?? '')
    const counts = SNAP_COUNTS.exec(text) ?? (isKonect ? KONECT_COUNTS.exec(text) : null)
    if (counts) this.declaredEdges = Number(counts[1])
    if (row.line === 1) this.bipartite = /^bip(\s+\w+)?$/.test(text)
    this.last = text
    this.endLeading(false)
    if (/^[#%][^\s#%]/.test(row.text(0))) this.lastIsDoubtful = describe(row)
  }

  endLeading(lastIsHeader: boolean): void {
    const example = this.lastIsDoubtful
    if (example !== undefined && !lastIsHeader) this.doubtful.add(() => example)
    this.lastIsDoubtful = undefined
  }

  readAmongRows(row: RowScanner): void {
    if (!this.declareVertex(row.comment())) this.doubtful.add(() => describe(row))
  }

  finish(rows: number, endsMidLine: boolean, notes: string[]): void {
    // An excerpt of a file keeps the comment, so only a broken last line proves damage.
    if (rows < this.declaredEdges) {
      if (endsMidLine) throw cutShort(this.declaredEdges, rows, 'edge')
      notes.unshift(
        `The file may be cut short: a comment declares ${counted(this.declaredEdges, 'edge')}, ` +
          `but it lists ${numeral(rows)}.`,
      )
    }
    this.doubtful.report(notes, (count) => `Skipped ${counted(count, 'comment line')}`)
  }

  private declareVertex(text: string): boolean {
    const vertex = parseVertexComment(text)
    if (!vertex || vertex.index !== undefined) return false
    this.names.internText(vertex.name)
    return true
  }
}

function describe(row: RowScanner): string {
  return `line ${row.line}: ${quote(row.text(0))}`
}
