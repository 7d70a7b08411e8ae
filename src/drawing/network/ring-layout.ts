import { group } from 'd3-array'
import type { Picture } from '../../graph/picture'
import { clamp, polar, type Point } from '../geometry'
import { forceLayout, separate } from './force-layout'
import { LAYOUT_REACH, type Placement, type Ring } from './network'

/** The band left free around a ring for its labels. */
const LABEL_BAND = 105
/** Windows are wider than high, and labels run sideways. */
const BAND_ASPECT = 1.2
/** Likewise for three rings or more, whose labels would else run into the next ring. */
const RINGS_ASPECT = 1.45
/** Between the rings of two groups. */
const RING_CLEARANCE = 130
const OUTER_BAND = 80
/** Between two pieces of a group: at most this many places, and in all this share of the ring. */
const PIECE_GAP = { places: 2, share: 0.2 }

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

/** One group stands in the middle; several stand round it, clockwise from the left. */
function ringsOf(groups: number[][], alone: boolean): Ring[] {
  if (groups.length === 1) {
    const [vertices] = groups
    const radius = clamp(115 + 2.4 * vertices.length, 140, alone ? LAYOUT_REACH : 250)
    return [{ centre: { x: 0, y: 0 }, radius, vertices }]
  }
  const radii = groups.map(({ length }) => clamp(65 + 2.6 * length, 80, 220))
  const reach = (Math.max(...radii) + RING_CLEARANCE / 2) / Math.sin(Math.PI / groups.length)
  const [turn, across] = groups.length > 2 ? [0.5, RINGS_ASPECT] : [0, 1]
  return groups.map((vertices, at) => {
    const { x, y } = polar(reach, Math.PI + (2 * Math.PI * (at + turn)) / groups.length)
    return { centre: { x: across * x, y }, radius: radii[at], vertices }
  })
}

/** Puts the points in a band round all the rings. */
function surround(points: Point[], rings: Ring[]): Point[] {
  // Two rings side by side are wide already.
  const [across, up] =
    rings.length === 2 ? [1, 0.8] : [rings.length > 2 ? RINGS_ASPECT : BAND_ASPECT, 1]
  const reach = Math.max(
    ...rings.map(({ centre, radius }) => Math.hypot(centre.x / across, centre.y) + radius),
  )
  const inner = reach + LABEL_BAND
  const band = intoBand(points, inner, rings.length > 1 ? inner + OUTER_BAND : LAYOUT_REACH)
  const others = band.map(({ x, y }) => ({ x: across * x, y: up * y }))
  separate(others)
  return others
}

/** The vertices, parted into the pieces that the edges among them connect. */
function piecesOf({ edges }: Picture, vertices: number[]): number[][] {
  const leaders = new Map(vertices.map((vertex) => [vertex, vertex]))
  const leaderOf = (vertex: number): number => {
    const next = leaders.get(vertex) ?? vertex
    return next === vertex ? vertex : leaderOf(next)
  }
  edges.source.forEach((source, edge) => {
    const target = edges.target[edge]
    if (leaders.has(source) && leaders.has(target)) leaders.set(leaderOf(target), leaderOf(source))
  })
  return [...group(vertices, leaderOf).values()]
}

/** Clockwise from the top. Gaps show where a group falls into pieces. */
function anglesOf(pieces: number[][]): [vertex: number, angle: number][] {
  const count = pieces.flat().length
  const widest = Math.min(PIECE_GAP.places, (PIECE_GAP.share * count) / pieces.length)
  const gap = pieces.length > 1 ? widest : 0
  const places = count + gap * pieces.length
  return pieces
    .flatMap((piece, at) => piece.map((vertex) => ({ vertex, gaps: gap * (at + 0.5) })))
    .map(({ vertex, gaps }, at) => [vertex, 2 * Math.PI * ((at + 0.5 + gaps) / places - 0.25)])
}

/** Each group on a ring of its own, and the other vertices outside, near those that they are tied to. */
export function ringLayout(picture: Picture, groups: number[][], springs: number[]): Placement {
  const rings = ringsOf(groups, groups[0].length === picture.vertices.length)
  const positions: Point[] = []
  const fixed = new Map<number, Point>()
  for (const { centre, radius, vertices } of rings) {
    for (const [vertex, angle] of anglesOf(piecesOf(picture, vertices))) {
      const { x, y } = polar(radius, angle)
      positions[vertex] = { x: centre.x + x, y: centre.y + y }
      fixed.set(vertex, { x: 2 * (centre.x + x), y: 2 * (centre.y + y) })
    }
  }
  const others = [...picture.vertices.keys()].filter((vertex) => !fixed.has(vertex))
  if (others.length === 0) return { positions, rings }
  const free = forceLayout(picture, others, springs, fixed)
  const places = surround(
    others.map((vertex) => free[vertex]),
    rings,
  )
  others.forEach((vertex, at) => (positions[vertex] = places[at]))
  return { positions, rings }
}
