import { largestIndices } from '../../graph/selection'
import { SubgraphCutter } from '../../graph/subgraph'
import type { Core } from '../evidence'
import type { Problem } from '../problem'
import type { LoadBalancer } from './loads'

/** A problem on which every bound also holds for the whole graph. */
export interface Instance extends Problem {
  /** Null for the whole graph. Else the core's vertices come first in `graph`, then the stand-ins. */
  core: Core | null
}

/**
 * The `size` most loaded vertices with their edges, and up to k isolated stand-ins that carry the
 * largest loads outside them, once those have taken over every edge that leaves the core. Swapping a
 * subgraph's outer members for stand-ins then loses no weight.
 */
export function coreInstance(
  { graph, k, constant }: Problem,
  balancer: LoadBalancer,
  size: number,
): Instance {
  const vertices = largestIndices(balancer.loads(), size)
  const inCore = new Uint8Array(graph.vertexCount)
  for (const vertex of vertices) inCore[vertex] = 1
  const outerLoads = balancer.loads(inCore).filter((_, vertex) => inCore[vertex] === 0)
  const standIns = Float64Array.from(largestIndices(outerLoads, k), (outer) => outerLoads[outer])
    .sort()
    .reverse()

  const core = new SubgraphCutter(graph).induce(vertices)
  const vertexCount = vertices.length + standIns.length
  const offsets = new Int32Array(vertexCount + 1).fill(core.neighbours.length)
  offsets.set(core.offsets)
  const loops = new Float64Array(vertexCount)
  loops.set(core.loops)
  loops.set(
    standIns.map((load) => 2 * load),
    vertices.length,
  )
  return {
    graph: { ...core, vertexCount, offsets, loops },
    k,
    constant,
    core: { vertices, shares: balancer.split() },
  }
}

/** The weight of k stand-ins, if there are so many. No bound from the instance can be below it. */
export function standInWeight({ graph, k, constant, core }: Instance): number {
  const loops = graph.loops.subarray(core?.vertices.length ?? graph.vertexCount)
  return loops.length < k ? -Infinity : loops.reduce((sum, loop) => sum + loop / 2, constant)
}
