import type { Picture } from '../../graph/picture'
import { polar, type Point } from '../geometry'
import type { Placement } from './network'

/** Along a shell, and from one shell to the next. Members need room for their names. */
const SPACING = { members: { along: 52, across: 62 }, others: { along: 26, across: 44 } }
const INNERMOST_RADIUS = 16

/**
 * Circles round one centre: the members first, then the others, and the most strongly tied of each
 * innermost. Without a subgraph, the degree decides.
 */
export function shellLayout({ vertices }: Picture, order: number[]): Placement {
  const ranked = [...vertices.keys()].sort(
    (a, b) =>
      vertices[b].innerWeight - vertices[a].innerWeight || vertices[b].degree - vertices[a].degree,
  )
  const tiers = [
    { waiting: ranked.filter((vertex) => vertices[vertex].member), ...SPACING.members },
    { waiting: ranked.filter((vertex) => !vertices[vertex].member), ...SPACING.others },
  ]
  const positions: Point[] = []
  let outermost = INNERMOST_RADIUS
  for (const { waiting, along, across } of tiers) {
    if (waiting.length === 0) continue
    const radii: number[] = []
    const radiusSum = (): number => radii.reduce((sum, radius) => sum + radius, 0)
    while (2 * Math.PI * radiusSum() < along * waiting.length) radii.push((outermost += across))
    // The shells are filled evenly, or the last would be nearly bare.
    const perRadius = waiting.length / radiusSum()
    for (const radius of radii) {
      const shell = waiting.splice(0, Math.ceil(perRadius * radius))
      shell.sort((a, b) => order.indexOf(a) - order.indexOf(b))
      shell.forEach((vertex, at) => {
        positions[vertex] = polar(radius, (2 * Math.PI * (at + 0.5)) / shell.length)
      })
    }
    outermost += across / 2
  }
  return { positions, rings: [] }
}
