// The subgraph among its neighbours, and its adjacency matrix.
import type { Size } from '../../drawing/geometry'
import type { Key } from '../../drawing/inks'
import type { Markup } from '../../drawing/markup'
import { adjacencyMatrix } from '../../drawing/matrix'
import { arrangement } from '../../drawing/network/arrangement'
import { fittedViewport, frameOf, networkShapes } from '../../drawing/network/frame'
import { pictureLegend } from '../../drawing/network/looks'
import { firstVertices, memberCount, type Network } from '../../drawing/network/network'
import { overlayShapes } from '../../drawing/network/overlay'
import { inlineSvg } from '../../drawing/svg'
import { estimateWidth } from '../../drawing/text'
import type { Picture } from '../../graph/picture'
import { countOf, formatCount, formatWeight } from '../figures'
import { FIGURE_WIDTH, columns, figure, framed } from './page'

// Fewer than the window shows, since a page cannot be zoomed and should stay a small file.
const MOST_NEIGHBOURS = 80
const MOST_EDGES = { inner: 1500, outer: 500 }
/** With more members, each figure needs the page's width to have room for their names. */
const MOST_MEMBERS_IN_A_COLUMN = 30
const SIZES = { column: { width: 500, height: 480 }, page: { width: FIGURE_WIDTH, height: 700 } }

export function subgraphFigures(whole: Picture): Markup[] {
  const members = memberCount(whole)
  const picture = firstVertices(whole, members + MOST_NEIGHBOURS)
  const network = { picture, ...arrangement(picture, 'auto', MOST_EDGES) }
  const both = (size: Size): Markup[] => [networkFigure(network, size), matrixFigure(network, size)]
  return members <= MOST_MEMBERS_IN_A_COLUMN ? [columns(...both(SIZES.column))] : both(SIZES.page)
}

function networkFigure(network: Network, size: Size): Markup {
  const { picture, drawnEdges } = network
  const frame = frameOf(network, size, fittedViewport(network, size), estimateWidth)
  const names = overlayShapes(frame)
  const scene = { ...size, shapes: [...networkShapes(frame), ...names] }
  const edges = picture.edges.weight.length
  return figure(
    framed(inlineSvg(scene, 'A drawing of the subgraph among its neighbours.')),
    pictureLegend(picture, 'network'),
    [
      describeVertices(picture),
      drawnEdges.length < edges &&
        ` Of their ${formatCount(edges)} edges, ${formatCount(drawnEdges.length)} are drawn.`,
      names.length < picture.vertices.length && ' Names appear where there is room.',
    ],
  )
}

function describeVertices(picture: Picture): string {
  const { vertices, totalVertices, totalMembers } = picture
  const members = memberCount(picture)
  if (vertices.length === totalVertices) return 'The subgraph within the whole graph.'
  if (members < totalMembers) {
    return `The ${formatCount(members)} best connected of the ${formatCount(totalMembers)} members.`
  }
  if (vertices.length === members) return 'The subgraph.'
  const others = countOf(totalVertices - members, 'other vertex', 'other vertices')
  return `The subgraph and the closest ${formatCount(vertices.length - members)} of the ${others}.`
}

function matrixFigure({ picture, order }: Network, size: Size): Markup {
  const count = memberCount(picture)
  const members = firstVertices(picture, count)
  const matrix = adjacencyMatrix(members, order.slice(0, count), size)
  const sizes = members.edges.weight.map(Math.abs)
  const heaviest = sizes.reduce((most, weight) => Math.max(most, weight), 0)
  const legend: Key[] = [
    { label: 'Edge', ink: 'accent', sign: 'square' },
    ...pictureLegend(members, 'matrix').filter(({ ink }) => ink === 'opposite'),
    { label: 'No edge', ink: 'line', sign: 'square' },
  ]
  return figure(framed(inlineSvg(matrix, 'The adjacency matrix of the subgraph.')), legend, [
    count < picture.totalMembers
      ? `A row and a column for each of the ${formatCount(count)} members drawn.`
      : 'A row and a column for each member.',
    ' The diagonal is left empty.',
    sizes.some((weight) => weight < heaviest) &&
      ` The stronger the colour, the heavier the edge, up to ${formatWeight(heaviest)}.`,
  ])
}
