import { formatVertexComment } from '../escaping/vertex-comment'
import { entries, type NamedGraph } from './named-graph'

/** A symmetric coordinate matrix, with the vertices' names in comments. */
export function* matrixMarketLines({ graph, names, weighted }: NamedGraph): Generator<string> {
  yield `%%MatrixMarket matrix coordinate ${weighted ? 'real' : 'pattern'} symmetric\n`
  for (const [vertex, name] of names.entries()) {
    yield `% ${formatVertexComment({ name, index: vertex + 1 })}\n`
  }
  const count = graph.neighbours.length / 2 + graph.loops.filter((weight) => weight !== 0).length
  yield `${graph.vertexCount} ${graph.vertexCount} ${count}\n`
  for (const [low, high, weight] of entries(graph)) {
    yield weighted ? `${high + 1} ${low + 1} ${weight}\n` : `${high + 1} ${low + 1}\n`
  }
}
