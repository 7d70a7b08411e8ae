// What lies on top of Cytoscape's drawing: names, pins, and the spotlight on one vertex.
import type { Pins } from '../../preload/contract'
import type { Size, Point } from '../geometry'
import { discPath, linePath, rectPath, type Shape } from '../image/shapes'
import { groupInk, type Palette } from '../palette'
import { placeLabels, type Label } from './labels'
import { groupOf, groupOfEdge, memberCount, type Scene } from './scene'

/** Up to this many labels on a ring stay level; more turn like spokes. */
const MOST_LEVEL_LABELS = 20
/** The square pixels of view that earn a label. A crowded picture keeps more room to be seen in. */
const AREA_PER_LABEL = { airy: 8000, crowdedMembers: 11_000, crowded: 28_000 }
const MOST_AIRY_VERTICES = 100
const VEIL = { hovered: 0.78, selected: 0.6 }
const MARK_GAP = 3
export const NEGATIVE_DASH = [5, 3]

export interface Marks {
  /** A place in the picture. */
  selected?: number
  pins: Pins
}

/** A scene as it now lies in the view, in pixels. */
export interface NetworkFrame extends Size {
  scene: Scene
  palette: Palette
  discs: { at: Point; radius: number }[]
  toPixels(point: Point): Point
  /** The zoom, as a multiple of the one that fits. */
  closeness: number
}

function labelsOf({ scene, discs, toPixels }: NetworkFrame): Label[] {
  return scene.picture.vertices.map((facts, vertex) => {
    const ring = scene.rings.find(({ vertices }) => vertices.includes(vertex))
    const { at, radius } = discs[vertex]
    const centre = toPixels(ring?.centre ?? { x: 0, y: 0 })
    const ringStyle = ring && (ring.vertices.length > MOST_LEVEL_LABELS ? 'spoke' : 'level')
    return {
      text: facts.name,
      at,
      radius,
      strong: facts.member,
      ring,
      outward: Math.atan2(at.y - centre.y, at.x - centre.x),
      style: ringStyle ?? 'beside',
    }
  })
}

function labelBudget({
  scene: { picture, rings },
  width,
  height,
  closeness,
}: NetworkFrame): number {
  const crowded = memberCount(picture) > 0 && rings.length === 0 ? 'crowdedMembers' : 'crowded'
  const area = AREA_PER_LABEL[picture.vertices.length <= MOST_AIRY_VERTICES ? 'airy' : crowded]
  return (width * height * Math.max(1, closeness) ** 2) / area
}

const inView = ({ width, height }: Size, { x, y }: Point): boolean =>
  Math.min(x, y, width - x, height - y) >= 0

/** The part of a line that is in view (Liang–Barsky), as a path. */
export function lineInView(view: Size, from: Point, to: Point): string {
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

const inkOf = (palette: Palette, group: number | undefined, otherwise: string): string =>
  group === undefined ? otherwise : palette[groupInk(group)]

export function vertexShapes(frame: NetworkFrame, vertices: number[]): Shape[] {
  const { scene, discs, palette } = frame
  return vertices
    .filter((vertex) => inView(frame, discs[vertex].at))
    .map((vertex) => ({
      path: discPath(discs[vertex].at, discs[vertex].radius),
      fill: inkOf(palette, groupOf(scene.picture.vertices[vertex]), palette.vertex),
    }))
}

/** Veils the picture, and draws a vertex with all its edges on the veil. */
function spotlight(
  frame: NetworkFrame,
  hub: number,
  veil: number,
): { shapes: Shape[]; lit: number[] } {
  const { scene, discs, palette, width, height } = frame
  const { source, target, weight } = scene.picture.edges
  const edges = [...weight.keys()].filter((edge) => source[edge] === hub || target[edge] === hub)
  const lit = edges.map((edge) => source[edge] + target[edge] - hub).sort((a, b) => a - b)
  const lines = edges.map((edge) => ({
    path: lineInView(frame, discs[source[edge]].at, discs[target[edge]].at),
    opacity: 0.6,
    stroke: inkOf(palette, groupOfEdge(scene.picture, edge), palette.edge),
    ...(weight[edge] < 0 && { stroke: palette.opposite, dash: NEGATIVE_DASH }),
  }))
  const cover = { path: rectPath(0, 0, width, height), fill: palette.canvas, opacity: veil }
  return { shapes: [cover, ...lines, ...vertexShapes(frame, [hub, ...lit])], lit: [hub, ...lit] }
}

/** A square frames a vertex that must be included, a cross strikes an excluded one, a circle is the selection. */
function markShapes(frame: NetworkFrame, { selected, pins }: Marks): Shape[] {
  const { scene, discs, palette } = frame
  return scene.picture.vertices.flatMap(({ name }, vertex) => {
    const { at, radius } = discs[vertex]
    if (!inView(frame, at)) return []
    const reach = radius + MARK_GAP
    const cross = [reach, -reach].map((y) => linePath({ x: -reach, y: -y }, { x: reach, y }))
    const marks = [
      pins.include.includes(name) && { path: rectPath(-reach, -reach, 2 * reach, 2 * reach) },
      pins.exclude.includes(name) && { path: cross.join(''), stroke: palette.danger },
      vertex === selected && { path: discPath({ x: 0, y: 0 }, reach + 1), width: 2 },
    ]
    return marks.flatMap((mark) =>
      mark ? [{ at, stroke: palette.text, width: 1.5, ...mark }] : [],
    )
  })
}

/** So that colour is not all that tells the groups apart. */
function ringTitles({ scene, palette, toPixels, ...view }: NetworkFrame): Shape[] {
  if (scene.rings.length < 2) return []
  const titles = scene.rings.map(({ centre, vertices }) => ({
    text: String((groupOf(scene.picture.vertices[vertices[0]]) ?? 0) + 1),
    at: toPixels(centre),
    anchor: 'middle' as const,
    size: 19,
    weight: 700,
    fill: palette.text,
    halo: palette.canvas,
  }))
  return titles.filter(({ at }) => inView(view, at))
}

export function overlayShapes(frame: NetworkFrame, marks: Marks, hovered?: number): Shape[] {
  const { scene, palette } = frame
  const { include, exclude } = marks.pins
  const labels = labelsOf(frame)
  const isPinned = ({ text }: Label): boolean => include.includes(text) || exclude.includes(text)
  for (const label of labels.filter(isPinned)) label.radius += MARK_GAP
  const hub = hovered ?? marks.selected
  if (hub === undefined) {
    const added = (scene.added ?? []).map((vertex) => labels[vertex])
    const first = [...labels.filter(({ strong }) => strong), ...labels.filter(isPinned), ...added]
    const names = placeLabels(
      [...new Set([...first, ...labels])],
      labelBudget(frame),
      frame,
      palette,
    )
    return [...ringTitles(frame), ...markShapes(frame, marks), ...names]
  }
  labels[hub] = { ...labels[hub], strong: true, radius: frame.discs[hub].radius + 2 * MARK_GAP }
  const { shapes, lit } = spotlight(
    frame,
    hub,
    hovered === undefined ? VEIL.selected : VEIL.hovered,
  )
  const names = placeLabels(
    lit.map((vertex) => labels[vertex]),
    Infinity,
    frame,
    palette,
  )
  return [...shapes, ...markShapes(frame, marks), ...names]
}
