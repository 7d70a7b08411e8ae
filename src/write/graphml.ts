import { xmlText } from '../escaping/xml-text'
import { entries, isMarked, MARK, type NamedGraph } from './named-graph'

/** A name is both id and label, as programs differ in which they show. */
export function* graphmlLines({ graph, names, weighted, marks }: NamedGraph): Generator<string> {
  const key = (id: string, owner: string, name: string, type: string): string =>
    `  <key id="${id}" for="${owner}" attr.name="${name}" attr.type="${type}"/>\n`
  const data = (id: string, value: unknown): string => `<data key="${id}">${value}</data>`

  yield '<?xml version="1.0" encoding="UTF-8"?>\n'
  yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n'
  yield key('label', 'node', 'label', 'string')
  if (weighted) yield key('weight', 'edge', 'weight', 'double')
  if (marks) yield key('member', 'node', MARK, 'boolean') + key('inner', 'edge', MARK, 'boolean')
  yield '  <graph edgedefault="undirected">\n'
  const ids = names.map(xmlText)
  for (const [vertex, id] of ids.entries()) {
    const mark = marks ? data('member', isMarked(marks, vertex)) : ''
    yield `    <node id="${id}">${data('label', id)}${mark}</node>\n`
  }
  for (const [low, high, weight] of entries(graph)) {
    const content =
      (weighted ? data('weight', weight) : '') +
      (marks ? data('inner', isMarked(marks, low, high)) : '')
    yield `    <edge source="${ids[low]}" target="${ids[high]}"${content ? `>${content}</edge>` : '/>'}\n`
  }
  yield '  </graph>\n</graphml>\n'
}
