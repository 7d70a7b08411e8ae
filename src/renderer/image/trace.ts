// Turns a part of the page into shapes, so that an exported chart has its titles and its legend.
import type { Point } from '../geometry'
import { palette } from '../palette'
import {
  discPath,
  linePath,
  rectPath,
  shifted,
  type PathShape,
  type Shape,
  type Sketch,
} from './shapes'

const MARGIN = 12
/** Controls and passing hints are no part of an image. */
const LEFT_OUT = 'button:not([data-traced]), select, [role=tooltip], [data-untraced], .unseen'

/** A canvas cannot be traced, so its owner says here what it shows. */
export const canvasShapes = new WeakMap<Element, () => Shape[]>()

const inkOf = (colour: string): string | undefined =>
  ['none', 'rgba(0, 0, 0, 0)'].includes(colour) ? undefined : colour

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
    fill: node.parentElement instanceof SVGElement ? style.fill : style.color,
  }))
}

function outlineOf(element: SVGGeometryElement): string {
  const { x, y, width, height } = element.getBBox()
  if (element instanceof SVGRectElement) return rectPath(x, y, width, height)
  if (element instanceof SVGCircleElement) {
    return discPath({ x: x + width / 2, y: y + height / 2 }, width / 2)
  }
  if (element instanceof SVGLineElement) {
    const { x1, y1, x2, y2 } = element
    const from = { x: x1.baseVal.value, y: y1.baseVal.value }
    return linePath(from, { x: x2.baseVal.value, y: y2.baseVal.value })
  }
  return element.getAttribute('d') ?? ''
}

/** The charts move their parts, but never scale or turn them. */
function traceGeometry(element: SVGGeometryElement, style: CSSStyleDeclaration): PathShape {
  const { e: x, f: y } = element.getScreenCTM() as DOMMatrix
  return {
    path: outlineOf(element),
    at: { x, y },
    fill: inkOf(style.fill),
    stroke: inkOf(style.stroke),
    width: parseFloat(style.strokeWidth),
    dash: style.strokeDasharray.match(/[\d.]+/g)?.map(Number),
    opacity: Number(style.opacity),
  }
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
  const drawn = canvasShapes.get(element)?.()
  const corner = drawn && element.getBoundingClientRect()
  if (drawn && corner) return drawn.map((shape) => shifted(shape, corner))
  const style = getComputedStyle(element)
  if (element instanceof SVGGeometryElement) return [traceGeometry(element, style)]
  const inside = [...element.childNodes].flatMap((child) => {
    if (child instanceof Text) return traceText(child, style)
    return child instanceof Element ? traceElement(child) : []
  })
  return [...traceBox(element, style), ...inside]
}

/** All of the element, with what is scrolled out of view. */
export function trace(element: Element): Sketch {
  const { x, y } = element.getBoundingClientRect()
  const [width, height] = [element.clientWidth + 2 * MARGIN, element.scrollHeight + 2 * MARGIN]
  const shift = { x: MARGIN - x, y: MARGIN - y + element.scrollTop }
  const shapes = [...element.children].flatMap(traceElement).map((shape) => shifted(shape, shift))
  const ground = { path: rectPath(0, 0, width, height), fill: palette.value.canvas }
  return { width, height, shapes: [ground, ...shapes] }
}
