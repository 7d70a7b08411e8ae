import type { Graph } from '../../graph/graph'
import type { CertifiedCore } from '../format'
import { addUp, largest } from './arithmetic'
import { loads } from './combinatorial'
import { demand } from './refutation'

/** Maximise constant + ½yᵀAy over the k-subgraphs of `graph`. */
export interface Problem {
  graph: Graph
  k: number
  constant: number
}

/** The graph without the weights at other vertices than these, and none below `clip` at a free one. */
export function clipped(graph: Graph, taken: number[], free: number[], clip: number): Graph {
  const { vertexCount, offsets, neighbours } = graph
  const [isTaken, isFree] = [taken, free].map((vertices) => {
    const marks = new Uint8Array(vertexCount)
    for (const v of vertices) marks[v] = 1
    return marks
  })
  const kept = (term: number, u: number, v: number): number => {
    if (isTaken[u] && isTaken[v]) return term
    return (isTaken[u] || isFree[u]) && (isTaken[v] || isFree[v]) ? Math.max(term, clip) : 0
  }
  const weights = graph.weights.slice()
  for (let u = 0; u < vertexCount; u++) {
    for (let at = offsets[u]; at < offsets[u + 1]; at++) {
      weights[at] = kept(weights[at], u, neighbours[at])
    }
  }
  return { ...graph, weights, loops: graph.loops.map((loop, v) => 2 * kept(loop / 2, v, v)) }
}

/**
 * The subgraphs that hold all of `taken` and otherwise only vertices of `free`, which ascends, as a
 * problem on `free`. A taken vertex's edges become loops at their other ends.
 */
export function restricted(problem: Problem, taken: number[], free: number[]): Problem {
  const { offsets, neighbours, weights } = problem.graph
  const loops = problem.graph.loops.slice()
  let { constant } = problem
  for (const v of [...taken].sort((a, b) => a - b)) {
    constant = addUp(constant, loops[v] / 2)
    for (let at = offsets[v]; at < offsets[v + 1]; at++) {
      loops[neighbours[at]] = addUp(loops[neighbours[at]], 2 * weights[at])
    }
  }
  const graph = induced({ ...problem.graph, loops }, free, [])
  return { graph, k: problem.k - taken.length, constant }
}

/**
 * The core, whose loops carry its shares of the edges that leave it, and up to k isolated stand-ins whose
 * loops carry the largest loads outside it. Swapping a subgraph's outer members for stand-ins loses no weight.
 */
export function onCore(problem: Problem, core: CertifiedCore | null): Problem {
  if (core === null) return problem
  const { graph, k } = problem
  const { vertices, shares } = core
  demandVertices(graph, vertices)
  const inCore = new Set(vertices)
  const loops = loads(graph, shares, inCore).map((load) => 2 * load)
  const standIns = largest(
    loops.filter((_, v) => !inCore.has(v)),
    k,
  )
  return { ...problem, graph: induced({ ...graph, loops }, vertices, [...standIns]) }
}

export function demandVertices({ vertexCount }: Graph, vertices: number[]): void {
  const ascends = (v: number, i: number): boolean =>
    Number.isInteger(v) && v > (vertices[i - 1] ?? -1) && v < vertexCount
  demand(vertices.every(ascends), 'a core or a piece is no ascending list of vertices')
}

/** The subgraph on `vertices`, followed by an isolated vertex for each of `moreLoops`. */
export function induced(graph: Graph, vertices: number[], moreLoops: number[]): Graph {
  const places = new Int32Array(graph.vertexCount).fill(-1)
  vertices.forEach((v, place) => (places[v] = place))
  const loops = Float64Array.from([...vertices.map((v) => graph.loops[v]), ...moreLoops])
  const room = vertices.reduce((sum, v) => sum + graph.offsets[v + 1] - graph.offsets[v], 0)
  const offsets = new Int32Array(loops.length + 1)
  const [neighbours, weights] = [new Int32Array(room), new Float64Array(room)]
  let count = 0
  vertices.forEach((v, place) => {
    for (let at = graph.offsets[v]; at < graph.offsets[v + 1]; at++) {
      if (places[graph.neighbours[at]] < 0) continue
      neighbours[count] = places[graph.neighbours[at]]
      weights[count++] = graph.weights[at]
    }
    offsets[place + 1] = count
  })
  return {
    vertexCount: loops.length,
    offsets: offsets.fill(count, vertices.length),
    neighbours: neighbours.subarray(0, count),
    weights: weights.subarray(0, count),
    loops,
  }
}
