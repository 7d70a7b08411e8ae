import { xmlText } from '../escaping/xml-text'
import { entries, isMarked, MARK, type NamedGraph } from './named-graph'

/** GEXF 1.2, which older releases of Gephi and networkx read too. */
export function* gexfLines({ graph, names, weighted, marks }: NamedGraph): Generator<string> {
  const close = (tag: string, vertex: number, other?: number): string => {
    if (!marks) return '/>\n'
    const value = `<attvalue for="${MARK}" value="${isMarked(marks, vertex, other)}"/>`
    return `><attvalues>${value}</attvalues></${tag}>\n`
  }

  yield '<?xml version="1.0" encoding="UTF-8"?>\n'
  yield '<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">\n'
  yield '  <graph mode="static" defaultedgetype="undirected">\n'
  for (const owner of marks ? ['node', 'edge'] : []) {
    const attribute = `<attribute id="${MARK}" title="${MARK}" type="boolean"/>`
    yield `    <attributes class="${owner}">${attribute}</attributes>\n`
  }
  yield '    <nodes>\n'
  const ids = names.map(xmlText)
  for (const [vertex, id] of ids.entries()) {
    yield `      <node id="${id}" label="${id}"${close('node', vertex)}`
  }
  yield '    </nodes>\n    <edges>\n'
  let edge = 0
  for (const [low, high, weight] of entries(graph)) {
    const ends = `id="${edge++}" source="${ids[low]}" target="${ids[high]}"`
    yield `      <edge ${ends}${weighted ? ` weight="${weight}"` : ''}${close('edge', low, high)}`
  }
  yield '    </edges>\n  </graph>\n</gexf>\n'
}
