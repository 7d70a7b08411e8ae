// Turns a part of the page into shapes, so that an exported chart has its titles and its legend.
import type { Point } from '../../drawing/geometry'
import type { Colour } from '../../drawing/inks'
import { rectPath, shifted, type PathShape, type Scene, type Shape } from '../../drawing/scene'

const MARGIN = 12
/** Controls and passing hints are no part of an image. */
const LEFT_OUT = 'button:not([data-traced]), select, [role=tooltip], [data-untraced], .unseen'

/** An element that shows a scene gives its shapes here, and is not traced. */
export const drawnShapes = new WeakMap<Element, () => Shape[]>()

const inkOf = (colour: string): Colour | undefined =>
  ['none', 'rgba(0, 0, 0, 0)'].includes(colour) ? undefined : (colour as Colour)

/** One shape for each line that the text was broken into. */
function traceText(node: Text, style: CSSStyleDeclaration): Shape[] {
  const lines: { words: string[]; at: Point }[] = []
  const range = document.createRange()
  for (const { 0: word, index } of node.data.matchAll(/\S+/g)) {
    range.setStart(node, index)
    range.setEnd(node, index + word.length)
    const { left, top, height } = range.getBoundingClientRect()
    const at = { x: left, y: top + height / 2 }
    const last = lines.at(-1)
    if (last && Math.abs(last.at.y - at.y) < height / 2) last.words.push(word)
    else lines.push({ words: [word], at })
  }
  return lines.map(({ words, at }) => ({
    text: words.join(' '),
    at,
    anchor: 'start',
    size: parseFloat(style.fontSize),
    weight: Number(style.fontWeight),
    fill: style.color as Colour,
  }))
}

/** A legend's sign, which is filled, and neither scaled nor turned. */
function traceSign(element: SVGPathElement, style: CSSStyleDeclaration): PathShape {
  const { e: x, f: y } = element.getScreenCTM() as DOMMatrix
  return { path: element.getAttribute('d') ?? '', at: { x, y }, fill: inkOf(style.fill) }
}

function traceBox(element: Element, style: CSSStyleDeclaration): PathShape[] {
  const fill = inkOf(style.backgroundColor)
  if (!fill) return []
  const { x, y, width, height } = element.getBoundingClientRect()
  return [{ path: rectPath(x, y, width, height), fill }]
}

/** In the window's pixels. */
function traceElement(element: Element): Shape[] {
  if (element.matches(LEFT_OUT) || !element.checkVisibility()) return []
  const drawn = drawnShapes.get(element)?.()
  const corner = drawn && element.getBoundingClientRect()
  if (drawn && corner) return drawn.map((shape) => shifted(shape, corner))
  const style = getComputedStyle(element)
  if (element instanceof SVGPathElement) return [traceSign(element, style)]
  const inside = [...element.childNodes].flatMap((child) => {
    if (child instanceof Text) return traceText(child, style)
    return child instanceof Element ? traceElement(child) : []
  })
  return [...traceBox(element, style), ...inside]
}

/** All of the element, with what is scrolled out of view. */
export function trace(element: Element): Scene {
  const { x, y } = element.getBoundingClientRect()
  const [width, height] = [element.clientWidth + 2 * MARGIN, element.scrollHeight + 2 * MARGIN]
  const shift = { x: MARGIN - x, y: MARGIN - y + element.scrollTop }
  const shapes = [...element.children].flatMap(traceElement).map((shape) => shifted(shape, shift))
  const ground: Shape = { path: rectPath(0, 0, width, height), fill: 'canvas' }
  return { width, height, shapes: [ground, ...shapes] }
}
