import { palette } from '../palette'
import { HALO_WIDTH, type PathShape, type Sketch, type TextShape } from './shapes'

type Font = Pick<TextShape, 'size' | 'weight'>

const fontOf = ({ size, weight }: Font): string => `${weight} ${size}px ${palette.value.font}`

const contextOf = (canvas: HTMLCanvasElement): CanvasRenderingContext2D =>
  canvas.getContext('2d') as CanvasRenderingContext2D

const ruler = contextOf(document.createElement('canvas'))

/** The text, cut with an ellipsis to fit `room`, and its width. */
export function fitText(whole: string, font: Font, room: number): { text: string; width: number } {
  ruler.font = fontOf(font)
  const letters = Array.from(whole.slice(0, 60))
  let text = letters.join('')
  while (letters.length > 1 && ruler.measureText(text).width > room) {
    letters.pop()
    text = `${letters.join('')}…`
  }
  return { text, width: ruler.measureText(text).width }
}

function paintPath(context: CanvasRenderingContext2D, shape: PathShape): void {
  const { fill, stroke, width = 1, dash = [], opacity = 1 } = shape
  const path = new Path2D(shape.path)
  Object.assign(context, { globalAlpha: opacity, lineWidth: width })
  if (fill) {
    context.fillStyle = fill
    context.fill(path)
  }
  if (stroke) {
    context.strokeStyle = stroke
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
    Object.assign(context, { strokeStyle: halo, lineWidth: HALO_WIDTH })
    context.strokeText(text, 0, 0)
  }
  context.fillStyle = fill
  context.fillText(text, 0, 0)
}

/** Replaces what the canvas shows. It gets `scale` pixels for each of the sketch's. */
export function paint(canvas: HTMLCanvasElement, sketch: Sketch, scale = devicePixelRatio): void {
  canvas.width = Math.round(sketch.width * scale)
  canvas.height = Math.round(sketch.height * scale)
  const context = contextOf(canvas)
  context.scale(scale, scale)
  Object.assign(context, { textBaseline: 'middle', lineJoin: 'round' })
  for (const shape of sketch.shapes) {
    context.save()
    if (shape.at) context.translate(shape.at.x, shape.at.y)
    if ('path' in shape) paintPath(context, shape)
    else paintText(context, shape)
    context.restore()
  }
}

/** Sharp enough to print. */
const PNG_SCALE = 3

export async function toPng(sketch: Sketch): Promise<Uint8Array> {
  const canvas = document.createElement('canvas')
  paint(canvas, sketch, PNG_SCALE)
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve))
  if (!blob) throw new Error('The image is too large for a PNG file. Export it as SVG.')
  return new Uint8Array(await blob.arrayBuffer())
}
