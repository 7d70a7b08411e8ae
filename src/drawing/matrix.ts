import type { Picture } from '../graph/picture'
import type { Point, Size } from './geometry'
import { groupInk } from './inks'
import { groupOf, groupsIn, strengthScale, weightMatrix, type Network } from './network/network'
import { linePath, rectPath, type PathShape, type Scene, type Shape } from './scene'
import { estimateWidth, fitText } from './text'

const MARGIN = 20
const LARGEST_CELL = 36
/** Below these sizes of cell there is no room for names, or for lines between cells. */
const LEAST_NAMED_CELL = 10
const LEAST_RULED_CELL = 6
const WIDEST_NAME = 96
const NAME_GAP = 6
const NAME_FONT = { size: 11, weight: 600 }
const SHADES = 20

/** The rows: each group in turn, and enough of the closest neighbours to set them off. */
export function matrixRows({ picture, order }: Network): number[] {
  const members = [...groupsIn(picture, order).values()].flat()
  if (members.length === 0) return order
  const rows = Math.max(1.5 * members.length, members.length + 14)
  return [
    ...members,
    ...order.filter((vertex) => !picture.vertices[vertex].member && vertex < rows),
  ]
}

export interface Cell {
  row: number
  column: number
  /** NaN where there is no edge. */
  weight: number
}

export interface Matrix extends Scene {
  /** The vertices that meet at a point. */
  cellAt(point: Point): Cell | undefined
  /** Frames a vertex's row and column. */
  highlight(vertex: number | undefined): Shape[]
}

interface Grid {
  corner: Point
  cell: number
  /** From the corner to where a row or a column starts. */
  offset(index: number): number
}

/** Cells are a whole number of the screen's pixels where they can be, so that they stay sharp. */
function gridOf(count: number, { width, height }: Size, gutter: number, pixelRatio: number): Grid {
  const room = (Math.min(width, height) - 2 * MARGIN - gutter) / count
  const whole = Math.floor(room * pixelRatio) / pixelRatio
  const cell = Math.min(whole >= LEAST_RULED_CELL ? whole : room, LARGEST_CELL)
  const start = (length: number): number => Math.round((length - cell * count + gutter) / 2)
  const offset = (index: number): number => Math.round(index * cell * pixelRatio) / pixelRatio
  return { corner: { x: start(width), y: start(height) }, cell, offset }
}

/** The adjacency matrix of the vertices `rows`. It stays readable where the network is a tangle. */
export function adjacencyMatrix(
  picture: Picture,
  rows: number[],
  size: Size,
  { ruler = estimateWidth, pixelRatio = 1 } = {},
): Matrix {
  const weights = weightMatrix(picture)
  const names = rows.map((vertex) => {
    const { name, member } = picture.vertices[vertex]
    return { ...fitText(name, NAME_FONT, WIDEST_NAME, ruler), member }
  })
  const gutter = NAME_GAP + Math.max(...names.map(({ width }) => width))
  const besideNames = gridOf(rows.length, size, gutter, pixelRatio)
  const named = besideNames.cell >= LEAST_NAMED_CELL
  const grid = named ? besideNames : gridOf(rows.length, size, 0, pixelRatio)
  const { corner, cell, offset } = grid
  const cells = cellShapes(picture, rows, weights, grid).map((shape) => ({ ...shape, at: corner }))
  return {
    ...size,
    shapes: [...(named ? headings(names, grid) : []), ...cells],
    cellAt({ x, y }) {
      const row = rows[Math.floor((y - corner.y) / cell)]
      const column = rows[Math.floor((x - corner.x) / cell)]
      if (row === undefined || column === undefined) return undefined
      return { row, column, weight: weights[row][column] }
    },
    highlight(vertex = -1) {
      if (!rows.includes(vertex)) return []
      const [along, side] = [offset(rows.indexOf(vertex)) - 0.5, offset(rows.length)]
      const path = rectPath(-0.5, along, side, cell) + rectPath(along, -0.5, cell, side)
      return [{ path, at: corner, stroke: 'text' }]
    },
  }
}

function headings(names: { text: string; member: boolean }[], { corner, cell }: Grid): Shape[] {
  return names.flatMap(({ text, member }, index): Shape[] => {
    const along = (index + 0.5) * cell
    const look = member
      ? ({ ...NAME_FONT, text, fill: 'text' } as const)
      : ({ ...NAME_FONT, text, fill: 'muted', weight: 400 } as const)
    const above = { x: corner.x + along, y: corner.y - NAME_GAP }
    return [
      {
        ...look,
        kind: 'heading',
        anchor: 'end',
        at: { x: corner.x - NAME_GAP, y: corner.y + along },
      },
      { ...look, anchor: 'start', at: above, angle: -Math.PI / 2 },
    ]
  })
}

function cellShapes(
  picture: Picture,
  rows: number[],
  weights: Float64Array[],
  { cell, offset }: Grid,
): PathShape[] {
  const strength = strengthScale(picture)
  const groups = rows.map((vertex) => groupOf(picture.vertices[vertex]))
  const block = (row: number, column: number, across: number, down = across): string => {
    const [x, y] = [offset(column), offset(row)]
    return rectPath(x, y, offset(column + across) - x, offset(row + down) - y)
  }

  // Cells of one shade share a path, and a run of them a rectangle, which keeps an SVG small.
  const shades = new Map<string, PathShape>()
  function shadeAt(row: number, column: number): PathShape | undefined {
    const weight = weights[rows[row]][rows[column]]
    if (Number.isNaN(weight)) return undefined
    const group = groups[row] === groups[column] ? groups[row] : undefined
    const fill = weight < 0 ? 'opposite' : group === undefined ? 'edge' : groupInk(group)
    const opacity = 0.2 + (0.8 * Math.round(SHADES * strength(weight))) / SHADES
    const key = `${fill} ${opacity}`
    if (!shades.has(key)) shades.set(key, { kind: 'cells', path: '', fill, opacity })
    return shades.get(key)
  }
  for (const row of rows.keys()) {
    const line = rows.map((_, column) => shadeAt(row, column))
    for (let start = 0, end = 0; start < line.length; start = end) {
      const shade = line[start]
      while (end < line.length && line[end] === shade) end++
      if (shade) shade.path += block(row, start, end - start, 1)
    }
  }

  const side = offset(rows.length)
  const rules = (cell >= LEAST_RULED_CELL ? rows : []).map((_, index) => {
    const along = offset(index + 1) - 0.5
    const across = linePath({ x: 0, y: along }, { x: side, y: along })
    return across + linePath({ x: along, y: 0 }, { x: along, y: side })
  })
  return [
    { path: block(0, 0, rows.length), fill: 'surface' },
    ...[...groupsIn(picture)].map(([group, { length }]) => ({
      path: block(groups.indexOf(group), groups.indexOf(group), length),
      fill: groupInk(group),
      opacity: 0.12,
    })),
    ...shades.values(),
    { path: rules.join(''), stroke: 'surface' },
    { path: rectPath(-1.5, -1.5, side + 2, side + 2), stroke: 'line' },
  ]
}
