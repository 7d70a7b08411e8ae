import { vertexName, type LoadedGraph } from '../graph/graph'
import { SubgraphCutter } from '../graph/subgraph'
import { writeFileAtomically } from '../system/atomic-file'
import { describeFormats, formatFor, type FileFormat } from '../system/file-format'
import { MARKUP_WRITERS, PLAIN_WRITERS } from './graph-writers'
import { memberLines } from './member-list'
import type { NamedGraph } from './named-graph'

interface Writer extends FileFormat {
  lines: (loaded: LoadedGraph, members: Int32Array) => Iterable<string>
}

const WRITERS: readonly Writer[] = [
  ...[...PLAIN_WRITERS, ...MARKUP_WRITERS].map((writer): Writer => ({
    ...writer,
    lines: (loaded, members) => writer.lines(cutOut(loaded, members)),
  })),
  { name: 'Member list', endings: ['members.csv'], lines: memberLines },
]

export const SUBGRAPH_FORMATS = describeFormats(WRITERS)

export function checkSubgraphPath(path: string): void {
  writerFor(path)
}

/** Writes the subgraph on `members`, in the format that the path's ending picks. */
export async function writeSubgraph(
  loaded: LoadedGraph,
  members: Int32Array,
  path: string,
): Promise<void> {
  await writeFileAtomically(path, writerFor(path).lines(loaded, members.toSorted()))
}

function writerFor(path: string): Writer {
  return formatFor(WRITERS, path, 'the subgraph')
}

function cutOut({ graph, names, summary }: LoadedGraph, vertices: Int32Array): NamedGraph {
  return {
    graph: new SubgraphCutter(graph).induce(vertices),
    names: Array.from(vertices, (vertex) => vertexName(names, vertex)),
    weighted: summary.weighted,
  }
}
