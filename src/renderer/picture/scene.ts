import type { Picture } from '../../graph/picture'

export interface Point {
  x: number
  y: number
}

/** About how far a layout reaches from the origin. */
export const LAYOUT_REACH = 400

/** Where a picture's vertices go. Vertices and edges are named by their places in the picture. */
export interface Arrangement {
  positions: Point[]
  /** Members first; alike vertices next to each other. */
  order: number[]
  /** The edges to draw, of which there may be too many. */
  drawnEdges: number[]
  /** Set when the members stand on a circle about the origin. */
  ringRadius?: number
}

export interface Scene extends Arrangement {
  picture: Picture
  /** The vertices that clicks have added, the latest first. */
  added?: number[]
}

export const memberCount = ({ vertices }: Picture): number =>
  vertices.filter(({ member }) => member).length

/** 2 for an edge inside the subgraph, 1 for one that leaves it, 0 for the rest. */
export const memberEnds = ({ vertices, edges }: Picture, edge: number): number =>
  Number(vertices[edges.source[edge]].member) + Number(vertices[edges.target[edge]].member)

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(Math.max(value, least), most)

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
