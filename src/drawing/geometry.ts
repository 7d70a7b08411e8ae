export interface Point {
  x: number
  y: number
}

export interface Size {
  width: number
  height: number
}

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(Math.max(value, least), most)

export const polar = (radius: number, angle: number): Point => ({
  x: radius * Math.cos(angle),
  y: radius * Math.sin(angle),
})
