import { visibleText } from '../../report/visible-text'
import { HALO_WIDTH, rounded, type Shape, type Sketch } from './shapes'

/** From a text's middle down to its baseline, in ems. Many editors ignore `dominant-baseline`. */
const BASELINE_DROP = 0.35

type Attributes = Record<string, string | number | undefined>

function element(name: string, attributes: Attributes, ...children: (Node | string)[]): Element {
  const made = document.createElementNS('http://www.w3.org/2000/svg', name)
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined) continue
    made.setAttribute(key, String(typeof value === 'number' ? rounded(value) : value))
  }
  made.append(...children)
  return made
}

function elementOf(shape: Shape): Element {
  const move = shape.at && `translate(${rounded(shape.at.x)} ${rounded(shape.at.y)})`
  if ('path' in shape) {
    const { path, fill = 'none', stroke, width, dash, opacity } = shape
    const line = { stroke, 'stroke-width': width, 'stroke-dasharray': dash?.join(' ') || undefined }
    return element('path', { d: path, transform: move, fill, opacity, ...(stroke && line) })
  }
  const { text, anchor, angle, size, weight, fill, halo } = shape
  const attributes = {
    transform: angle ? `${move} rotate(${rounded((180 * angle) / Math.PI)})` : move,
    y: BASELINE_DROP * size,
    'text-anchor': anchor,
    'font-size': size,
    'font-weight': weight,
    fill,
    ...(halo && { stroke: halo, 'stroke-width': HALO_WIDTH, 'paint-order': 'stroke' }),
  }
  return element('text', attributes, visibleText(text))
}

/** A self-contained file whose names stay text, to be edited or searched. */
export function toSvg({ width, height, shapes }: Sketch, title: string): string {
  const attributes = {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': 'Inter, Helvetica, Arial, sans-serif',
    'stroke-linejoin': 'round',
  }
  const svg = element('svg', attributes, element('title', {}, visibleText(title)))
  for (const shape of shapes) svg.append('\n', elementOf(shape))
  return `${new XMLSerializer().serializeToString(svg)}\n`
}
