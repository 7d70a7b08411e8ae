import { maxIndex, range } from 'd3-array'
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
  /** The members' places, with those of a tight group next to each other. */
  memberOrder: number[]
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
  const memberOrder = groupingOrder(memberCount, innerLinks)
  return { vertices: shown, memberCount, memberOrder, innerLinks, outerLinks }
}

/** Each next vertex is the one most tied to the last few. */
function groupingOrder(count: number, links: Link[]): number[] {
  const weights = range(count).map(() => new Float64Array(count))
  for (const { source, target, weight } of links) {
    weights[source][target] = weights[target][source] = weight
  }
  const pull = new Float64Array(count)
  return range(count).map(() => {
    const next = maxIndex(pull)
    pull[next] = -Infinity
    weights[next].forEach((weight, other) => (pull[other] = 0.9 * pull[other] + weight))
    return next
  })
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
