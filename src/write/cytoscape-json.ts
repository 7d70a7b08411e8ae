import { entries, isMarked, MARK, realText, type NamedGraph } from './named-graph'

/** Cytoscape shows a vertex's `name`, Cytoscape.js goes by its `id`, and networkx by its `value`. */
export function* cytoscapeLines({ graph, names, weighted, marks }: NamedGraph): Generator<string> {
  const ids = names.map(jsonString)
  const mark = (vertex: number, other?: number): string =>
    marks ? `, "${MARK}": ${isMarked(marks, vertex, other)}` : ''
  let before = ''
  const element = (data: string): string => {
    const line = `${before}\n      { "data": { ${data} } }`
    before = ','
    return line
  }

  yield `{\n  "data": { "name": "${marks ? 'Graph' : 'Subgraph'}" },\n`
  yield '  "directed": false,\n  "multigraph": false,\n  "elements": {\n    "nodes": ['
  for (const [vertex, id] of ids.entries()) {
    yield element(`"id": ${id}, "name": ${id}, "value": ${id}${mark(vertex)}`)
  }
  yield '\n    ],\n    "edges": ['
  before = ''
  for (const [low, high, weight] of entries(graph)) {
    const value = weighted ? `, "weight": ${realText(weight)}` : ''
    yield element(`"source": ${ids[low]}, "target": ${ids[high]}${value}${mark(low, high)}`)
  }
  yield '\n    ]\n  }\n}\n'
}

/** Without `<`, the file can be pasted into a page's script. */
function jsonString(text: string): string {
  return JSON.stringify(text).replaceAll('<', '\\u003c')
}
