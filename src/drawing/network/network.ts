import type { Picture, PictureVertex } from '../../graph/picture'
import type { Point } from '../geometry'

/** About how far a layout reaches from the origin. */
export const LAYOUT_REACH = 400

export const LAYOUTS = {
  auto: 'Automatic',
  ring: 'Ring',
  forces: 'Forces',
  shells: 'Shells',
} as const

export type LayoutName = keyof typeof LAYOUTS

export const isLayoutName = (name: unknown): name is LayoutName =>
  typeof name === 'string' && Object.hasOwn(LAYOUTS, name)

/** A circle on which some vertices stand. */
export interface Ring {
  centre: Point
  radius: number
  vertices: number[]
}

/** Where a picture's vertices go. Vertices and edges are named by their places in the picture. */
export interface Arrangement {
  positions: Point[]
  /** Members first; alike vertices next to each other. */
  order: number[]
  /** The edges to draw, of which there may be too many. */
  drawnEdges: number[]
  rings: Ring[]
}

export type Placement = Pick<Arrangement, 'positions' | 'rings'>

/** A picture that is laid out. */
export interface Network extends Arrangement {
  picture: Picture
  /** Tells one laying out from another. Added vertices do not change it. */
  origin?: string
  /** The vertices that the user has added, the latest first. */
  added?: number[]
}

export const memberCount = ({ vertices }: Picture): number =>
  vertices.filter(({ member }) => member).length

/** From 0. A lone subgraph is group 0, and a vertex outside every group has none. */
export const groupOf = ({ group, member }: PictureVertex): number | undefined =>
  group ?? (member ? 0 : undefined)

/** The vertices of each group that is in the picture, in the order given. */
export function groupsIn(
  { vertices }: Picture,
  order = [...vertices.keys()],
): Map<number, number[]> {
  const groups = new Map<number, number[]>()
  for (const vertex of order) {
    const group = groupOf(vertices[vertex])
    if (group !== undefined) groups.set(group, [...(groups.get(group) ?? []), vertex])
  }
  return new Map([...groups].sort(([a], [b]) => a - b))
}

/** The group that holds both ends of an edge, if one does. */
export function groupOfEdge({ vertices, edges }: Picture, edge: number): number | undefined {
  const group = groupOf(vertices[edges.source[edge]])
  return group === groupOf(vertices[edges.target[edge]]) ? group : undefined
}

/** 2 for an edge inside the subgraph, 1 for one that leaves it, 0 for the rest. */
export const memberEnds = ({ vertices, edges }: Picture, edge: number): number =>
  Number(vertices[edges.source[edge]].member) + Number(vertices[edges.target[edge]].member)

/** Maps a weight to 0…1 by its size. The root keeps light edges visible beside heavy ones. */
export function strengthScale({ edges }: Picture): (weight: number) => number {
  const largest = edges.weight.reduce((most, weight) => Math.max(most, Math.abs(weight)), 0)
  return (weight) => (largest > 0 ? Math.sqrt(Math.abs(weight) / largest) : 0)
}

/** The weights as a dense symmetric matrix, row by row, with NaN where there is no edge. */
export function weightMatrix({ vertices, edges }: Picture): Float64Array[] {
  const rows = vertices.map(() => new Float64Array(vertices.length).fill(NaN))
  edges.weight.forEach((weight, edge) => {
    const [u, v] = [edges.source[edge], edges.target[edge]]
    rows[u][v] = rows[v][u] = weight
  })
  return rows
}

/** The picture cut down to its first vertices: the members, and then those closest to them. */
export function firstVertices(picture: Picture, count: number): Picture {
  const { source, target, weight } = picture.edges
  const kept = (_: number, edge: number): boolean => Math.max(source[edge], target[edge]) < count
  return {
    ...picture,
    vertices: picture.vertices.slice(0, count),
    edges: {
      source: source.filter(kept),
      target: target.filter(kept),
      weight: weight.filter(kept),
    },
  }
}
