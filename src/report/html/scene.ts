import type { Picture, PictureVertex } from '../../graph/picture'

export interface Link {
  /** Places in the scene's `vertices`. */
  source: number
  target: number
  weight: number
}

/** The part of a picture that a report has room for. */
export interface Scene {
  /** Members first. */
  vertices: PictureVertex[]
  memberCount: number
  /** Every edge between two members. */
  innerLinks: Link[]
  /** Every other edge among `vertices`. */
  outerLinks: Link[]
}

const MOST_NEIGHBOURS = 80

export function sceneOf({ vertices, edges }: Picture): Scene {
  const memberCount = vertices.filter(({ member }) => member).length
  const shown = vertices.slice(0, memberCount + MOST_NEIGHBOURS)
  const innerLinks: Link[] = []
  const outerLinks: Link[] = []
  edges.weight.forEach((weight, edge) => {
    const link = { source: edges.source[edge], target: edges.target[edge], weight }
    const last = Math.max(link.source, link.target)
    if (last < memberCount) innerLinks.push(link)
    else if (last < shown.length) outerLinks.push(link)
  })
  return { vertices: shown, memberCount, innerLinks, outerLinks }
}

export function heaviest(links: Link[]): number {
  return links.reduce((most, { weight }) => Math.max(most, Math.abs(weight)), 0)
}

/** Up to `limit` links: the heaviest, and among equals a sample that favours no vertex. */
export function sampleLinks(links: Link[], limit: number): Link[] {
  if (links.length <= limit) return links
  // Multiples of the golden ratio spread evenly over [0, 1).
  return links
    .map((link, index) => ({ link, lot: (index * 0.6180339887498949) % 1 }))
    .sort((a, b) => Math.abs(b.link.weight) - Math.abs(a.link.weight) || a.lot - b.lot)
    .slice(0, limit)
    .map(({ link }) => link)
}
