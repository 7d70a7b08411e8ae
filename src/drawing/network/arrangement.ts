import type { Picture } from '../../graph/picture'
import { edgesToDraw, rankEdges, type EdgeLimits } from './backbone'
import { forceLayout, normalised, separate } from './force-layout'
import { likeness, seriate } from './likeness'
import { groupOfEdge, groupsIn, type Arrangement, type LayoutName, type Placement } from './network'
import { ringLayout } from './ring-layout'
import { shellLayout } from './shell-layout'

/** More springs than this for each vertex would pull any graph into one ball. */
const SPRINGS_PER_VERTEX = 4
/** Forces show nothing of a dense subgraph. On a ring, every member and label can be seen. */
const RING = { leastMembers: 3, mostMembers: 160, leastDensity: 0.2 }

function suitsRings(groups: number[][], innerEdges: number): boolean {
  const pairs = groups.reduce((sum, { length }) => sum + (length * (length - 1)) / 2, 0)
  const members = groups.flat().length
  if (members < RING.leastMembers || innerEdges < RING.leastDensity * pairs) return false
  return groups.every(({ length }) => length <= RING.mostMembers)
}

/** Orders and places a picture's vertices, and chooses the edges to draw. */
export function arrangement(picture: Picture, layout: LayoutName, most: EdgeLimits): Arrangement {
  const alike = likeness(picture)
  const order = seriate(picture, alike)
  const ranked = rankEdges(picture, alike)
  const drawnEdges = edgesToDraw(picture, ranked, most)
  return { order, drawnEdges, ...layOut(layout, picture, order, ranked) }
}

function layOut(
  layout: LayoutName,
  picture: Picture,
  order: number[],
  rankedEdges: number[],
): Placement {
  const count = picture.vertices.length
  const groups = [...groupsIn(picture, order).values()]
  const outer = rankedEdges.filter((edge) => groupOfEdge(picture, edge) === undefined)
  const head = (edges: number[], vertices: number): number[] =>
    edges.slice(0, SPRINGS_PER_VERTEX * vertices)

  if (layout === 'shells') return shellLayout(picture, order)
  const dense = suitsRings(groups, rankedEdges.length - outer.length)
  if (layout === 'ring' || (layout === 'auto' && dense)) {
    const springs = head(outer, count - groups.flat().length)
    return ringLayout(picture, groups.length > 0 ? groups : [order], springs)
  }
  const positions = normalised(forceLayout(picture, order, head(rankedEdges, count)))
  separate(positions)
  return { positions, rings: [] }
}
