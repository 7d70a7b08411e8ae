import type { Graph } from '../../graph/graph'
import { largestIndices } from '../../graph/selection'
import { SubgraphCutter } from '../../graph/subgraph'
import type { LoadBalancer } from './loads'

/** A graph on which every bound for k also holds for the whole graph. */
export interface Instance {
  graph: Graph
  /** The whole graph's vertex for each of the first vertices of `graph`. The rest are stand-ins. */
  vertices: Int32Array
}

export function wholeInstance(graph: Graph): Instance {
  return { graph, vertices: new Int32Array(graph.vertexCount).map((_, vertex) => vertex) }
}

/**
 * The `size` most loaded vertices with their edges, and up to k isolated stand-ins that carry the
 * largest loads outside them, once those have taken over every edge that leaves the core. Swapping a
 * subgraph's outer members for stand-ins then loses no weight.
 */
export function coreInstance(
  graph: Graph,
  balancer: LoadBalancer,
  size: number,
  k: number,
): Instance {
  const vertices = largestIndices(balancer.loads(), size)
  const inCore = new Uint8Array(graph.vertexCount)
  for (const vertex of vertices) inCore[vertex] = 1
  const outerLoads = balancer.loads(inCore).filter((_, vertex) => inCore[vertex] === 0)
  const standIns = largestIndices(outerLoads, k)

  const core = new SubgraphCutter(graph).induce(vertices)
  const vertexCount = vertices.length + standIns.length
  const offsets = new Int32Array(vertexCount + 1).fill(core.neighbours.length)
  offsets.set(core.offsets)
  const loops = new Float64Array(vertexCount)
  loops.set(core.loops)
  standIns.forEach((outer, index) => (loops[vertices.length + index] = 2 * outerLoads[outer]))
  return { graph: { ...core, vertexCount, offsets, loops }, vertices }
}
