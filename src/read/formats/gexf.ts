import type { Collector } from '../markup/collector'
import type { XmlAttributes, XmlHandler } from '../markup/xml'
import { checkRoot, Declarations, Item, xmlReader } from '../markup/xml-graph'

const TIMES = ['start', 'end', 'startopen', 'endopen', 'timestamp', 'timestamps', 'intervals']
/** Elements that hold others, and have no meaning of their own here. */
const CONTAINERS = ['nodes', 'edges', 'attvalues', 'spells', 'slices', 'spell', 'slice']

export const readGexf = xmlReader((graph) => new GexfHandler(graph))

class GexfHandler implements XmlHandler {
  private readonly declared = { node: new Declarations(), edge: new Declarations() }
  /** The open vertices and edges: GEXF 1.2 nests them. */
  private readonly items: Item[] = []
  private owner: 'node' | 'edge' = 'node'
  private attribute = { id: '', line: 0 }
  private depth = 0
  /** The depth of the element whose content is skipped. */
  private skippedFrom = Infinity
  private graphs = 0

  constructor(private readonly graph: Collector) {}

  open(name: string, tag: XmlAttributes, line: number): void {
    if (++this.depth === 1) return checkRoot(name, 'gexf', line)
    if (this.depth > this.skippedFrom) return
    if (!this.enter(name, tag, line)) this.skippedFrom = this.depth
    else if (name !== 'graph' && TIMES.some((time) => time in tag)) this.graph.note('timed', line)
  }

  close(name: string, text: string): void {
    const depth = this.depth--
    if (depth === this.skippedFrom) this.skippedFrom = Infinity
    else if (depth > this.skippedFrom) return
    else if (name === 'node' || name === 'edge') this.add(this.items.splice(-1)[0])
    else if (name === 'default') {
      this.declared[this.owner].setDefault(this.attribute.id, text.trim(), this.attribute.line)
    }
  }

  /** Whether the element's content is to be read. */
  private enter(name: string, tag: XmlAttributes, line: number): boolean {
    const { graph } = this
    const item = this.items.at(-1)
    switch (name) {
      case 'graph':
        if (this.graphs++ > 0) graph.note('graph', line)
        else graph.directed = tag.defaultedgetype === 'directed'
        return this.graphs === 1
      case 'attributes':
        this.owner = tag.class === 'edge' ? 'edge' : 'node'
        return true
      case 'attribute':
        this.declare(tag, line)
        return true
      case 'node':
      case 'edge':
        this.items.push(this.start(new Item(name, tag, line)))
        return true
      case 'attvalue':
        // GEXF 1.0 says id where later versions say for.
        item?.set(this.declared[item.kind].nameOf(tag.for ?? tag.id ?? ''), tag.value ?? '')
        return true
      default:
        if (name === 'nodes') graph.promise('vertices', tag.count)
        if (name === 'edges') graph.promise('edges', tag.count)
        if (item && name === 'nodes') graph.note('nested', line)
        if (name === 'parents') graph.note('parent', line)
        if (name === 'default' || CONTAINERS.includes(name)) return true
        // Inside a vertex or an edge, the others are colours, sizes and the like.
        if (!item && name !== 'meta' && name !== 'options') graph.note('unknown', line)
        return false
    }
  }

  private declare({ id = '', title = id }: XmlAttributes, line: number): void {
    const name = /^weight$/i.test(title) ? 'weight' : title
    this.attribute = { id, line }
    this.declared[this.owner].declare(id, name, line)
    if (this.owner === 'edge') this.graph.weights.declare(name, line)
  }

  private start(item: Item): Item {
    const { label, kind, type, pid } = item.tag
    if (label) item.set('label', label)
    if (kind) item.set('kind', kind)
    if (type === 'directed') this.graph.directed = true
    if (pid !== undefined) this.graph.note('parent', item.line)
    return item
  }

  /** A weight that changes over time is an attribute, and goes before the plain one. */
  private add(item: Item): void {
    const { weight } = item.tag
    if (weight !== undefined) {
      const differs = ([name, value]: string[]): boolean =>
        name === 'weight' && Number(value) !== Number(weight)
      if (!item.has('weight')) item.set('weight', weight)
      else if (item.attributes.some(differs)) this.graph.note('overruled', item.line)
    }
    item.addTo(this.graph, this.declared[item.kind].defaults)
  }
}
