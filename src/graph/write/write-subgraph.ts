import { extname } from 'node:path'
import { vertexName, type LoadedGraph } from '../graph'
import { InputError } from '../input-error'
import { SubgraphCutter } from '../subgraph'
import { writeFileAtomically } from './atomic-file'
import { plainLines, tableLines } from './edge-list'
import { matrixMarketLines } from './matrix-market'
import type { NamedGraph } from './named-graph'

interface Writer {
  name: string
  endings: readonly string[]
  lines: (subgraph: NamedGraph) => Iterable<string>
}

const WRITERS: readonly Writer[] = [
  { name: 'CSV edge list', endings: ['csv'], lines: (subgraph) => tableLines(subgraph, ',') },
  { name: 'TSV edge list', endings: ['tsv'], lines: (subgraph) => tableLines(subgraph, '\t') },
  { name: 'Plain edge list', endings: ['txt', 'edges'], lines: plainLines },
  { name: 'MatrixMarket', endings: ['mtx'], lines: matrixMarketLines },
]

export const SUBGRAPH_FORMATS: readonly { name: string; endings: readonly string[] }[] =
  WRITERS.map(({ name, endings }) => ({ name, endings }))

export function checkSubgraphPath(path: string): void {
  writerFor(path)
}

/** Writes the subgraph on `members`, in the format that the path's ending picks. */
export async function writeSubgraph(
  loaded: LoadedGraph,
  members: Int32Array,
  path: string,
): Promise<void> {
  const { lines } = writerFor(path)
  const vertices = members.toSorted()
  const graph = new SubgraphCutter(loaded.graph).induce(vertices)
  const names = Array.from(vertices, (vertex) => vertexName(loaded.names, vertex))
  await writeFileAtomically(path, lines({ graph, names, weighted: loaded.summary.weighted }))
}

function writerFor(path: string): Writer {
  const ending = extname(path).slice(1).toLowerCase()
  const writer = WRITERS.find(({ endings }) => endings.includes(ending))
  if (writer) return writer
  const known = WRITERS.flatMap(({ endings }) => endings.map((each) => `.${each}`)).join(', ')
  throw new InputError(
    `Cannot write the subgraph to ${path}: the name must end in one of ${known}.`,
  )
}
