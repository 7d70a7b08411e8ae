import cytoscape from 'cytoscape'
import fcose, { type FcoseLayoutOptions } from 'cytoscape-fcose'
import type { Picture } from '../../graph/picture'
import { polar, type Point } from '../geometry'
import { LAYOUT_REACH } from './scene'

cytoscape.use(fcose)

/** A handful of vertices should not be strewn over the whole view. */
const REACH_PER_ROOT_VERTEX = 60
const LEAST_DISTANCE = 16

/** `fixed` holds some vertices in place. */
export function forceLayout(
  picture: Picture,
  springs: number[],
  fixed = new Map<number, Point>(),
): Point[] {
  const { source, target } = picture.edges
  const cy = cytoscape({
    headless: true,
    styleEnabled: true,
    layout: { name: 'preset' },
    elements: {
      nodes: picture.vertices.map((_, vertex) => ({ data: { id: `${vertex}` } })),
      edges: springs.map((edge) => ({
        data: { id: `e${edge}`, source: `${source[edge]}`, target: `${target[edge]}` },
      })),
    },
  })
  const options: FcoseLayoutOptions = {
    name: 'fcose',
    animate: false,
    fit: false,
    uniformNodeDimensions: true,
    idealEdgeLength: 70,
    nodeRepulsion: 12_000,
    fixedNodeConstraint: [...fixed].map(([vertex, position]) => ({
      nodeId: `${vertex}`,
      position,
    })),
  }
  cy.layout(options).run()
  const positions = cy.nodes().map((node) => ({ ...node.position() }))
  cy.destroy()
  return positions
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
