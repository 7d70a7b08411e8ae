// A scene as SVG: elements for the window, and markup for reports and files.
import type { Colour } from './inks'
import { markup, type Markup } from './markup'
import { HALO_WIDTH, rounded, type Scene, type Shape, type TextShape } from './scene'

/** From a text's middle down to its baseline, in ems. Many editors ignore `dominant-baseline`. */
const BASELINE_DROP = 0.35

export interface SvgElement {
  tag: 'path' | 'circle' | 'text'
  attributes: Record<string, string | number | undefined>
  text?: string
}

/** Gives a colour its value in CSS. */
type Theme = (colour: Colour) => string

/** Follows the page that the SVG is in, from light to dark and into print. */
const pageTheme: Theme = (ink) => `var(--${ink})`

function textElement(shape: TextShape, theme: Theme): SvgElement {
  const { kind, text, at, anchor, angle, size, weight, fill, halo } = shape
  const turn = angle && [(180 * angle) / Math.PI, at.x, at.y].map(rounded).join(' ')
  const attributes = {
    class: kind,
    x: at.x,
    y: at.y + BASELINE_DROP * size,
    transform: turn ? `rotate(${turn})` : undefined,
    'text-anchor': anchor,
    'font-size': size,
    'font-weight': weight,
    fill: theme(fill),
    ...(halo && { stroke: theme(halo), 'stroke-width': HALO_WIDTH, 'paint-order': 'stroke' }),
  }
  return { tag: 'text', attributes, text }
}

export function svgElement(shape: Shape, theme = pageTheme): SvgElement {
  if ('text' in shape) return textElement(shape, theme)
  const { kind, fill, stroke, width, dash, opacity } = shape
  const look = {
    class: kind,
    fill: fill ? theme(fill) : 'none',
    stroke: stroke && theme(stroke),
    'stroke-width': width,
    'stroke-dasharray': dash?.join(' '),
    opacity,
  }
  if ('radius' in shape) {
    const { at, radius } = shape
    return { tag: 'circle', attributes: { cx: at.x, cy: at.y, r: radius, ...look } }
  }
  const transform = shape.at && `translate(${rounded(shape.at.x)} ${rounded(shape.at.y)})`
  return { tag: 'path', attributes: { d: shape.path, transform, ...look } }
}

function shapeMarkup(shape: Shape, theme: Theme): Markup {
  const { tag, attributes, text } = svgElement(shape, theme)
  const pairs = Object.entries(attributes).map(
    ([name, value]) => value !== undefined && markup` ${name}="${value}"`,
  )
  const title = 'title' in shape && markup`<title>${shape.title}</title>`
  return markup`<${tag}${pairs}>${text}${title}</${tag}>\n`
}

/** For an HTML page. The description is for those who cannot see it. */
export function inlineSvg({ width, height, shapes }: Scene, description: string): Markup {
  return markup`<svg viewBox="0 0 ${width} ${height}" role="img" aria-label="${description}" stroke-linejoin="round">
    ${shapes.map((shape) => shapeMarkup(shape, pageTheme))}</svg>`
}

/** A self-contained file whose names stay text, to be edited or searched. */
export function svgFile({ width, height, shapes }: Scene, title: string, theme: Theme): string {
  return markup`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Inter, Helvetica, Arial, sans-serif" stroke-linejoin="round">
    <title>${title}</title>
    ${shapes.map((shape) => shapeMarkup(shape, theme))}</svg>\n`.source
}
