import { degree, vertexName, type Graph, type LoadedGraph } from './graph'
import { peelingOrder } from './peeling'
import { largestIndices } from './selection'
import { SubgraphCutter } from './subgraph'

export interface PictureVertex {
  /** The vertex's index in the whole graph. */
  id: number
  name: string
  member: boolean
  /** In the whole graph. */
  degree: number
  /** Its number of edges to members, and their weight. */
  innerDegree: number
  innerWeight: number
}

/** The piece of a graph that is drawn. It is plain data, small enough to cross IPC. */
export interface Picture {
  /** Members first, the most strongly tied first; then the others, likewise. */
  vertices: PictureVertex[]
  /** Every edge among `vertices`, whose places in that list are the ends. A view may draw fewer. */
  edges: { source: Int32Array; target: Int32Array; weight: Float64Array }
  totalVertices: number
  totalEdges: number
  /** More than are in `vertices` when the subgraph itself is too large to draw. */
  totalMembers: number
}

/** More vertices for a picture, to follow its own, and every edge that touches one of them. */
export type Expansion = Pick<Picture, 'vertices' | 'edges'>

export interface Member {
  name: string
  degree: number
  innerDegree: number
  innerWeight: number
}

/** The whole of a graph of at most `limit` vertices; of a larger one, its densest part. */
export function overviewPicture(loaded: LoadedGraph, limit: number): Picture {
  const shown = peelingOrder(loaded.graph).slice(-limit).sort()
  return draw(loaded, shown, tiesTo(loaded.graph, new Int32Array()), 0)
}

/** A subgraph with its closest neighbours; the whole graph if it has at most `limit` vertices. */
export function subgraphPicture(loaded: LoadedGraph, members: Int32Array, limit: number): Picture {
  const ties = tiesTo(loaded.graph, members)
  const { vertexCount } = loaded.graph
  const closeness = Float64Array.from(ties.innerDegree, (count, vertex) =>
    ties.member[vertex] ? vertexCount + count : count,
  )
  const closest = largestIndices(closeness, limit)
  const shown = vertexCount <= limit ? closest : closest.filter((vertex) => closeness[vertex] > 0)
  return draw(loaded, shown, ties, members.length)
}

/**
 * Up to `limit` neighbours of `hub` that are not among `shown`: those with the heaviest edges to it,
 * then those closest to the subgraph, then those of the highest degree.
 */
export function expandPicture(
  loaded: LoadedGraph,
  members: Int32Array,
  shown: number[],
  hub: number,
  limit: number,
): Expansion {
  const { graph } = loaded
  const { offsets, neighbours, weights } = graph
  const ties = tiesTo(graph, members)
  const isShown = new Set(shown)
  const added = Array.from({ length: degree(graph, hub) }, (_, index) => offsets[hub] + index)
    .filter((at) => !isShown.has(neighbours[at]))
    .sort(
      (a, b) =>
        Math.abs(weights[b]) - Math.abs(weights[a]) ||
        ties.innerDegree[neighbours[b]] - ties.innerDegree[neighbours[a]] ||
        degree(graph, neighbours[b]) - degree(graph, neighbours[a]),
    )
    .slice(0, limit)
    .map((at) => neighbours[at])
  return {
    vertices: added.map((id) => pictureVertex(loaded, ties, id)),
    edges: edgesAmong(graph, [...shown, ...added], shown.length),
  }
}

/** The members of a subgraph, the most strongly tied first, up to `limit` of them. */
export function describeMembers(loaded: LoadedGraph, members: Int32Array, limit: number): Member[] {
  const { innerDegree, innerWeight } = tiesTo(loaded.graph, members)
  const strength = Float64Array.from(members, (vertex) => innerWeight[vertex])
  return Array.from(largestIndices(strength, limit), (index) => members[index])
    .sort((a, b) => innerWeight[b] - innerWeight[a])
    .map((vertex) => ({
      name: vertexName(loaded.names, vertex),
      degree: degree(loaded.graph, vertex),
      innerDegree: innerDegree[vertex],
      innerWeight: innerWeight[vertex],
    }))
}

interface Ties {
  member: Uint8Array
  innerDegree: Int32Array
  innerWeight: Float64Array
}

function tiesTo(graph: Graph, members: Int32Array): Ties {
  const member = new Uint8Array(graph.vertexCount)
  const innerDegree = new Int32Array(graph.vertexCount)
  const innerWeight = new Float64Array(graph.vertexCount)
  for (const vertex of members) {
    member[vertex] = 1
    for (let at = graph.offsets[vertex]; at < graph.offsets[vertex + 1]; at++) {
      innerDegree[graph.neighbours[at]]++
      innerWeight[graph.neighbours[at]] += graph.weights[at]
    }
  }
  return { member, innerDegree, innerWeight }
}

function pictureVertex({ graph, names }: LoadedGraph, ties: Ties, id: number): PictureVertex {
  return {
    id,
    name: vertexName(names, id),
    member: ties.member[id] === 1,
    degree: degree(graph, id),
    innerDegree: ties.innerDegree[id],
    innerWeight: ties.innerWeight[id],
  }
}

/** With places in `ids` as their ends. Edges with both ends before `firstNew` are left out. */
function edgesAmong(graph: Graph, ids: number[], firstNew = 0): Picture['edges'] {
  const placeOf = [...ids.keys()].sort((a, b) => ids[a] - ids[b])
  const piece = new SubgraphCutter(graph).induce(Int32Array.from(ids).sort())
  const [source, target, weight]: number[][] = [[], [], []]
  for (let vertex = 0; vertex < piece.vertexCount; vertex++) {
    for (let at = piece.offsets[vertex]; at < piece.offsets[vertex + 1]; at++) {
      const other = piece.neighbours[at]
      if (other < vertex || Math.max(placeOf[vertex], placeOf[other]) < firstNew) continue
      source.push(placeOf[vertex])
      target.push(placeOf[other])
      weight.push(piece.weights[at])
    }
  }
  return {
    source: Int32Array.from(source),
    target: Int32Array.from(target),
    weight: Float64Array.from(weight),
  }
}

function draw(loaded: LoadedGraph, shown: Int32Array, ties: Ties, totalMembers: number): Picture {
  const { graph } = loaded
  const vertices = Array.from(shown, (id) => pictureVertex(loaded, ties, id)).sort(
    (a, b) => +b.member - +a.member || b.innerWeight - a.innerWeight || b.degree - a.degree,
  )
  const edges = edgesAmong(
    graph,
    vertices.map(({ id }) => id),
  )
  const totalEdges = graph.neighbours.length / 2
  return { vertices, edges, totalVertices: graph.vertexCount, totalEdges, totalMembers }
}
