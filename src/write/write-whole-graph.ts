import { vertexName, type LoadedGraph } from '../graph/graph'
import { writeFileAtomically } from '../system/atomic-file'
import { describeFormats, formatFor } from '../system/file-format'
import { MARKUP_WRITERS, type GraphWriter } from './graph-writers'

export const WHOLE_GRAPH_FORMATS = describeFormats(MARKUP_WRITERS)

export function checkWholeGraphPath(path: string): void {
  writerFor(path)
}

/** Writes the graph as it was read, marking `members` and the edges among them. */
export async function writeWholeGraph(
  loaded: LoadedGraph,
  members: Int32Array,
  path: string,
): Promise<void> {
  const { lines } = writerFor(path)
  const { graph, summary } = loaded
  const marks = new Uint8Array(graph.vertexCount)
  for (const member of members) marks[member] = 1
  const names = Array.from(marks, (_, vertex) => vertexName(loaded.names, vertex))
  await writeFileAtomically(path, lines({ graph, names, weighted: summary.weighted, marks }))
}

function writerFor(path: string): GraphWriter {
  return formatFor(MARKUP_WRITERS, path, 'the whole graph')
}
