import type { Css, ElementDefinition, StylesheetJson } from 'cytoscape'
import { clamp } from '../geometry'
import { GROUP_INKS, groupInk, type Palette } from '../palette'
import { groupOf, groupOfEdge, memberCount, type Scene } from './scene'

/** Members are large and equal, added vertices nearly so; the others grow with their degree. In layout units. */
export function vertexRadii({ picture, rings, added }: Scene): number[] {
  const { vertices } = picture
  const members = memberCount(picture)
  const usual = clamp(62 / Math.sqrt(vertices.length), 4.5, 11)
  const room = Math.min(...rings.map((ring) => (2.4 * ring.radius) / ring.vertices.length))
  const memberRadius =
    rings.length > 0 ? clamp(room, 2.5, 12) : clamp(90 / Math.sqrt(members), 5.5, 12)
  const highest = Math.max(1, ...vertices.map(({ member, degree }) => (member ? 0 : degree)))
  return vertices.map(({ member, degree }, vertex) => {
    if (member) return memberRadius
    if (added?.includes(vertex)) return 1.2 * usual
    return (members > 0 ? 0.8 : 1.1) * usual * (0.55 + 0.75 * Math.sqrt(degree / highest))
  })
}

const inkClass = (group?: number): string[] => (group === undefined ? [] : [groupInk(group)])

export function vertexElements(scene: Scene, radii: number[]): ElementDefinition[] {
  return scene.picture.vertices.map((facts, vertex) => ({
    group: 'nodes',
    data: { id: `${vertex}`, size: 2 * radii[vertex] },
    position: { ...scene.positions[vertex] },
    classes: [...(facts.member ? ['member'] : []), ...inkClass(groupOf(facts))],
  }))
}

/**
 * Widths as multiples of the mean weight's. They are classes, since Cytoscape works out the style
 * of a class only once.
 */
const WIDTHS = [0.55, 0.75, 1, 1.6, 2.6]

export function edgeElements({ picture, drawnEdges }: Scene): ElementDefinition[] {
  const { source, target, weight } = picture.edges
  const mean = weight.reduce((sum, value) => sum + Math.abs(value), 0) / weight.length
  const widthClass = (value: number): number =>
    clamp(2 + Math.round(Math.log2(Math.abs(value) / mean) || 0), 0, WIDTHS.length - 1)
  return drawnEdges.map((edge) => ({
    group: 'edges',
    data: { id: `e${edge}`, source: `${source[edge]}`, target: `${target[edge]}` },
    classes: [
      groupOfEdge(picture, edge) === undefined ? 'outer' : 'inner',
      ...inkClass(groupOfEdge(picture, edge)),
      `width${widthClass(weight[edge])}`,
      ...(weight[edge] < 0 ? ['negative'] : []),
    ],
  }))
}

/** The more line there is to draw, the thinner and fainter it is, so that it never clots. */
function edgeStyle(scene: Scene, kind: 'inner' | 'outer'): StylesheetJson {
  const { picture, positions, drawnEdges } = scene
  let length = 1
  for (const edge of drawnEdges) {
    if ((groupOfEdge(picture, edge) !== undefined) !== (kind === 'inner')) continue
    const [from, to] = [picture.edges.source, picture.edges.target].map(
      (ends) => positions[ends[edge]],
    )
    length += Math.hypot(from.x - to.x, from.y - to.y)
  }
  const background = kind === 'outer' && memberCount(picture) > 0
  const opacity = clamp((background ? 85 : 125) / Math.sqrt(length), 0.1, background ? 0.45 : 0.6)
  const width = kind === 'inner' ? clamp(240 / Math.sqrt(length), 0.55, 2) : 1
  return [
    { selector: `edge.${kind}`, style: { 'line-opacity': opacity } },
    ...WIDTHS.map((factor, index) => ({
      selector: `edge.${kind}.width${index}`,
      style: { width: width * factor },
    })),
  ]
}

export function networkStyle(scene: Scene, palette: Palette): StylesheetJson {
  return [
    {
      selector: 'core',
      style: { 'active-bg-opacity': 0, 'outside-texture-bg-opacity': 0 } as Css.Core,
    },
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
    {
      selector: 'edge',
      style: {
        'curve-style': 'haystack',
        'haystack-radius': 0,
        'line-color': palette.edge,
        events: 'no',
      },
    },
    ...edgeStyle(scene, 'outer'),
    ...edgeStyle(scene, 'inner'),
    ...GROUP_INKS.flatMap((ink) => [
      { selector: `node.${ink}`, style: { 'background-color': palette[ink], 'z-index': 1 } },
      { selector: `edge.${ink}`, style: { 'line-color': palette[ink] } },
    ]),
    {
      selector: 'edge.negative',
      style: { 'line-color': palette.opposite, 'line-style': 'dashed' },
    },
  ]
}
