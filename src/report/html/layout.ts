import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force'
import { sampleLinks, type Link, type Scene } from './scene'

export interface Point {
  x: number
  y: number
}

const TICKS = 80
const MOST_SPRINGS = 2000
/** The distance kept between two other vertices, and between them and the members. */
const OTHER_SPACING = 24

/**
 * Places the members, well apart, in the middle of a square of side `size`, and the others around
 * them. d3-force seeds its own random numbers, so a scene always gets the same layout.
 */
export function layOut(scene: Scene, size: number): Point[] {
  const { vertices, memberCount, memberOrder, innerLinks, outerLinks } = scene
  const half = size / 2
  const radius = half * Math.min(0.75, 0.35 + 0.05 * Math.sqrt(memberCount))

  // Groups that start apart stay apart.
  const start = circle(memberCount, radius)
  const members = start.map((_, member) => start[memberOrder.indexOf(member)])
  settle(members, innerLinks, (1.5 * radius) / Math.sqrt(memberCount), 0, Infinity)
  fit(members, radius, Math.hypot)

  const pinned = members.map(({ x, y }) => ({ x, y, fx: x, fy: y }))
  const points = [...pinned, ...circle(vertices.length - memberCount, half)]
  if (points.length > memberCount) {
    const inner = memberCount > 1 ? radius + OTHER_SPACING : OTHER_SPACING
    settle(points, outerLinks, OTHER_SPACING, inner, 1.15 * half)
  }
  fit(points, half, (x, y) => Math.max(Math.abs(x), Math.abs(y)))
  return points.map(({ x, y }) => ({ x: x + half, y: y + half }))
}

function circle(count: number, radius: number): Point[] {
  return Array.from({ length: count }, (_, index) => {
    const angle = (2 * Math.PI * index) / count
    return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) }
  })
}

/** Lets edges pull and vertices push. Points with `fx` stay; the rest end within a ring. */
function settle(
  points: (Point & { fx?: number })[],
  links: Link[],
  spacing: number,
  inner: number,
  outer: number,
): void {
  const attracting = links.filter(({ weight }) => weight > 0)
  // d3 writes into the links that it is given.
  const springs = sampleLinks(attracting, MOST_SPRINGS).map((link) => ({ ...link }))
  const charge = forceManyBody().strength(-0.08 * spacing ** 2)
  const simulation = forceSimulation(points)
    .stop()
    .alphaDecay(1 - 0.02 ** (1 / TICKS))
    .force('springs', forceLink(springs).distance(1.4 * spacing))
    .force('charge', charge.theta(1.2))
    .force('x', forceX().strength(0.12))
    .force('y', forceY().strength(0.12))
  // At first the points pass through each other, to reach the side where they belong.
  simulation.tick(TICKS / 4).force('collisions', forceCollide(spacing / 2))
  const free = points.filter(({ fx }) => fx === undefined)
  for (let tick = TICKS / 4; tick < TICKS; tick++) {
    simulation.tick()
    for (const point of free) {
      const distance = Math.hypot(point.x, point.y) || 1
      const factor = Math.min(Math.max(distance, inner), outer) / distance
      point.x *= factor
      point.y *= factor
    }
  }
}

/** Centres the points, and scales them so that the farthest by `norm` lies at `reach`. */
function fit(points: Point[], reach: number, norm: (x: number, y: number) => number): void {
  const middle = (values: number[]): number => (Math.min(...values) + Math.max(...values)) / 2
  const [x, y] = [middle(points.map(({ x }) => x)), middle(points.map(({ y }) => y))]
  const farthest = Math.max(...points.map((point) => norm(point.x - x, point.y - y))) || 1
  for (const point of points) {
    point.x = ((point.x - x) * reach) / farthest
    point.y = ((point.y - y) * reach) / farthest
  }
}
