// A drawing as plain data, so that the window, a report and an exported image show the same thing.
import type { Point, Size } from './geometry'
import type { Colour } from './inks'

interface Outlined {
  /** What the shape stands for. It becomes its class in SVG. */
  kind?: string
  fill?: Colour
  stroke?: Colour
  width?: number
  dash?: number[]
  opacity?: number
}

export interface PathShape extends Outlined {
  /** SVG path data, measured from `at` if there is one. */
  path: string
  at?: Point
}

export interface DiscShape extends Outlined {
  at: Point
  radius: number
  /** Shown on pointing at it in an SVG. */
  title?: string
}

export interface Font {
  size: number
  weight: number
}

export interface TextShape extends Font {
  kind?: string
  text: string
  /** The anchor, at half the text's height. */
  at: Point
  anchor: 'start' | 'middle' | 'end'
  angle?: number
  fill: Colour
  /** An outline that keeps the text readable over lines. */
  halo?: Colour
}

export type Shape = PathShape | DiscShape | TextShape

export interface Scene extends Size {
  /** From back to front. */
  shapes: Shape[]
}

export const HALO_WIDTH = 3
/** Of a bound's line, and of a negative edge. */
export const DASH = [5, 3]

export const rounded = (value: number): number => Math.round(100 * value) / 100

export const linePath = (from: Point, to: Point): string =>
  `M${rounded(from.x)} ${rounded(from.y)}L${rounded(to.x)} ${rounded(to.y)}`

export const rectPath = (x: number, y: number, width: number, height: number): string =>
  `M${rounded(x)} ${rounded(y)}h${rounded(width)}v${rounded(height)}h${rounded(-width)}z`

export const shifted = (shape: Shape, by: Point): Shape => ({
  ...shape,
  at: { x: (shape.at?.x ?? 0) + by.x, y: (shape.at?.y ?? 0) + by.y },
})
