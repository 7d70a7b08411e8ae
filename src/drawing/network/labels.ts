// Cytoscape's labels shrink with the zoom and pile up. These keep their size, and one that finds no
// room waits until the user zooms in.
import type { Size, Point } from '../geometry'
import type { TextShape } from '../scene'
import { fitText, type Ruler } from '../text'
import type { Ring } from './network'

export interface Label {
  text: string
  /** The vertex's centre and radius, in pixels. */
  at: Point
  radius: number
  strong: boolean
  /** The ring on which its vertex stands. */
  ring?: Ring
  /** The direction away from the picture's centre, where there is most room. */
  outward: number
  /** On any free side of the vertex; or, on a ring, just outside it, level or like a spoke. */
  style: 'beside' | 'level' | 'spoke'
}

const HEIGHT = 12
const WIDEST = 110
const GAP = 4
/** A name that comes closer to a vertex of another ring reads as that vertex's. */
const RING_GAP = 10
const FONTS = {
  plain: { size: 11, weight: 400 },
  spoke: { size: 11, weight: 500 },
  strong: { size: 12, weight: 600 },
}

/** Where a text's middle goes, and how it is turned. */
interface Spot extends Point {
  angle: number
}

function spotsFor({ at, radius, outward, style }: Label, width: number): Spot[] {
  const reach = radius + GAP
  const toward = (angle: number): Spot => {
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)]
    const side = Math.abs(cos) < 0.2 ? 0 : Math.sign(cos)
    return {
      x: at.x + cos * reach + (side * width) / 2,
      y: at.y + sin * (reach + HEIGHT / 2),
      angle: 0,
    }
  }
  const [cos, sin] = [Math.cos(outward), Math.sin(outward)]
  if (style === 'beside') {
    const [across, up] = [cos < 0 ? Math.PI : 0, (sin < 0 ? -Math.PI : Math.PI) / 2]
    return [across, up, -up, Math.PI - across].map(toward)
  }
  if (style === 'level') return [toward(outward)]
  const distance = reach + width / 2
  const angle = cos < 0 ? outward + Math.PI : outward
  return [{ x: at.x + cos * distance, y: at.y + sin * distance, angle }]
}

interface Disc extends Point {
  radius: number
}

/** A row of discs stands in for a text, however it is turned. */
function discsOf({ x, y, angle }: Spot, width: number): Disc[] {
  const steps = Math.ceil(width / (HEIGHT / 2))
  const length = Math.max(0, width - HEIGHT / 2)
  return Array.from({ length: steps + 1 }, (_, step) => {
    const along = (step / steps - 0.5) * length
    return { x: x + along * Math.cos(angle), y: y + along * Math.sin(angle), radius: HEIGHT / 2 }
  })
}

const touch = (a: Disc, b: Disc): boolean =>
  (a.x - b.x) ** 2 + (a.y - b.y) ** 2 < (a.radius + b.radius - 1) ** 2

const otherRings = ({ ring: own }: Label, labels: Label[]): Disc[] =>
  labels
    .filter(({ ring }) => own !== undefined && ring !== undefined && ring !== own)
    .map(({ at, radius }) => ({ ...at, radius: radius + RING_GAP }))

/** As many labels as have room, in order, with at most `most` of the style `beside`. */
export function placeLabels(labels: Label[], most: number, view: Size, ruler: Ruler): TextShape[] {
  const { width: right, height: bottom } = view
  const inView = ({ x, y }: Point): boolean => Math.min(x, y, right - x, bottom - y) > HEIGHT / 2
  const visible = labels.filter(({ at }) => inView(at))
  const vertices: Disc[] = visible.map(({ at, radius }) => ({ ...at, radius }))
  const taken = vertices.filter((_, index) => visible[index].strong)

  const shapes: TextShape[] = []
  let beside = 0
  for (const label of visible) {
    if (label.style === 'beside' && beside >= most) continue
    const strongFont = label.style === 'spoke' ? FONTS.spoke : FONTS.strong
    const font = label.strong ? strongFont : FONTS.plain
    const { text, width: measured } = fitText(label.text, font, WIDEST, ruler)
    const width = Math.max(1, measured)
    const obstacles = [...taken, ...(label.strong ? otherRings(label, visible) : vertices)]
    const spot = spotsFor(label, width).find((candidate) =>
      discsOf(candidate, width).every(
        (disc) => inView(disc) && !obstacles.some((other) => touch(disc, other)),
      ),
    )
    if (!spot) continue
    taken.push(...discsOf(spot, width))
    if (label.style === 'beside') beside++
    const fill = label.strong ? 'text' : 'muted'
    const { angle, ...at } = spot
    shapes.push({ text, at, angle, anchor: 'middle', ...font, fill, halo: 'canvas' })
  }
  return shapes
}
