import type { LoadedGraph } from '../graph/graph'
import { verticesNamed } from '../graph/vertex-lookup'
import { allVertices, type Case } from './problem'
import type { SolveSettings } from './settings'

/** The case that `include` and `exclude` leave; undefined if they name nothing. */
export function pinnedCase(
  { graph, names }: Pick<LoadedGraph, 'graph' | 'names'>,
  { include = [], exclude = [] }: Pick<SolveSettings, 'include' | 'exclude'>,
): Case | undefined {
  if (include.length + exclude.length === 0) return undefined
  const taken = verticesNamed(names, include)
  const pinned = new Set([...taken, ...verticesNamed(names, exclude)])
  return {
    taken,
    free: allVertices(graph).filter((vertex) => !pinned.has(vertex)),
  }
}
