import { vertexName } from '../../graph/graph'
import type { ReadingOptions } from '../reading-options'
import { ArcList } from '../listing/arc-list'
import { ContentError, counted, cutShort, quote, Tally } from '../messages'
import type { Listing, Understanding } from '../reader'
import { LimitReached } from '../bytes/source-file'
import { EdgeWeights, type Attributes } from './edge-weights'
import { Kinds } from './kinds'
import { VertexTable } from './vertex-table'

const PREVIEW_EDGES = 20

/** What a file may hold beyond one plain graph, and the note on what became of it. */
const EXTRAS = {
  graph: (count: number) => `Read the first graph and skipped ${counted(count, 'other')}`,
  nested: (count: number) =>
    `Read the content of ${counted(count, 'nested graph')} ` +
    'as part of the one graph, and kept the vertices that hold them',
  parent: (count: number) =>
    `Ignored the parents of ${counted(count, 'vertex', 'vertices')}, and kept each parent as a vertex`,
  hyperedge: (count: number) => `Skipped ${counted(count, 'hyperedge')}`,
  link: (count: number) => `Did not follow ${counted(count, 'link')} to content in other files`,
  timed: (count: number) =>
    `Ignored ${counted(count, 'time or period', 'times or periods')}: all that ever exists is read`,
  overruled: (count: number) =>
    `Took the attribute's values for ${counted(count, 'edge')} with a plain weight as well`,
  unknown: (count: number) => `Skipped ${counted(count, 'element')} that the format does not have`,
}

type Extra = keyof typeof EXTRAS

/** Takes vertices and edges with attributes, and applies the rules that such formats share. */
export class Collector {
  /** Whether the file gives any edge a direction. */
  directed = false
  readonly vertices = new VertexTable()
  readonly weights: EdgeWeights
  private readonly arcs = new ArcList(false)
  private readonly kinds = new Kinds()
  private readonly promised = { vertices: 0, edges: 0 }
  private listedVertices = 0
  private readonly extras = new Map<Extra, Tally>()
  private readonly firstEdges: { ends: string[]; attributes: Attributes }[] = []
  /** The attribute that named a vertex, where it was not the format's own. */
  private otherLabel?: string

  /** `labelNames` are the attributes that name a vertex, in lower case, the format's own first. */
  constructor(
    options: ReadingOptions,
    private readonly labelNames: string[] = ['label', 'name'],
  ) {
    this.weights = new EdgeWeights(options)
  }

  addVertex(id: string | undefined, attributes: Attributes): void {
    this.listedVertices++
    this.kinds.ofVertices.add(attributes)
    for (const wanted of this.labelNames) {
      const found = attributes.find(([name, value]) => value && name.toLowerCase() === wanted)
      if (!found) continue
      const [name, label] = found
      if (wanted !== this.labelNames[0] && label !== id) this.otherLabel ??= name
      return this.vertices.declare(id, label)
    }
    this.vertices.declare(id, undefined)
  }

  addEdge(
    source: string | undefined,
    target: string | undefined,
    attributes: Attributes,
    line: number,
  ): void {
    if (!source || !target) {
      throw new ContentError(`the edge has no ${source ? 'target' : 'source'}.`, line)
    }
    this.kinds.ofEdges.add(attributes)
    const { arcs, vertices, weights, firstEdges } = this
    if (firstEdges.length < PREVIEW_EDGES) firstEdges.push({ ends: [source, target], attributes })
    arcs.add(vertices.end(source), vertices.end(target), 1)
    weights.add(arcs.count - 1, attributes, line)
  }

  /** A count that the file declares. It is checked at the end, and makes no room. */
  promise(things: 'vertices' | 'edges', count: string | undefined): void {
    this.promised[things] = Math.max(this.promised[things], Number(count) || 0)
  }

  note(extra: Extra, line: number): void {
    const tally = this.extras.get(extra) ?? new Tally()
    this.extras.set(extra, tally)
    tally.add(() => `line ${line}`)
  }

  /** Awaits the reading that feeds this collector. The preview is filled in even if that fails. */
  async collect(
    reading: Promise<void>,
    notes: string[],
    understood: Understanding,
  ): Promise<Listing> {
    try {
      await reading
      return this.finish(notes)
    } catch (error) {
      if (error instanceof LimitReached && this.arcs.count === 0) {
        notes.push('The edges come further down in the file than the preview reads.')
      }
      throw error
    } finally {
      understood.table = this.preview()
    }
  }

  private finish(notes: string[]): Listing {
    const { arcs, otherLabel, promised, listedVertices } = this
    if (listedVertices < promised.vertices) {
      throw cutShort(promised.vertices, listedVertices, 'vertex', 'vertices')
    }
    if (arcs.count < promised.edges) throw cutShort(promised.edges, arcs.count, 'edge')
    if (otherLabel) notes.push(`Named the vertices by the attribute ${quote(otherLabel)}.`)
    const { names, vertexOf } = this.vertices.finish(notes)
    for (const ends of [arcs.sources, arcs.targets]) {
      for (let edge = 0; edge < arcs.count; edge++) ends[edge] = vertexOf[ends[edge]]
    }
    const endNames = (edge: number): string[] =>
      [arcs.sources[edge], arcs.targets[edge]].map((vertex) => vertexName(names, vertex))
    this.firstEdges.forEach((first, edge) => (first.ends = endNames(edge)))
    const describe = (edge: number): string => endNames(edge).map(quote).join('–')
    arcs.weights = this.weights.finish(arcs.count, describe, notes)
    this.kinds.report(notes)
    for (const [extra, tally] of this.extras) tally.report(notes, EXTRAS[extra])
    if (this.directed && arcs.count > 0) notes.push('Ignored the directions of the edges.')
    return { arcs, names }
  }

  /** The first edges with all their attributes, so that the user can pick the weight among them. */
  private preview(): Understanding['table'] {
    const { weights, firstEdges } = this
    const { names } = weights
    if (firstEdges.length === 0 && names.length === 0) return undefined
    const weight = firstEdges.length > 0 ? weights.choice : weights.expected()
    const rows = firstEdges.map(({ ends, attributes }) => {
      const values = new Map(attributes)
      return [...ends, ...names.map((name) => values.get(name) ?? '')]
    })
    const table = { columns: ['source', 'target', ...names], rows, source: 0, target: 1 }
    return weight === undefined ? table : { ...table, weight: 2 + names.indexOf(weight) }
  }
}
