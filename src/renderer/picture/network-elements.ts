import type { ElementDefinition, StylesheetJson } from 'cytoscape'
import type { Palette } from '../palette'
import { clamp, memberCount, memberEnds, strengthScale, type Scene } from './scene'

/** Members are large and equal; the others grow with their degree. In layout units. */
export function vertexRadii({ picture, ringRadius }: Scene): number[] {
  const { vertices } = picture
  const members = memberCount(picture)
  const usual = clamp(62 / Math.sqrt(vertices.length), 4.5, 11)
  const memberRadius = ringRadius
    ? clamp((2.4 * ringRadius) / members, 3.5, 12)
    : clamp(90 / Math.sqrt(members), 5.5, 12)
  const highest = Math.max(1, ...vertices.map(({ degree }) => degree))
  return vertices.map(({ member, degree }) => {
    if (member) return memberRadius
    return (members > 0 ? 0.8 : 1.1) * usual * (0.55 + 0.75 * Math.sqrt(degree / highest))
  })
}

export function vertexElements(scene: Scene, radii: number[]): ElementDefinition[] {
  return scene.picture.vertices.map(({ member }, vertex) => ({
    group: 'nodes',
    data: { id: `${vertex}`, size: 2 * radii[vertex] },
    position: { ...scene.positions[vertex] },
    classes: member ? 'member' : '',
  }))
}

/** Weights fall into a few classes of width, since Cytoscape works out each style only once. */
const WIDTH_CLASSES = [0, 1, 2, 3, 4]

export function edgeElements({ picture, drawnEdges }: Scene): ElementDefinition[] {
  const { source, target, weight } = picture.edges
  const strength = strengthScale(picture)
  const even = weight.every((value) => Math.abs(value) === Math.abs(weight[0]))
  return drawnEdges.map((edge) => ({
    group: 'edges',
    data: { id: `e${edge}`, source: `${source[edge]}`, target: `${target[edge]}` },
    classes: [
      memberEnds(picture, edge) === 2 ? 'inner' : 'outer',
      `width${even ? 1 : Math.round(strength(weight[edge]) * (WIDTH_CLASSES.length - 1))}`,
      ...(weight[edge] < 0 ? ['negative'] : []),
    ],
  }))
}

/** The more edges there are, the fainter each is, so that the total of ink stays about the same. */
export function networkStyle({ picture, drawnEdges }: Scene, palette: Palette): StylesheetJson {
  const inner = drawnEdges.filter((edge) => memberEnds(picture, edge) === 2).length
  const outer = drawnEdges.length - inner
  const outerInk = memberCount(picture) > 0 ? 5.5 : 11
  const thinning = clamp(22 / Math.sqrt(inner + 1), 0.6, 1.2)
  return [
    {
      selector: 'node',
      style: {
        width: 'data(size)',
        height: 'data(size)',
        'background-color': palette.vertex,
        'border-width': 1,
        'border-color': palette.canvas,
        'overlay-opacity': 0,
      },
    },
    { selector: 'node.member', style: { 'background-color': palette.accent, 'z-index': 1 } },
    { selector: 'edge', style: { 'curve-style': 'haystack', 'haystack-radius': 0, events: 'no' } },
    ...WIDTH_CLASSES.flatMap((step) => [
      { selector: `edge.outer.width${step}`, style: { width: 0.5 + 0.45 * step } },
      { selector: `edge.inner.width${step}`, style: { width: thinning * (0.6 + 0.7 * step) } },
    ]),
    {
      selector: 'edge.outer',
      style: {
        'line-color': palette.edge,
        'line-opacity': clamp(outerInk / Math.sqrt(outer + 1), 0.1, 0.6),
      },
    },
    {
      selector: 'edge.inner',
      style: {
        'line-color': palette.accent,
        'line-opacity': clamp(7 / Math.sqrt(inner + 1), 0.1, 0.6),
      },
    },
    {
      selector: 'edge.negative',
      style: { 'line-color': palette.opposite, 'line-style': 'dashed' },
    },
  ]
}
