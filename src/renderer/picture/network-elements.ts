import type { Css, ElementDefinition, StylesheetJson } from 'cytoscape'
import { GROUP_INKS, groupInk } from '../../drawing/inks'
import {
  WIDTHS,
  edgeKind,
  edgeLook,
  vertexRadii,
  widthSteps,
  type EdgeKind,
} from '../../drawing/network/looks'
import { groupOf, groupOfEdge, type Network } from '../../drawing/network/network'
import type { Palette } from '../palette'

const inkClass = (group?: number): string[] => (group === undefined ? [] : [groupInk(group)])

export function vertexElements(network: Network): ElementDefinition[] {
  const radii = vertexRadii(network)
  return network.picture.vertices.map((facts, vertex) => ({
    group: 'nodes',
    data: { id: `${vertex}`, size: 2 * radii[vertex] },
    position: { ...network.positions[vertex] },
    classes: [...(facts.member ? ['member'] : []), ...inkClass(groupOf(facts))],
  }))
}

/** Looks are classes, since Cytoscape works out the style of a class only once. */
export function edgeElements({ picture, drawnEdges }: Network): ElementDefinition[] {
  const { source, target, weight } = picture.edges
  const stepOf = widthSteps(picture)
  return drawnEdges.map((edge) => ({
    group: 'edges',
    data: { id: `e${edge}`, source: `${source[edge]}`, target: `${target[edge]}` },
    classes: [
      edgeKind(picture, edge),
      ...inkClass(groupOfEdge(picture, edge)),
      `width${stepOf(weight[edge])}`,
      ...(weight[edge] < 0 ? ['negative'] : []),
    ],
  }))
}

function edgeStyle(network: Network, kind: EdgeKind): StylesheetJson {
  const { opacity, width } = edgeLook(network, kind)
  return [
    { selector: `edge.${kind}`, style: { 'line-opacity': opacity } },
    ...WIDTHS.map((factor, index) => ({
      selector: `edge.${kind}.width${index}`,
      style: { width: width * factor },
    })),
  ]
}

export function networkStyle(network: Network, palette: Palette): StylesheetJson {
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
    ...edgeStyle(network, 'outer'),
    ...edgeStyle(network, 'inner'),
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
