// A drawing as plain data, so that the screen, a PNG and an SVG all show the same thing.
import type { Point, Size } from '../geometry'

export interface PathShape {
  /** SVG path data, measured from `at` if there is one. */
  path: string
  at?: Point
  fill?: string
  stroke?: string
  width?: number
  dash?: number[]
  opacity?: number
}

export interface TextShape {
  text: string
  /** The anchor, at half the text's height. */
  at: Point
  anchor: 'start' | 'middle' | 'end'
  angle?: number
  size: number
  weight: number
  fill: string
  /** An outline that keeps the text readable over lines. */
  halo?: string
}

export type Shape = PathShape | TextShape

export interface Sketch extends Size {
  shapes: Shape[]
}

export const HALO_WIDTH = 3

export const rounded = (value: number): number => Math.round(100 * value) / 100

export const linePath = (from: Point, to: Point): string =>
  `M${rounded(from.x)} ${rounded(from.y)}L${rounded(to.x)} ${rounded(to.y)}`

export const rectPath = (x: number, y: number, width: number, height: number): string =>
  `M${rounded(x)} ${rounded(y)}h${rounded(width)}v${rounded(height)}h${rounded(-width)}z`

export function discPath({ x, y }: Point, radius: number): string {
  const r = rounded(radius)
  return `M${rounded(x - r)} ${rounded(y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`
}

export const shifted = (shape: Shape, by: Point): Shape => ({
  ...shape,
  at: { x: (shape.at?.x ?? 0) + by.x, y: (shape.at?.y ?? 0) + by.y },
})
