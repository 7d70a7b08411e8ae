import { largestMagnitude, type Graph } from '../../graph/graph'

/** What a solver divides the weights by: a power of two, so that no bit is lost. */
export function weightScale(graph: Graph): number {
  return 2 ** Math.round(Math.log2(largestMagnitude(graph) || 1))
}

/** Writes factor·A into `target`, whose entry (i, j) is at `i * stride + j`. */
export function writeWeights(
  graph: Graph,
  factor: number,
  target: Float32Array | Float64Array,
  stride: number,
): void {
  for (let i = 0; i < graph.vertexCount; i++) {
    for (let at = graph.offsets[i]; at < graph.offsets[i + 1]; at++) {
      target[i * stride + graph.neighbours[at]] = factor * graph.weights[at]
    }
    target[i * stride + i] = factor * graph.loops[i]
  }
}
