import type { Picture } from '../../graph/picture'
import { countOf, formatCount } from '../figures'
import { placeLabels } from './labels'
import { layOut, type Point } from './layout'
import { markup, type Markup } from './markup'
import { figure, type FigureParts } from './page'
import { heaviest, sampleLinks, type Link, type Scene } from './scene'

const SIZE = 480
const MARGIN = 26
const MOST_INNER_EDGES = 1500
const MOST_OUTER_EDGES = 500

/** The subgraph among its neighbours. */
export function subgraphDrawing(scene: Scene, picture: Picture): Markup {
  const { memberCount } = scene
  const dots = layOut(scene, SIZE - 2 * MARGIN).map(({ x, y }, place) => ({
    ...scene.vertices[place],
    x: x + MARGIN,
    y: y + MARGIN,
  }))
  const inner = sampleLinks(scene.innerLinks, MOST_INNER_EDGES)
  const outer = sampleLinks(scene.outerLinks, MOST_OUTER_EDGES)
  const [radius, fontSize] = memberCount <= 20 ? [6.5, 12] : memberCount <= 60 ? [5, 10] : [3.5, 9]
  const labels = placeLabels(dots.slice(0, memberCount), { radius, fontSize, size: SIZE })

  const circles = dots.map(
    ({ x, y, name, member }) =>
      markup`<circle class="${member ? 'member' : 'other'}" cx="${x}" cy="${y}" r="${member ? radius : 3}"><title>${name}</title></circle>\n`,
  )
  const names = labels.map(
    ({ x, y, text }) => markup`<text x="${x}" y="${y + 0.35 * fontSize}">${text}</text>\n`,
  )
  const legend: FigureParts['legend'] = [['dot member', 'Member']]
  if (dots.length > memberCount) legend.push(['dot other', 'Other vertex'])
  if (inner.some(({ weight }) => weight < 0)) legend.push(['stroke negative', 'Negative weight'])
  return figure({
    width: SIZE,
    height: SIZE,
    description: 'A drawing of the subgraph among its neighbours.',
    drawing: markup`<g class="outer-edges">${edgeLines(outer, dots, 0.8)}</g>
      <g class="inner-edges">${edgeLines(inner, dots, inner.length < 200 ? 1.5 : 0.8)}</g>
      ${circles}<g class="names" font-size="${fontSize}">${names}</g>`,
    legend,
    caption: [
      describeVertices(scene, picture),
      describeEdges(inner.length + outer.length, scene),
      labels.length < memberCount && ' Names appear where there is room.',
    ],
  })
}

/** The more lines there are, the fainter; the heavier an edge, the wider. */
function edgeLines(links: Link[], points: Point[], width: number): Markup {
  const most = heaviest(links)
  const uniform = links.every(({ weight }) => Math.abs(weight) === most)
  const lines = links.map(({ source, target, weight }) => {
    const [from, to] = [points[source], points[target]]
    const sign = weight < 0 && markup` class="negative"`
    const share = Math.abs(weight) / most
    const ownWidth = !uniform && markup` stroke-width="${width * (0.5 + 2 * share)}"`
    return markup`<path${sign}${ownWidth} d="M${from.x} ${from.y}L${to.x} ${to.y}"/>\n`
  })
  const opacity = Math.min(0.7, 6 / Math.sqrt(links.length))
  return markup`<g stroke-width="${width}" stroke-opacity="${opacity}">${lines}</g>`
}

function describeVertices({ vertices, memberCount }: Scene, picture: Picture): string {
  const otherCount = vertices.length - memberCount
  if (vertices.length === picture.totalVertices) return 'The subgraph within the whole graph.'
  if (memberCount < picture.totalMembers) {
    return `The ${formatCount(memberCount)} best connected of the ${formatCount(picture.totalMembers)} members.`
  }
  if (otherCount === 0) return 'The subgraph.'
  const others = countOf(picture.totalVertices - memberCount, 'other vertex', 'other vertices')
  return `The subgraph and the closest ${formatCount(otherCount)} of the ${others}.`
}

function describeEdges(drawn: number, { innerLinks, outerLinks }: Scene): string {
  const all = innerLinks.length + outerLinks.length
  return drawn < all ? ` Of their ${formatCount(all)} edges, ${formatCount(drawn)} are drawn.` : ''
}
