import type { Graph, LoadedGraph } from '../../graph/graph'
import { verticesNamed } from '../../graph/vertex-lookup'
import type { SolveSettings } from '../settings'
import { allVertices, restrict, type Problem, type Restriction } from './problem'

/** The case that `include` and `exclude` leave; undefined if they name nothing. */
export function restrictionOf(
  { graph, names }: Pick<LoadedGraph, 'graph' | 'names'>,
  { include = [], exclude = [] }: Pick<SolveSettings, 'include' | 'exclude'>,
): Restriction | undefined {
  if (include.length + exclude.length === 0) return undefined
  const taken = verticesNamed(names, include)
  const pinned = new Set([...taken, ...verticesNamed(names, exclude)])
  return {
    taken,
    free: allVertices(graph).filter((vertex) => !pinned.has(vertex)),
  }
}

/**
 * The problem that the pins leave, with each weight that is below `clip` raised to it. That only makes
 * subgraphs heavier, so its bounds hold for the graph. `terms` has the weights that its subgraphs add up.
 */
export function pinnedProblem(
  graph: Graph,
  k: number,
  pinned: Restriction | undefined,
  clip: number,
): { problem: Problem; terms: Graph } {
  const terms = pinned || clip > -Infinity ? clipped(graph, pinned, clip) : graph
  const whole = { graph: terms, k, constant: 0 }
  return { problem: pinned ? restrict(whole, pinned) : whole, terms }
}

const [EXCLUDED, FREE, INCLUDED] = [0, 1, 2]

/** Excluded vertices lose their weights, and those among included vertices stay as they are. */
function clipped(graph: Graph, pinned: Restriction | undefined, clip: number): Graph {
  const { vertexCount, offsets, neighbours } = graph
  const roles = new Uint8Array(vertexCount).fill(pinned ? EXCLUDED : FREE)
  pinned?.free.forEach((vertex) => (roles[vertex] = FREE))
  pinned?.taken.forEach((vertex) => (roles[vertex] = INCLUDED))
  const kept = (term: number, u: number, v: number): number => {
    const role = Math.min(roles[u], roles[v])
    return role === FREE ? Math.max(term, clip) : role === INCLUDED ? term : 0
  }
  const weights = new Float64Array(neighbours.length)
  for (let u = 0; u < vertexCount; u++) {
    for (let at = offsets[u]; at < offsets[u + 1]; at++) {
      weights[at] = kept(graph.weights[at], u, neighbours[at])
    }
  }
  return { ...graph, weights, loops: graph.loops.map((loop, v) => 2 * kept(loop / 2, v, v)) }
}
