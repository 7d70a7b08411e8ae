// A scene on a canvas: for what has too many shapes to be elements of the page, and for PNG files.
import {
  HALO_WIDTH,
  type DiscShape,
  type Font,
  type PathShape,
  type Scene,
  type TextShape,
} from '../../drawing/scene'
import type { Ruler } from '../../drawing/text'
import { inTheme, palette } from '../palette'

const fontOf = ({ size, weight }: Font): string => `${weight} ${size}px ${palette.value.font}`

const contextOf = (canvas: HTMLCanvasElement): CanvasRenderingContext2D =>
  canvas.getContext('2d') as CanvasRenderingContext2D

const ruler = contextOf(document.createElement('canvas'))

export const measureText: Ruler = (text, font) => {
  ruler.font = fontOf(font)
  return ruler.measureText(text).width
}

function paintOutline(context: CanvasRenderingContext2D, shape: PathShape | DiscShape): void {
  const { fill, stroke, width = 1, dash = [], opacity = 1 } = shape
  const path = new Path2D('path' in shape ? shape.path : undefined)
  if ('radius' in shape) path.arc(0, 0, shape.radius, 0, 2 * Math.PI)
  Object.assign(context, { globalAlpha: opacity, lineWidth: width })
  if (fill) {
    context.fillStyle = inTheme(fill)
    context.fill(path)
  }
  if (stroke) {
    context.strokeStyle = inTheme(stroke)
    context.setLineDash(dash)
    context.stroke(path)
  }
}

function paintText(context: CanvasRenderingContext2D, shape: TextShape): void {
  const { text, anchor, angle = 0, fill, halo } = shape
  context.rotate(angle)
  context.font = fontOf(shape)
  context.textAlign = anchor === 'middle' ? 'center' : anchor
  if (halo) {
    Object.assign(context, { strokeStyle: inTheme(halo), lineWidth: HALO_WIDTH })
    context.strokeText(text, 0, 0)
  }
  context.fillStyle = inTheme(fill)
  context.fillText(text, 0, 0)
}

/** Replaces what the canvas shows. It gets `scale` pixels for each of the scene's. */
export function paint(canvas: HTMLCanvasElement, scene: Scene, scale = devicePixelRatio): void {
  canvas.width = Math.round(scene.width * scale)
  canvas.height = Math.round(scene.height * scale)
  const context = contextOf(canvas)
  context.scale(scale, scale)
  Object.assign(context, { textBaseline: 'middle', lineJoin: 'round' })
  for (const shape of scene.shapes) {
    context.save()
    if (shape.at) context.translate(shape.at.x, shape.at.y)
    if ('text' in shape) paintText(context, shape)
    else paintOutline(context, shape)
    context.restore()
  }
}

/** Sharp enough to print. */
const PNG_SCALE = 3

export async function toPng(scene: Scene): Promise<Uint8Array> {
  const canvas = document.createElement('canvas')
  paint(canvas, scene, PNG_SCALE)
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve))
  if (!blob) throw new Error('The image is too large for a PNG file. Export it as SVG.')
  return new Uint8Array(await blob.arrayBuffer())
}
