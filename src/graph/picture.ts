import { degree, type Graph, type LoadedGraph } from './graph'
import { peelingOrder } from './peeling'
import { indicesByScore, largestIndices } from './selection'
import { SubgraphCutter } from './subgraph'
import { tiedVertex, tiesTo, type TiedVertex, type Ties } from './ties'

export interface PictureVertex extends TiedVertex {
  member: boolean
  /** In a picture of several groups, a member's place among them. Its ties are then to that group. */
  group?: number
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

export type Member = TiedVertex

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
  return draw(loaded, closest(closeness, limit), ties, members.length)
}

/** Disjoint groups with their closest neighbours. Where members must be left out, each group keeps as many. */
export function groupsPicture(loaded: LoadedGraph, groups: Int32Array[], limit: number): Picture {
  const { graph } = loaded
  const members = groups.flatMap((group) => [...group])
  const ties = tiesTo(graph, members)
  const closeness = Float64Array.from(ties.innerDegree)
  const groupOf = new Map<number, number>()
  const cutter = new SubgraphCutter(graph)
  groups.forEach((group, index) => {
    const own = tiesTo(cutter.induce(group), group.keys())
    indicesByScore(own.innerWeight, group.length).forEach((place, rank) => {
      const vertex = group[place]
      groupOf.set(vertex, index)
      closeness[vertex] = 2 * graph.vertexCount - rank
      ties.innerDegree[vertex] = own.innerDegree[place]
      ties.innerWeight[vertex] = own.innerWeight[place]
    })
  })
  const picture = draw(loaded, closest(closeness, limit), ties, members.length)
  for (const vertex of picture.vertices) if (vertex.member) vertex.group = groupOf.get(vertex.id)
  return picture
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
  return expansion(loaded, ties, shown, added)
}

/** The vertices `ids` that are not among `shown`, such as one found by its name. */
export function revealVertices(
  loaded: LoadedGraph,
  members: Int32Array,
  shown: number[],
  ids: number[],
): Expansion {
  const isShown = new Set(shown)
  const added = [...new Set(ids)].filter((id) => !isShown.has(id))
  return expansion(loaded, tiesTo(loaded.graph, members), shown, added)
}

/** The members of a subgraph, the most strongly tied first, up to `limit` of them. */
export function describeMembers(loaded: LoadedGraph, members: Int32Array, limit: number): Member[] {
  const ties = tiesTo(loaded.graph, members)
  const strength = Float64Array.from(members, (vertex) => ties.innerWeight[vertex])
  return indicesByScore(strength, limit).map((index) => tiedVertex(loaded, ties, members[index]))
}

/** Any vertices, with their ties to a subgraph. */
export function describeVertices(
  loaded: LoadedGraph,
  members: Int32Array,
  ids: number[],
): PictureVertex[] {
  const ties = tiesTo(loaded.graph, members)
  return ids.map((id) => pictureVertex(loaded, ties, id))
}

function pictureVertex(loaded: LoadedGraph, ties: Ties, id: number): PictureVertex {
  return { ...tiedVertex(loaded, ties, id), member: ties.member[id] === 1 }
}

function expansion(loaded: LoadedGraph, ties: Ties, shown: number[], added: number[]): Expansion {
  return {
    vertices: added.map((id) => pictureVertex(loaded, ties, id)),
    edges: edgesAmong(loaded.graph, [...shown, ...added], shown.length),
  }
}

/** The `limit` vertices of the highest `closeness`; in a larger graph, only those that have some. */
function closest(closeness: Float64Array, limit: number): Int32Array {
  const chosen = largestIndices(closeness, limit)
  return closeness.length <= limit ? chosen : chosen.filter((vertex) => closeness[vertex] > 0)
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
