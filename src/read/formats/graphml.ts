import type { Collector } from '../markup/collector'
import type { XmlAttributes, XmlHandler } from '../markup/xml'
import { checkRoot, Declarations, Item, xmlReader } from '../markup/xml-graph'

/** Elements that say nothing about which vertices are joined. */
const DESCRIPTIVE = ['desc', 'port', 'data']

interface Element {
  name: string
  tag: XmlAttributes
  line: number
  item?: Item
}

export const readGraphml = xmlReader((graph) => new GraphmlHandler(graph))

class GraphmlHandler implements XmlHandler {
  private readonly keys = { node: new Declarations(), edge: new Declarations() }
  /** The open elements, down to the one whose content is skipped. */
  private readonly path: Element[] = []
  private skippedDepth = 0
  /** yEd keeps a vertex's label among its graphics, inside a data element. */
  private drawnLabel = ''
  private graphs = 0

  constructor(private readonly graph: Collector) {}

  open(name: string, tag: XmlAttributes, line: number): void {
    const parent = this.path.at(-1)
    const element: Element = { name, tag, line }
    if (!parent) checkRoot(name, 'graphml', line)
    if (parent && (this.skippedDepth > 0 || !this.enter(element, parent))) this.skippedDepth++
    else this.path.push(element)
  }

  close(name: string, text: string): void {
    if (this.skippedDepth > 0) {
      this.skippedDepth--
      if (name === 'nodelabel' || name === 'label.text') this.drawnLabel ||= text.trim()
      return
    }
    const [{ tag, line, item }] = this.path.splice(-1)
    const parent = this.path[this.path.length - 1]
    if (item) this.add(item)
    else if (name === 'data' && parent.item) this.setData(parent.item, tag.key ?? '', text)
    else if (name === 'default') {
      for (const keys of this.ownersOf(parent.tag)) keys.setDefault(parent.tag.id ?? '', text, line)
    }
  }

  /** Whether the element's content is to be read. */
  private enter(element: Element, parent: Element): boolean {
    const { name, tag, line } = element
    if (parent.name === 'data' || parent.name === 'default') return false
    if (name === 'graph') return this.enterGraph(element, parent)
    if ((name === 'node' || name === 'edge') && !parent.item) {
      element.item = new Item(name, tag, line)
      if (tag.directed === 'true') this.graph.directed = true
      return true
    }
    if (name === 'key') {
      const { id = '', 'attr.name': title = tag['yfiles.type'] ?? id } = tag
      for (const keys of this.ownersOf(tag)) keys.declare(id, title, line)
      if (tag.for === 'edge') this.graph.weights.declare(title, line)
      return true
    }
    this.drawnLabel = ''
    if (name === 'data' ? parent.item : name === 'default' && parent.name === 'key') return true
    if (name === 'hyperedge') this.graph.note('hyperedge', line)
    else if (name === 'locator') this.graph.note('link', line)
    else if (!DESCRIPTIVE.includes(name)) this.graph.note('unknown', line)
    return false
  }

  private enterGraph({ tag, line }: Element, parent: Element): boolean {
    if (parent.name !== 'graphml') this.graph.note('nested', line)
    else if (this.graphs++ > 0) {
      this.graph.note('graph', line)
      return false
    }
    this.graph.promise('vertices', tag['parse.nodes'])
    this.graph.promise('edges', tag['parse.edges'])
    if (tag.edgedefault === 'directed') this.graph.directed = true
    return true
  }

  private ownersOf({ for: owner = 'all' }: XmlAttributes): Declarations[] {
    const { node, edge } = this.keys
    return owner === 'all'
      ? [node, edge]
      : owner === 'node'
        ? [node]
        : owner === 'edge'
          ? [edge]
          : []
  }

  /** Spaces around a value are layout, unless the id has them too. */
  private setData(item: Item, key: string, text: string): void {
    const name = this.keys[item.kind].nameOf(key)
    if (this.drawnLabel && item.kind === 'node') item.set('label', this.drawnLabel)
    else item.set(name, text === item.tag.id ? text : text.trim())
  }

  private add(item: Item): void {
    // GraphML has no such XML attributes, but files that were written by hand do.
    for (const name of ['label', 'weight']) {
      const value = item.tag[name]
      if (value !== undefined && !item.has(name)) item.set(name, value)
    }
    item.addTo(this.graph, this.keys[item.kind].defaults)
  }
}
