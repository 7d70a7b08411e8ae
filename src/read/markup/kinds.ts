import { counted, examples, numeral, quote } from '../messages'
import type { Attributes } from './edge-weights'

const MAX_VALUES = 1000
/** As networkx, igraph and Gephi's users mark a vertex's side. */
const MODE = /^(bipartite|mode|type)$/i
/** As Cytoscape, GEXF and graph databases name an edge's relation. */
const RELATION = /^(interaction|kind|relation(ship)?|layer|(edge_?)?type)$/i
const DIRECTION = /^(un)?directed$/i

/** The values of the first attribute whose name fits. */
class Values {
  name = ''
  readonly seen = new Set<string>()

  constructor(private readonly pattern: RegExp) {}

  add(attributes: Attributes): void {
    for (const [name, value] of attributes) {
      if (!this.name && this.pattern.test(name) && !DIRECTION.test(value)) this.name = name
      if (name && name === this.name && this.seen.size < MAX_VALUES) this.seen.add(value)
    }
  }

  describe(): string {
    return `${quote(this.name)}: ${examples([...this.seen].map(quote))}`
  }
}

/** Notices a file that has two modes of vertices, or several relations among them. */
export class Kinds {
  readonly ofVertices = new Values(MODE)
  readonly ofEdges = new Values(RELATION)

  report(notes: string[]): void {
    const { ofVertices, ofEdges } = this
    if (ofVertices.seen.size === 2) {
      notes.push(`Read what may be a two-mode network as one graph (${ofVertices.describe()}).`)
    }
    const { size } = ofEdges.seen
    if (size < 2) return
    const relations =
      size < MAX_VALUES ? counted(size, 'relation') : `${numeral(size)} or more relations`
    notes.push(`Read the edges of all ${relations} as one graph (${ofEdges.describe()}).`)
  }
}
