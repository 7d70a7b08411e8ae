import { vertexName, type LoadedGraph, type Names } from '../graph/graph'
import { InputError } from '../graph/input-error'
import { allVertices, type Case } from './problem'
import type { SolveSettings } from './settings'

/** The case that `include` and `exclude` leave; undefined if they name nothing. */
export function pinnedCase(
  { graph, names }: Pick<LoadedGraph, 'graph' | 'names'>,
  { include = [], exclude = [] }: Pick<SolveSettings, 'include' | 'exclude'>,
): Case | undefined {
  if (include.length + exclude.length === 0) return undefined
  const numbers = findVertices(names, graph.vertexCount, [...include, ...exclude])
  const find = (wanted: string[], verb: string): number[] =>
    wanted.map((name) => {
      const vertex = numbers.get(name)
      if (vertex !== undefined) return vertex
      throw new InputError(`The graph has no vertex ${JSON.stringify(name)} to ${verb}.`)
    })
  const taken = new Set(find(include, 'include'))
  const pinned = new Set([...taken, ...find(exclude, 'exclude')])
  return {
    taken: Int32Array.from(taken).sort(),
    free: allVertices(graph).filter((vertex) => !pinned.has(vertex)),
  }
}

/** Decoding is slow, so a name is decoded only if its length and last byte are those of a wanted one. */
function findVertices(names: Names, count: number, wanted: string[]): Map<string, number> {
  const outline = (length: number, last: number): number => (length === 0 ? 0 : 256 * length + last)
  const encoded = wanted.map((name) => new TextEncoder().encode(name))
  const outlines = new Set(encoded.map((bytes) => outline(bytes.length, bytes[bytes.length - 1])))
  const sought = new Set(wanted)
  const found = new Map<string, number>()
  for (let vertex = 0; vertex < count && found.size < sought.size; vertex++) {
    const end = names.offsets[vertex + 1]
    if (!outlines.has(outline(end - names.offsets[vertex], names.bytes[end - 1]))) continue
    const name = vertexName(names, vertex)
    if (sought.has(name)) found.set(name, vertex)
  }
  return found
}
