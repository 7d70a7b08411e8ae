import type { Size, Point } from '../geometry'
import { fitText } from '../image/canvas'
import { rectPath, type PathShape, type Shape } from '../image/shapes'
import { groupInk, type Palette } from '../palette'
import { groupOf, groupsIn, strengthScale, weightMatrix, type Scene } from './scene'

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
export function matrixRows({ picture, order }: Scene): number[] {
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

/** A scene's adjacency matrix, as shapes. */
export class MatrixDrawing {
  private readonly rows: number[]
  private readonly weights: Float64Array[]
  private corner: Point = { x: 0, y: 0 }
  private cell = 1

  constructor(private readonly scene: Scene) {
    this.rows = matrixRows(scene)
    this.weights = weightMatrix(scene.picture)
  }

  /** The vertices that meet at a point of the canvas. */
  cellAt({ x, y }: Point): Cell | undefined {
    const row = this.rows[Math.floor((y - this.corner.y) / this.cell)]
    const column = this.rows[Math.floor((x - this.corner.x) / this.cell)]
    if (row === undefined || column === undefined) return undefined
    return { row, column, weight: this.weights[row][column] }
  }

  shapes(size: Size, palette: Palette): Shape[] {
    const names = this.rows.map((vertex) =>
      fitText(this.scene.picture.vertices[vertex].name, NAME_FONT, WIDEST_NAME),
    )
    this.place(size, NAME_GAP + Math.max(...names.map(({ width }) => width)))
    const named = this.cell >= LEAST_NAMED_CELL
    if (!named) this.place(size, 0)
    return [...(named ? this.nameShapes(names, palette) : []), ...this.cellShapes(palette)]
  }

  /** Frames a vertex's row and column. */
  highlight(id: number | undefined, palette: Palette): Shape[] {
    const { corner, cell, rows } = this
    const at = rows.findIndex((vertex) => this.scene.picture.vertices[vertex].id === id)
    if (at < 0) return []
    const [along, side] = [at * cell - 0.5, rows.length * cell]
    const path = rectPath(-0.5, along, side, cell) + rectPath(along, -0.5, cell, side)
    return [{ path, at: corner, stroke: palette.text }]
  }

  /** Cells are a whole number of the screen's pixels where they can be, so that they stay sharp. */
  private place({ width, height }: Size, gutter: number): void {
    const room = (Math.min(width, height) - 2 * MARGIN - gutter) / this.rows.length
    const whole = Math.floor(room * devicePixelRatio) / devicePixelRatio
    this.cell = Math.min(whole >= LEAST_RULED_CELL ? whole : room, LARGEST_CELL)
    const side = this.cell * this.rows.length
    this.corner = {
      x: Math.round((width - side + gutter) / 2),
      y: Math.round((height - side + gutter) / 2),
    }
  }

  private nameShapes(names: { text: string }[], palette: Palette): Shape[] {
    const { corner, cell } = this
    return names.flatMap(({ text }, index): Shape[] => {
      const strong = this.scene.picture.vertices[this.rows[index]].member
      const along = (index + 0.5) * cell
      const look = {
        ...NAME_FONT,
        text,
        fill: palette.text,
        ...(!strong && { weight: 400, fill: palette.muted }),
      }
      const above = { x: corner.x + along, y: corner.y - NAME_GAP }
      return [
        { ...look, anchor: 'end', at: { x: corner.x - NAME_GAP, y: corner.y + along } },
        { ...look, anchor: 'start', at: above, angle: -Math.PI / 2 },
      ]
    })
  }

  private cellShapes(palette: Palette): Shape[] {
    const { corner, cell, rows } = this
    const { picture } = this.scene
    const strength = strengthScale(picture)
    const rule = cell >= LEAST_RULED_CELL ? 1 : 0
    const edgeOf = (index: number): number =>
      Math.round(index * cell * devicePixelRatio) / devicePixelRatio
    const block = (row: number, column: number, span = 1): string => {
      const [x, y] = [edgeOf(column), edgeOf(row)]
      return rectPath(x, y, edgeOf(column + span) - x - rule, edgeOf(row + span) - y - rule)
    }
    const side = edgeOf(rows.length) - rule
    const groups = rows.map((vertex) => groupOf(picture.vertices[vertex]))
    const ground: PathShape[] = [
      { path: block(0, 0, rows.length), fill: palette.surface },
      { path: rectPath(-1.5, -1.5, side + 3, side + 3), stroke: palette.line },
      ...[...groupsIn(picture)].map(([group, { length }]) => ({
        path: block(groups.indexOf(group), groups.indexOf(group), length),
        fill: palette[groupInk(group)],
        opacity: 0.12,
      })),
    ]

    // Cells of one shade share a path, which keeps an SVG file small.
    const shades = new Map<string, PathShape>()
    rows.forEach((u, row) => {
      rows.forEach((v, column) => {
        const weight = this.weights[u][v]
        if (Number.isNaN(weight)) return
        const group = groups[row] === groups[column] ? groups[row] : undefined
        const plain = group === undefined ? palette.edge : palette[groupInk(group)]
        const fill = weight < 0 ? palette.opposite : plain
        const opacity = 0.2 + (0.8 * Math.round(SHADES * strength(weight))) / SHADES
        const shade = shades.get(fill + opacity) ?? { path: '', fill, opacity }
        shade.path += block(row, column)
        shades.set(fill + opacity, shade)
      })
    })
    return [...ground, ...shades.values()].map((shape) => ({ ...shape, at: corner }))
  }
}
