import type { Picture } from '../../graph/picture'
import { formatCount, formatWeight } from '../figures'
import { labelText, textWidth } from './labels'
import { markup, type Markup } from './markup'
import { figure, type FigureParts } from './page'
import { heaviest, type Scene } from './scene'

const SIZE = 480
const MARGIN = 14
const LARGEST_CELL = 56
const MOST_NAMED_ROWS = 50
const SHADES = 6

/** Which members are linked. It stays readable where the drawing is a tangle. */
export function adjacencyMatrix(scene: Scene, picture: Picture, weighted: boolean): Markup {
  const { memberCount: count, memberOrder: order, innerLinks } = scene
  const most = heaviest(innerLinks)
  // From −SHADES to SHADES; 0 is no edge, or one of no weight.
  const shades = Array.from({ length: count }, () => new Int8Array(count))
  for (const { source, target, weight } of innerLinks) {
    const strength = weight === 0 ? 0 : Math.ceil(SHADES * (Math.abs(weight) / most))
    shades[source][target] = shades[target][source] = Math.sign(weight) * strength
  }

  const named = count <= MOST_NAMED_ROWS
  const names = named ? order.map((place) => labelText(scene.vertices[place].name)) : []
  const fontSize = Math.min(12, 360 / count)
  const gutter = Math.max(0, ...names.map((name) => textWidth(name, fontSize) + 6))
  const cell = Math.min(LARGEST_CELL, (SIZE - 2 * MARGIN - gutter) / count)
  const side = cell * count
  const corner = (SIZE - side + gutter) / 2
  const headings = names.map((name, index) => {
    const along = corner + (index + 0.5) * cell + 0.35 * fontSize
    return markup`<text x="${corner - 6}" y="${along}" text-anchor="end">${name}</text>
      <text transform="translate(${along} ${corner - 6}) rotate(-90)">${name}</text>\n`
  })
  const rules = names.map((_, index) => markup`M0 ${index}H${count}M${index} 0V${count}`)

  const legend: FigureParts['legend'] = [['square member', weighted ? 'Positive weight' : 'Edge']]
  if (innerLinks.some(({ weight }) => weight < 0))
    legend.push(['square negative', 'Negative weight'])
  legend.push(['square empty', 'No edge'])
  return figure({
    width: SIZE,
    height: SIZE,
    description: 'The adjacency matrix of the subgraph.',
    drawing: markup`<svg class="matrix" x="${corner}" y="${corner}" width="${side}" height="${side}" viewBox="0 0 ${count} ${count}">
      <rect class="empty" width="${count}" height="${count}"/>
      ${cells(order.map((row) => order.map((column) => shades[row][column])))}
      <path class="rules" d="${rules}" stroke-width="0.07"/>
      </svg><g class="headings" font-size="${fontSize}">${headings}</g>`,
    legend,
    caption: [
      count < picture.totalMembers
        ? `A row and a column for each of the ${formatCount(count)} members drawn.`
        : 'A row and a column for each member.',
      ' The diagonal is left empty.',
      innerLinks.some(({ weight }) => Math.abs(weight) < most) &&
        ` The stronger the colour, the heavier the edge, up to ${formatWeight(most)}.`,
    ],
  })
}

/** One path for each shade, with one rectangle for each run of equal cells in a row. */
function cells(rows: number[][]): Markup[] {
  const runs = new Map<number, string>()
  rows.forEach((shades, row) => {
    for (let start = 0, end = 0; start < shades.length; start = end) {
      const shade = shades[start]
      while (shades[end] === shade) end++
      if (shade !== 0)
        runs.set(shade, `${runs.get(shade) ?? ''}M${start} ${row}H${end}v1H${start}z`)
    }
  })
  return Array.from(runs, ([shade, outline]) => {
    const opacity = 0.12 + (0.76 * Math.abs(shade)) / SHADES
    return markup`<path class="${shade < 0 ? 'negative' : 'member'}" fill-opacity="${opacity}" d="${outline}"/>\n`
  })
}
