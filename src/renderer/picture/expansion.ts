import type { Point } from '../../drawing/geometry'
import type { Network } from '../../drawing/network/network'
import type { Expansion, Picture } from '../../graph/picture'

/** Cytoscape crawls past a few thousand elements, and a view has room for no more vertices. */
export const MOST_EXPANDED_VERTICES = 600
/** The distance between added vertices, and between them and the others. */
const SPACING = 30
const CLEARANCE = 36
/** Besides those to the vertex that was clicked. Pointing at a vertex shows all of its edges. */
const MOST_FURTHER_EDGES = 40
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5))

/** How many of a drawn vertex's neighbours are not in the picture. */
export function hiddenNeighbours({ vertices, edges }: Picture, vertex: number): number {
  const ends = [edges.source, edges.target].map((all) => all.filter((end) => end === vertex).length)
  return vertices[vertex].degree - ends[0] - ends[1]
}

/** A sunflower of `count` points, on the way out from the centre through `hub`, where it first has room. */
function cluster(taken: Point[], hub: Point, count: number): Point[] {
  const reachOf = (index: number): number => 0.56 * SPACING * Math.sqrt(index + 0.5)
  const radius = reachOf(count)
  const angle = Math.atan2(hub.y, hub.x)
  const centre = { ...hub }
  const isNear = ({ x, y }: Point): boolean =>
    Math.hypot(x - centre.x, y - centre.y) < radius + CLEARANCE
  while (taken.some(isNear)) {
    centre.x += (SPACING / 2) * Math.cos(angle)
    centre.y += (SPACING / 2) * Math.sin(angle)
  }
  return Array.from({ length: count }, (_, index) => ({
    x: centre.x + reachOf(index) * Math.cos(index * GOLDEN_ANGLE),
    y: centre.y + reachOf(index) * Math.sin(index * GOLDEN_ANGLE),
  }))
}

/** The network with more vertices: neighbours of `hub`, or one that was sought. Nothing that was there moves. */
export function expanded(network: Network, { vertices, edges }: Expansion, hub?: number): Network {
  const { picture, positions, order, drawnEdges, added = [] } = network
  const places = vertices.map((_, index) => picture.vertices.length + index)
  const beside = hub ?? Math.min(edges.source[0] ?? 0, edges.target[0] ?? 0)
  const touchesHub = (edge: number): boolean =>
    edges.source[edge] === hub || edges.target[edge] === hub
  const newEdges = [...edges.weight.keys()]
    .sort((a, b) => Number(touchesHub(b)) - Number(touchesHub(a)))
    .slice(0, vertices.length + MOST_FURTHER_EDGES)
    .map((edge) => picture.edges.weight.length + edge)
  return {
    ...network,
    picture: {
      ...picture,
      vertices: [...picture.vertices, ...vertices],
      edges: {
        source: Int32Array.from([...picture.edges.source, ...edges.source]),
        target: Int32Array.from([...picture.edges.target, ...edges.target]),
        weight: Float64Array.from([...picture.edges.weight, ...edges.weight]),
      },
    },
    positions: [...positions, ...cluster(positions, positions[beside], vertices.length)],
    order: [...order, ...places],
    drawnEdges: [...newEdges, ...drawnEdges],
    added: [...places, ...added],
  }
}
