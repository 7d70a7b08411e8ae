import { ContentError } from '../messages'
import type { Reader } from '../reader'
import { Collector } from '../markup/collector'
import { decodedText } from '../markup/decoded-text'
import type { Attributes } from '../markup/edge-weights'
import { parseJson, Word, type Json, type JsonHandler } from '../markup/json'

type ListKind = 'vertices' | 'edges' | 'mixed'
type Fields = Map<string, Json>

/** The lists that hold the graph. In a mixed one, the edges are the items with a source. */
const LISTS = new Map<string, ListKind>([
  ['/nodes', 'vertices'],
  ['/vertices', 'vertices'],
  ['/links', 'edges'],
  ['/edges', 'edges'],
  ['/elements/nodes', 'vertices'],
  ['/elements/edges', 'edges'],
  ['/elements', 'mixed'],
  ['', 'mixed'],
])
/** Where Cytoscape, graphology and others keep an item's attributes. */
const WRAPPERS = ['data', 'attributes', 'properties']
const SEVERAL_NETWORKS = 'it holds a list of networks. Export the one that you want.'

export const readCytoscape = jsonReader(['name', 'shared_name', 'label'])
export const readNodeLink = jsonReader(['label', 'name'])

/** The two formats differ only in where the lists are, and files mix their habits. */
function jsonReader(labelNames: string[]): Reader {
  return (text, options, notes, understood) => {
    const graph = new Collector(options, labelNames)
    const reading = new JsonGraph(graph).read(decodedText(text.stream, notes))
    return graph.collect(reading, notes, understood)
  }
}

class JsonGraph implements JsonHandler {
  private hasEdgeList = false
  private list?: { itemPath: string; kind: ListKind }

  constructor(private readonly graph: Collector) {}

  async read(chunks: AsyncIterable<string>): Promise<void> {
    this.graph.vertices.endsMayBePlaces = true
    await parseJson(chunks, this)
    if (!this.hasEdgeList) throw notAGraph()
  }

  wants(path: string, first: string, line: number): boolean {
    if (path === this.list?.itemPath) return true
    const name = path.toLowerCase()
    if (name === '/directed' && first === 'true') this.graph.directed = true
    if (name === '/hyperedges') this.graph.note('hyperedge', line)
    // Cytoscape.js leaves out an empty list of edges.
    if (name === '/elements/nodes') this.hasEdgeList = true
    const kind = LISTS.get(name)
    if (kind && first === '[') {
      this.list = { itemPath: `${path}/*`, kind }
      this.hasEdgeList ||= kind !== 'vertices'
    } else if (kind && kind !== 'mixed' && first === '{') {
      throw new ContentError(`"${path.slice(1)}" must be a list in [ ].`, line)
    }
    return false
  }

  take(path: string, item: Json, line: number): void {
    const kind = this.list?.kind
    if (kind === 'vertices' && !(item instanceof Map)) return this.graph.addVertex(asText(item), [])
    const fields = fieldsOf(item, kind === 'edges')
    if (!fields) throw notAGraph(line)
    const source = kind === 'vertices' ? undefined : takeOut(fields, 'source', 'from')
    if (kind === 'edges' || source !== undefined || fields.get('group') === 'edges') {
      return this.addEdge(source, fields, line)
    }
    // Any table may be saved as a list of objects.
    if (path === '/*' && !(item instanceof Map && item.has('data'))) throw notAGraph(line)
    if (fields.has('elements')) throw new ContentError(SEVERAL_NETWORKS, line)
    if (typeof fields.get('parent') === 'string') this.graph.note('parent', line)
    const id = takeOut(fields, 'id', 'key')
    const labels = [...fields].filter(([, value]) => !isNull(value))
    this.graph.addVertex(id === undefined ? undefined : asText(id), asAttributes(labels))
  }

  private addEdge(source: Json | undefined, fields: Fields, line: number): void {
    const [from, to] = [source, takeOut(fields, 'target', 'to')].map((given) => {
      // D3 replaces each end by the vertex itself.
      const end = given instanceof Map ? (given.get('id') ?? given.get('index')) : given
      if (!(end instanceof Word)) this.graph.vertices.endsMayBePlaces = false
      return end === undefined || isNull(end) ? undefined : asText(end)
    })
    fields.delete('id')
    this.graph.addEdge(from, to, asAttributes([...fields]), line)
  }
}

function notAGraph(line?: number): ContentError {
  return new ContentError(
    'it is JSON, but not a graph that Thicket reads. That has a list "links" or "edges", or ' +
      'Cytoscape\'s "elements", in which each edge has a "source" and a "target".',
    line,
  )
}

/** An edge may also be `[source, target]` or `[source, target, weight]`. */
function fieldsOf(item: Json, isEdge: boolean): Fields | undefined {
  if (Array.isArray(item) && isEdge && item.length <= 3) {
    const keys = ['source', 'target', item[2] instanceof Map ? 'data' : 'weight']
    return fieldsOf(new Map(item.map((value, at) => [keys[at], value])), isEdge)
  }
  if (!(item instanceof Map)) return undefined
  const fields = new Map(item)
  for (const wrapper of WRAPPERS) {
    const inner = item.get(wrapper)
    if (!(inner instanceof Map)) continue
    fields.delete(wrapper)
    for (const [name, value] of inner) if (!fields.has(name)) fields.set(name, value)
  }
  return fields
}

/** Removes the first of `keys` that there is, if need be in another letter case. */
function takeOut(fields: Fields, ...keys: string[]): Json | undefined {
  const key =
    keys.find((each) => fields.has(each)) ??
    [...fields.keys()].find((each) => keys.includes(each.toLowerCase()))
  if (key === undefined) return undefined
  const value = fields.get(key)
  fields.delete(key)
  return value
}

function asAttributes(fields: [string, Json][]): Attributes {
  return fields.map(([name, value]) => [name, asText(value)])
}

function isNull(value: Json): boolean {
  return value instanceof Word && (value.text === 'null' || value.text === 'NaN')
}

/** 1.0 is the same number as 1. networkx writes a vertex that is a tuple as an array. */
function asText(value: Json): string {
  if (typeof value === 'string') return value
  if (value instanceof Word) return value.text.replace(/\.0+$/, '')
  if (Array.isArray(value)) return `(${value.map(asText).join(', ')})`
  return `{${[...value].map(([name, inner]) => `${name}: ${asText(inner)}`).join(', ')}}`
}
