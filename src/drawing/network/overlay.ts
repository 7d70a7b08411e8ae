// What lies on top of a network's edges and vertices: names, pins, and the spotlight on one vertex.
import { linePath, rectPath, type Shape } from '../scene'
import { edgeShape, inView, vertexShapes, type NetworkFrame } from './frame'
import { placeLabels, type Label } from './labels'
import { groupOf, memberCount } from './network'

/** Up to this many labels on a ring stay level; more turn like spokes. */
const MOST_LEVEL_LABELS = 20
/** The square pixels of view that earn a label. A crowded picture keeps more room to be seen in. */
const AREA_PER_LABEL = { airy: 8000, crowdedMembers: 11_000, crowded: 28_000 }
const MOST_AIRY_VERTICES = 100
const VEIL = { hovered: 0.78, selected: 0.6 }
const MARK_GAP = 3

export interface Marks {
  /** A place in the picture. */
  selected?: number
  pins: { include: string[]; exclude: string[] }
}

export const NO_MARKS: Marks = { pins: { include: [], exclude: [] } }

function labelsOf({ network, discs, toPixels }: NetworkFrame): Label[] {
  return network.picture.vertices.map((facts, vertex) => {
    const ring = network.rings.find(({ vertices }) => vertices.includes(vertex))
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
  network: { picture, rings },
  width,
  height,
  closeness,
}: NetworkFrame): number {
  const crowded = memberCount(picture) > 0 && rings.length === 0 ? 'crowdedMembers' : 'crowded'
  const area = AREA_PER_LABEL[picture.vertices.length <= MOST_AIRY_VERTICES ? 'airy' : crowded]
  return (width * height * Math.max(1, closeness) ** 2) / area
}

/** Veils the picture, and draws a vertex with all its edges on the veil. */
function spotlight(
  frame: NetworkFrame,
  hub: number,
  veil: number,
): { shapes: Shape[]; lit: number[] } {
  const { network, width, height } = frame
  const { source, target, weight } = network.picture.edges
  const edges = [...weight.keys()].filter((edge) => source[edge] === hub || target[edge] === hub)
  const lit = edges.map((edge) => source[edge] + target[edge] - hub).sort((a, b) => a - b)
  const lines = edges.map((edge) => ({ ...edgeShape(frame, edge), opacity: 0.6 }))
  const cover: Shape = { path: rectPath(0, 0, width, height), fill: 'canvas', opacity: veil }
  return { shapes: [cover, ...lines, ...vertexShapes(frame, [hub, ...lit])], lit: [hub, ...lit] }
}

/** A square frames a vertex that must be included, a cross strikes an excluded one, a circle is the selection. */
function markShapes(frame: NetworkFrame, { selected, pins }: Marks): Shape[] {
  const { network, discs } = frame
  return network.picture.vertices.flatMap(({ name }, vertex) => {
    const { at, radius } = discs[vertex]
    if (!inView(frame, at)) return []
    const reach = radius + MARK_GAP
    const cross = [reach, -reach].map((y) => linePath({ x: -reach, y: -y }, { x: reach, y }))
    const look = { at, stroke: 'text', width: 1.5 } as const
    const square = rectPath(-reach, -reach, 2 * reach, 2 * reach)
    const marks: (Shape | false)[] = [
      pins.include.includes(name) && { ...look, path: square },
      pins.exclude.includes(name) && { ...look, path: cross.join(''), stroke: 'danger' },
      vertex === selected && { ...look, radius: reach + 1, width: 2 },
    ]
    return marks.filter((mark) => mark !== false)
  })
}

/** So that colour is not all that tells the groups apart. */
function ringTitles({ network, toPixels, ...view }: NetworkFrame): Shape[] {
  if (network.rings.length < 2) return []
  const titles = network.rings.map(({ centre, vertices }) => ({
    text: String((groupOf(network.picture.vertices[vertices[0]]) ?? 0) + 1),
    at: toPixels(centre),
    anchor: 'middle' as const,
    size: 19,
    weight: 700,
    fill: 'text' as const,
    halo: 'canvas' as const,
  }))
  return titles.filter(({ at }) => inView(view, at))
}

export function overlayShapes(frame: NetworkFrame, marks = NO_MARKS, hovered?: number): Shape[] {
  const { network, ruler } = frame
  const { include, exclude } = marks.pins
  const labels = labelsOf(frame)
  const isPinned = ({ text }: Label): boolean => include.includes(text) || exclude.includes(text)
  for (const label of labels.filter(isPinned)) label.radius += MARK_GAP
  const hub = hovered ?? marks.selected
  if (hub === undefined) {
    const added = (network.added ?? []).map((vertex) => labels[vertex])
    const first = [...labels.filter(({ strong }) => strong), ...labels.filter(isPinned), ...added]
    const names = placeLabels([...new Set([...first, ...labels])], labelBudget(frame), frame, ruler)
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
    ruler,
  )
  return [...shapes, ...markShapes(frame, marks), ...names]
}
