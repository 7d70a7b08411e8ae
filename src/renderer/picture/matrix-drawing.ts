import type { Palette } from '../palette'
import type { Size } from '../use-size'
import { fitText, freshContext } from './canvas'
import { memberCount, strengthScale, weightMatrix, type Point, type Scene } from './scene'

const MARGIN = 20
const LARGEST_CELL = 36
/** Below these sizes of cell there is no room for names, or for lines between cells. */
const LEAST_NAMED_CELL = 10
const LEAST_RULED_CELL = 6
const WIDEST_NAME = 96
const NAME_GAP = 6

/** The rows: every member, and enough of the closest neighbours to set the subgraph off. */
export function matrixRows({ picture, order }: Scene): number[] {
  const members = memberCount(picture)
  if (members === 0) return order
  return order.filter((vertex) => vertex < Math.max(1.5 * members, members + 14))
}

export interface Cell {
  row: number
  column: number
  /** NaN where there is no edge. */
  weight: number
}

/** A scene's adjacency matrix, painted on a canvas. */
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

  paint(canvas: HTMLCanvasElement, size: Size, palette: Palette): void {
    const context = freshContext(canvas, size)
    context.font = `600 11px ${palette.font}`
    const names = this.rows.map((vertex) =>
      fitText(context, this.scene.picture.vertices[vertex].name, WIDEST_NAME),
    )
    const gutter = NAME_GAP + Math.max(...names.map((name) => context.measureText(name).width))
    this.place(size, gutter)
    if (this.cell >= LEAST_NAMED_CELL) this.paintNames(context, names, palette)
    else this.place(size, 0)
    this.paintCells(context, palette)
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

  private paintNames(context: CanvasRenderingContext2D, names: string[], palette: Palette): void {
    const { corner, cell } = this
    names.forEach((name, index) => {
      const { member } = this.scene.picture.vertices[this.rows[index]]
      const along = (index + 0.5) * cell
      context.font = `${member ? 600 : 400} 11px ${palette.font}`
      context.fillStyle = member ? palette.text : palette.muted
      context.textAlign = 'right'
      context.fillText(name, corner.x - NAME_GAP, corner.y + along)
      context.save()
      context.translate(corner.x + along, corner.y - NAME_GAP)
      context.rotate(-Math.PI / 2)
      context.textAlign = 'left'
      context.fillText(name, 0, 0)
      context.restore()
    })
  }

  private paintCells(context: CanvasRenderingContext2D, palette: Palette): void {
    const { corner, cell, rows } = this
    const members = memberCount(this.scene.picture)
    const strength = strengthScale(this.scene.picture)
    const rule = cell >= LEAST_RULED_CELL ? 1 : 0
    const edgeOf = (index: number): number =>
      Math.round(index * cell * devicePixelRatio) / devicePixelRatio
    const fill = (row: number, column: number, span = 1): void => {
      const [x, y] = [edgeOf(column), edgeOf(row)]
      const [width, height] = [edgeOf(column + span) - x, edgeOf(row + span) - y]
      context.fillRect(corner.x + x, corner.y + y, width - rule, height - rule)
    }
    context.fillStyle = palette.surface
    fill(0, 0, rows.length)
    context.fillStyle = palette['accent-wash']
    if (members > 0) fill(0, 0, members)
    context.strokeStyle = palette.line
    const side = edgeOf(rows.length) - rule
    context.strokeRect(corner.x - 1.5, corner.y - 1.5, side + 3, side + 3)

    rows.forEach((u, row) => {
      rows.forEach((v, column) => {
        const weight = this.weights[u][v]
        if (Number.isNaN(weight)) return
        const plain = row < members && column < members ? palette.accent : palette.edge
        context.fillStyle = weight < 0 ? palette.opposite : plain
        context.globalAlpha = 0.2 + 0.8 * strength(weight)
        fill(row, column)
      })
    })
  }
}
