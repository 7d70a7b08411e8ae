import { shorten, visibleText } from '../visible-text'
import type { Point } from './layout'

export interface Label extends Point {
  text: string
}

interface Box extends Point {
  halfWidth: number
  halfHeight: number
}

const LONGEST_LABEL = 18

export function labelText(name: string): string {
  return shorten(visibleText(name), LONGEST_LABEL)
}

/** In ems, and an estimate, since the reader's font is unknown. */
function characterWidth(character: string): number {
  // East Asian scripts and emoji are square.
  if (character >= '\u2e80') return 1.1
  if ('MWmw…'.includes(character)) return 1
  return /\p{Lu}/u.test(character) ? 0.72 : 0.6
}

export function textWidth(text: string, fontSize: number): number {
  const ems = Array.from(text, characterWidth)
  return fontSize * ems.reduce((sum, em) => sum + em, 0)
}

const overlap = (a: Box, b: Box): boolean =>
  Math.abs(a.x - b.x) < a.halfWidth + b.halfWidth &&
  Math.abs(a.y - b.y) < a.halfHeight + b.halfHeight

/**
 * Centres for the labels of as many dots as have room beside them, within a square of side `size`.
 * Earlier dots choose first.
 */
export function placeLabels(
  dots: (Point & { name: string })[],
  { radius, fontSize, size }: { radius: number; fontSize: number; size: number },
): Label[] {
  const taken: Box[] = dots.map(({ x, y }) => ({ x, y, halfWidth: radius, halfHeight: radius }))
  const labels: Label[] = []
  for (const { x, y, name } of dots) {
    const text = labelText(name)
    const [halfWidth, halfHeight] = [textWidth(text, fontSize) / 2 + 2, fontSize / 2]
    const [across, down] = [radius + halfWidth + 1, radius + halfHeight + 2]
    const inside = (centre: number, half: number): boolean =>
      centre >= half && centre <= size - half
    const box = [
      { x, y: y - down },
      { x, y: y + down },
      { x: x + across, y },
      { x: x - across, y },
    ]
      .map((centre) => ({ ...centre, halfWidth, halfHeight }))
      .filter((box) => inside(box.x, halfWidth) && inside(box.y, halfHeight))
      .find((box) => !taken.some((other) => overlap(box, other)))
    if (!box) continue
    taken.push(box)
    labels.push({ x: box.x, y: box.y, text })
  }
  return labels
}
