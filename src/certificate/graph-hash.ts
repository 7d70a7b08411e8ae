import { createHash } from 'node:crypto'
import type { LoadedGraph } from '../graph/graph'

/** The SHA-256 of a graph as read: its names and arrays, little-endian as on every platform of ours. */
export function graphHash({ graph, names }: LoadedGraph): string {
  const { vertexCount, offsets, neighbours, weights, loops } = graph
  const hash = createHash('sha256')
  const nameEnds = names.offsets.subarray(0, vertexCount + 1)
  const nameBytes = names.bytes.subarray(0, names.offsets[vertexCount])
  const parts = [
    Int32Array.of(vertexCount),
    nameEnds,
    nameBytes,
    offsets,
    neighbours,
    weights,
    loops,
  ]
  for (const part of parts) hash.update(part)
  return hash.digest('hex')
}
