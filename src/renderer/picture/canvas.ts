import type { Size } from '../use-size'

/** A cleared context that takes CSS pixels and is sharp on any screen. */
export function freshContext(canvas: HTMLCanvasElement, size: Size): CanvasRenderingContext2D {
  canvas.width = Math.round(size.width * devicePixelRatio)
  canvas.height = Math.round(size.height * devicePixelRatio)
  const context = canvas.getContext('2d') as CanvasRenderingContext2D
  context.scale(devicePixelRatio, devicePixelRatio)
  context.textBaseline = 'middle'
  return context
}

/** The text, cut with an ellipsis to fit `width` in the context's font. */
export function fitText(context: CanvasRenderingContext2D, text: string, width: number): string {
  const letters = Array.from(text.slice(0, 60))
  let fitted = letters.join('')
  while (letters.length > 1 && context.measureText(fitted).width > width) {
    letters.pop()
    fitted = `${letters.join('')}…`
  }
  return fitted
}
