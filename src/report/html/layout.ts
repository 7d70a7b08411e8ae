import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force'
import { sampleLinks, type Link, type Scene } from './scene'

export interface Point {
  x: number
  y: number
}

const TICKS = 80
const MOST_SPRINGS = 2000

/**
 * Places the members, well apart, in the middle of a square of side `size`, and the others around
 * them. d3-force seeds its own random numbers, so a scene always gets the same layout.
 */
export function layOut(scene: Scene, size: number): Point[] {
  const { vertices, memberCount, innerLinks, outerLinks } = scene
  const half = size / 2
  const otherCount = vertices.length - memberCount
  const share = otherCount === 0 ? 0.95 : Math.min(0.72, 0.3 + 0.05 * Math.sqrt(memberCount))
  const radius = share * half

  const members = spiral(memberCount, 0, radius)
  const spacing = (1.5 * radius) / Math.sqrt(memberCount)
  settle(members, innerLinks, spacing, (point) => confine(point, 0, radius))
  stretch(members, radius)

  const others = spiral(otherCount, radius, half)
  const pinned = members.map(({ x, y }) => ({ x, y, fx: x, fy: y }))
  if (otherCount > 0) {
    settle([...pinned, ...others], outerLinks, 22, (point) => confine(point, radius + 28, half))
  }
  return [...members, ...others].map(({ x, y }) => ({ x: x + half, y: y + half }))
}

/** A sunflower's even spread over a ring. */
function spiral(count: number, inner: number, outer: number): Point[] {
  const goldenAngle = Math.PI * (3 - Math.sqrt(5))
  return Array.from({ length: count }, (_, index) => {
    const distance = Math.sqrt(inner ** 2 + ((outer ** 2 - inner ** 2) * index) / count)
    const angle = index * goldenAngle
    return { x: distance * Math.cos(angle), y: distance * Math.sin(angle) }
  })
}

/** Lets edges pull and vertices push. Points with `fx` stay; `keep` corrects the others. */
function settle(
  points: (Point & { fx?: number })[],
  links: Link[],
  spacing: number,
  keep: (point: Point) => void,
): void {
  const attracting = links.filter(({ weight }) => weight > 0)
  // d3 writes into the links that it is given.
  const springs = sampleLinks(attracting, MOST_SPRINGS).map((link) => ({ ...link }))
  const simulation = forceSimulation(points)
    .stop()
    .alphaDecay(1 - 0.02 ** (1 / TICKS))
    .force('springs', forceLink(springs).distance(1.4 * spacing))
    .force(
      'charge',
      forceManyBody()
        .strength(-0.06 * spacing ** 2)
        .theta(1.2),
    )
    .force('x', forceX().strength(0.04))
    .force('y', forceY().strength(0.04))
    .force('collisions', forceCollide(spacing / 2))
  const free = points.filter(({ fx }) => fx === undefined)
  for (let tick = 0; tick < TICKS; tick++) {
    simulation.tick()
    // At first the points may cross the middle, to reach the side where they belong.
    if (tick >= TICKS / 4) free.forEach(keep)
  }
}

function confine(point: Point, inner: number, outer: number): void {
  const distance = Math.hypot(point.x, point.y)
  if (distance === 0) return
  const factor = Math.min(Math.max(distance, inner), outer) / distance
  point.x *= factor
  point.y *= factor
}

/** Centres the points and spreads them to fill a circle. */
function stretch(points: Point[], radius: number): void {
  const middle = (values: number[]): number => (Math.min(...values) + Math.max(...values)) / 2
  const [x, y] = [middle(points.map(({ x }) => x)), middle(points.map(({ y }) => y))]
  const reach = Math.max(...points.map((point) => Math.hypot(point.x - x, point.y - y))) || 1
  for (const point of points) {
    point.x = ((point.x - x) * radius) / reach
    point.y = ((point.y - y) * radius) / reach
  }
}
