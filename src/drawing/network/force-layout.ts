import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force'
import type { Picture } from '../../graph/picture'
import { polar, type Point } from '../geometry'
import { LAYOUT_REACH } from './network'

/** A handful of vertices should not be strewn over the whole view. */
const REACH_PER_ROOT_VERTEX = 60
const LEAST_DISTANCE = 16
const SPRING_LENGTH = 40
/** Around fixed vertices, the others only have to find their side. */
const TICKS = { free: 240, aroundFixed: 60 }
/** Keeps pieces that no edge joins from drifting off. */
const GRAVITY = 0.05

/**
 * Edges pull and vertices push; `fixed` holds some in place. The others start on a circle in the
 * given `order`, so that groups start apart. d3-force seeds its own random numbers.
 */
export function forceLayout(
  picture: Picture,
  order: number[],
  springs: number[],
  fixed = new Map<number, Point>(),
): Point[] {
  const { source, target, weight } = picture.edges
  const points = picture.vertices.map((_, vertex) => {
    const held = fixed.get(vertex)
    if (held) return { ...held, fx: held.x, fy: held.y }
    return polar(LAYOUT_REACH, (2 * Math.PI * order.indexOf(vertex)) / order.length)
  })
  const links = springs
    .filter((edge) => weight[edge] >= 0)
    .map((edge) => ({ source: source[edge], target: target[edge] }))
  const ticks = fixed.size > 0 ? TICKS.aroundFixed : TICKS.free
  forceSimulation(points)
    .stop()
    .alphaDecay(1 - 0.01 ** (1 / ticks))
    .velocityDecay(0.25)
    .force('springs', forceLink(links).distance(SPRING_LENGTH))
    .force('charge', forceManyBody().strength(-120).theta(1.1))
    .force('x', forceX().strength(GRAVITY))
    .force('y', forceY().strength(GRAVITY))
    .tick(ticks)
  return points.map(({ x, y }) => ({ x, y }))
}

/** Centred, lying rather than upright, and of the usual size. */
export function normalised(positions: Point[]): Point[] {
  const [xs, ys] = [positions.map(({ x }) => x), positions.map(({ y }) => y)]
  const [left, right] = [Math.min(...xs), Math.max(...xs)]
  const [top, bottom] = [Math.min(...ys), Math.max(...ys)]
  const reach = Math.min(LAYOUT_REACH, REACH_PER_ROOT_VERTEX * Math.sqrt(positions.length))
  const scale = (2 * reach) / (Math.max(right - left, bottom - top) || 1)
  const upright = bottom - top > right - left
  return positions.map((position) => {
    const x = (position.x - (left + right) / 2) * scale
    const y = (position.y - (top + bottom) / 2) * scale
    return upright ? { x: y, y: x } : { x, y }
  })
}

/** Nudges apart the points that would overlap. */
export function separate(points: Point[]): void {
  for (let round = 0; round < 30; round++) {
    points.forEach((point, index) => {
      for (let earlier = 0; earlier < index; earlier++) {
        const other = points[earlier]
        const [dx, dy] = [point.x - other.x, point.y - other.y]
        if (dx * dx + dy * dy >= LEAST_DISTANCE ** 2) continue
        const push = polar((LEAST_DISTANCE - Math.hypot(dx, dy)) / 2, Math.atan2(dy, dx))
        point.x += push.x
        point.y += push.y
        other.x -= push.x
        other.y -= push.y
      }
    })
  }
}
