// A network in a view: where it lies, and its edges and vertices as shapes.
import { clamp, type Point, type Size } from '../geometry'
import { groupInk, type Ink } from '../inks'
import { DASH, linePath, type DiscShape, type PathShape, type Shape } from '../scene'
import type { Ruler } from '../text'
import { WIDTHS, edgeKind, edgeLook, vertexRadii, widthSteps } from './looks'
import { groupOf, groupOfEdge, type Network } from './network'

/** Room around the fitted picture, in pixels, for the outermost labels. */
export const MARGIN = { x: 48, y: 28, bareRing: 100 }
export const LEAST_ZOOM = 0.15
const MOST_FITTED_ZOOM = 1.5

/** A point of the layout is at `pan + zoom × point` in the view. */
export interface Viewport {
  zoom: number
  pan: Point
}

/** A network as it now lies in the view, in pixels. */
export interface NetworkFrame extends Size {
  network: Network
  discs: { at: Point; radius: number }[]
  toPixels(point: Point): Point
  zoom: number
  /** The zoom, as a multiple of the one that fits. */
  closeness: number
  ruler: Ruler
}

export function fittedViewport(network: Network, { width, height }: Size): Viewport {
  const { positions, rings } = network
  const radii = vertexRadii(network)
  const bare = rings.flatMap(({ vertices }) => vertices).length === positions.length
  const [across, up] = (['x', 'y'] as const).map((axis) => {
    const low = Math.min(...positions.map((position, vertex) => position[axis] - radii[vertex]))
    const high = Math.max(...positions.map((position, vertex) => position[axis] + radii[vertex]))
    const room = (axis === 'x' ? width : height) - 2 * (bare ? MARGIN.bareRing : MARGIN[axis])
    return { middle: (low + high) / 2, zoom: room / (high - low) }
  })
  const zoom = clamp(Math.min(across.zoom, up.zoom), LEAST_ZOOM, MOST_FITTED_ZOOM)
  return { zoom, pan: { x: width / 2 - zoom * across.middle, y: height / 2 - zoom * up.middle } }
}

export function frameOf(
  network: Network,
  size: Size,
  { zoom, pan }: Viewport,
  ruler: Ruler,
  closeness = 1,
): NetworkFrame {
  const toPixels = ({ x, y }: Point): Point => ({ x: pan.x + zoom * x, y: pan.y + zoom * y })
  const discs = vertexRadii(network).map((radius, vertex) => ({
    at: toPixels(network.positions[vertex]),
    radius: radius * zoom,
  }))
  return { ...size, network, discs, toPixels, zoom, closeness, ruler }
}

export const inView = ({ width, height }: Size, { x, y }: Point): boolean =>
  Math.min(x, y, width - x, height - y) >= 0

/** The part of a line that is in view (Liang–Barsky), as a path. */
function lineInView(view: Size, from: Point, to: Point): string {
  let [enter, leave] = [0, 1]
  for (const [axis, end] of [
    ['x', view.width],
    ['y', view.height],
  ] as const) {
    const span = to[axis] - from[axis] || Number.MIN_VALUE
    const crossings = [-from[axis] / span, (end - from[axis]) / span]
    enter = Math.max(enter, Math.min(...crossings))
    leave = Math.min(leave, Math.max(...crossings))
  }
  const along = (share: number): Point => ({
    x: from.x + share * (to.x - from.x),
    y: from.y + share * (to.y - from.y),
  })
  return enter < leave ? linePath(along(enter), along(leave)) : ''
}

const inkOf = (group: number | undefined, otherwise: Ink): Ink =>
  group === undefined ? otherwise : groupInk(group)

/** Its path is empty if it is out of view. */
export function edgeShape(frame: NetworkFrame, edge: number): PathShape {
  const { picture } = frame.network
  const { source, target, weight } = picture.edges
  const path = lineInView(frame, frame.discs[source[edge]].at, frame.discs[target[edge]].at)
  if (weight[edge] < 0) return { path, stroke: 'opposite', dash: DASH }
  return { path, stroke: inkOf(groupOfEdge(picture, edge), 'edge') }
}

export function vertexShapes(frame: NetworkFrame, vertices: number[]): DiscShape[] {
  return vertices
    .filter((vertex) => inView(frame, frame.discs[vertex].at))
    .map((vertex) => {
      const facts = frame.network.picture.vertices[vertex]
      const [kind, fill] = [facts.member ? 'member' : 'other', inkOf(groupOf(facts), 'vertex')]
      return { ...frame.discs[vertex], kind, fill, title: facts.name }
    })
}

/** The edges and vertices that are in view, as Cytoscape draws them in the window. */
export function networkShapes(frame: NetworkFrame): Shape[] {
  const { network, discs, zoom } = frame
  const { picture, drawnEdges } = network
  const looks = { inner: edgeLook(network, 'inner'), outer: edgeLook(network, 'outer') }
  const stepOf = widthSteps(picture)
  const edges = drawnEdges.map((edge) => {
    const { opacity, width } = looks[edgeKind(picture, edge)]
    const factor = WIDTHS[stepOf(picture.edges.weight[edge])]
    return { ...edgeShape(frame, edge), opacity, width: width * factor * zoom }
  })
  const vertices = vertexShapes(frame, [...discs.keys()].reverse())
  return [...edges.filter(({ path }) => path !== ''), ...vertices]
}
