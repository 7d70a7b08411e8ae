import cytoscape from 'cytoscape'
import fcose, { type FcoseLayoutOptions } from 'cytoscape-fcose'
import type { Picture } from '../../graph/picture'
import { LAYOUT_REACH, clamp, memberCount, memberEnds, type Arrangement, type Point } from './scene'

cytoscape.use(fcose)

/** More springs than this for each vertex would pull any graph into one ball. */
const SPRINGS_PER_VERTEX = 4
/** Forces show nothing of a dense subgraph. On a ring, every member and label can be seen. */
const RING = { leastMembers: 3, mostMembers: 160, leastDensity: 0.2 }
/** The band left free around the ring for its labels. */
const LABEL_BAND = 105
/** Windows are wider than high, and labels run sideways. */
const BAND_ASPECT = 1.2
/** A handful of vertices should not be strewn over the whole view. */
const REACH_PER_ROOT_VERTEX = 60
const LEAST_DISTANCE = 16

type Layout = Pick<Arrangement, 'positions' | 'ringRadius'>

const polar = (radius: number, angle: number): Point => ({
  x: radius * Math.cos(angle),
  y: radius * Math.sin(angle),
})

/** `fixed` pins the first vertices. */
function forceLayout(picture: Picture, springs: number[], fixed: Point[] = []): Point[] {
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
    fixedNodeConstraint: fixed.map((position, vertex) => ({ nodeId: `${vertex}`, position })),
  }
  cy.layout(options).run()
  const positions = cy.nodes().map((node) => ({ ...node.position() }))
  cy.destroy()
  return positions
}

function normalised(positions: Point[]): Point[] {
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
function separate(points: Point[]): void {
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

/** Moves points into a ring-shaped band, keeping their order by distance and by direction. */
function intoBand(points: Point[], inner: number, outer: number): Point[] {
  const shares = (values: number[]): number[] => {
    const sorted = [...values.keys()].sort((a, b) => values[a] - values[b])
    return values.map((_, index) => (sorted.indexOf(index) + 0.5) / values.length)
  }
  const angles = points.map(({ x, y }) => Math.atan2(y, x))
  const [around, out] = [shares(angles), shares(points.map(({ x, y }) => Math.hypot(x, y)))]
  // The even spread is turned so as to move the points as little as it can.
  const shifts = angles.map((angle, index) => polar(1, angle - 2 * Math.PI * around[index]))
  const turn = Math.atan2(
    shifts.reduce((sum, { y }) => sum + y, 0),
    shifts.reduce((sum, { x }) => sum + x, 0),
  )
  return points.map((_, index) =>
    polar(inner + (outer - inner) * out[index], turn + 2 * Math.PI * around[index]),
  )
}

function ringLayout(picture: Picture, order: number[], springs: number[]): Layout {
  const members = memberCount(picture)
  const ringRadius = clamp(115 + 2.4 * members, 140, 250)
  const ring = picture.vertices
    .slice(0, members)
    .map((_, vertex) =>
      polar(ringRadius, 2 * Math.PI * ((order.indexOf(vertex) + 0.5) / members - 0.25)),
    )
  if (members === picture.vertices.length) return { positions: ring, ringRadius }

  const pins = ring.map(({ x, y }) => ({ x: 2 * x, y: 2 * y }))
  const free = forceLayout(picture, springs, pins).slice(members)
  const others = intoBand(free, ringRadius + LABEL_BAND, LAYOUT_REACH)
  for (const point of others) point.x *= BAND_ASPECT
  separate(others)
  return { positions: [...ring, ...others], ringRadius }
}

export function layOut(picture: Picture, order: number[], rankedEdges: number[]): Layout {
  const members = memberCount(picture)
  const outer = rankedEdges.filter((edge) => memberEnds(picture, edge) < 2)
  const density = (rankedEdges.length - outer.length) / ((members * (members - 1)) / 2)
  const head = (edges: number[], vertices: number): number[] =>
    edges.slice(0, SPRINGS_PER_VERTEX * vertices)

  if (members >= RING.leastMembers && members <= RING.mostMembers && density >= RING.leastDensity) {
    return ringLayout(picture, order, head(outer, picture.vertices.length - members))
  }
  const positions = normalised(forceLayout(picture, head(rankedEdges, picture.vertices.length)))
  separate(positions)
  return { positions }
}
