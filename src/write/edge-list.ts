import { guardFormula } from '../escaping/formula-guard'
import { degree, type Graph } from '../graph/graph'
import { isSourceName } from '../read/table/column-names'
import { formatVertexComment } from '../escaping/vertex-comment'
import { entries, type NamedGraph } from './named-graph'

/** Names that would be split, trimmed or taken for a comment. */
const TABLE_NEEDS_QUOTES = /[",;\t\r\n]|^[\s#%]|\s$/
/** networkx knows no quotes, so a plain list uses them only where it must. */
const PLAIN_NEEDS_QUOTES = /[\t\r\n]|^[\s#%"]|\s$|[,;][\s"]*[=+\-@]/

/** CSV or TSV with a header. A vertex without edges is a row with an empty target. */
export function* tableLines(subgraph: NamedGraph, separator: string): Generator<string> {
  const cells = subgraph.names.map(tableCell)
  const row = rowWriter(subgraph, separator)
  yield row('source', 'target', 'weight')
  for (const [low, high, weight] of entries(subgraph.graph)) {
    yield row(cells[low], cells[high], weight)
  }
  for (const vertex of loneVertices(subgraph.graph)) yield row(cells[vertex], '', '')
}

/** Tab-separated, with all but the edges in comments, as networkx and SNAP have it. */
export function* plainLines(subgraph: NamedGraph): Generator<string> {
  const cells = subgraph.names.map((name) => cell(name, PLAIN_NEEDS_QUOTES))
  const row = rowWriter(subgraph, '\t')
  yield row('# source', 'target', 'weight')
  for (const [low, high, weight] of entries(subgraph.graph)) {
    yield row(cells[low], cells[high], weight)
  }
  for (const vertex of loneVertices(subgraph.graph)) {
    yield `# ${formatVertexComment({ name: subgraph.names[vertex] })}\n`
  }
}

function rowWriter(
  { names, weighted }: NamedGraph,
  separator: string,
): (source: string, target: string, weight: number | string) => string {
  // With a number beside it, an edge from "source" to "target" cannot pass for a second header.
  return weighted || names.some(isSourceName)
    ? (source, target, weight) => `${source}${separator}${target}${separator}${weight}\n`
    : (source, target) => `${source}${separator}${target}\n`
}

export function tableCell(name: string): string {
  return cell(name, TABLE_NEEDS_QUOTES)
}

function cell(name: string, needsQuotes: RegExp): string {
  const text = guardFormula(name)
  return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

function* loneVertices(graph: Graph): Generator<number> {
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    if (degree(graph, vertex) === 0 && graph.loops[vertex] === 0) yield vertex
  }
}
