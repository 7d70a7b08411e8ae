import { arrangement } from '../../drawing/network/arrangement'
import { memberCount, type LayoutName } from '../../drawing/network/network'
import type { Picture } from '../../graph/picture'

export interface ArrangeRequest {
  picture: Picture
  layout: LayoutName
}

/** Cytoscape crawls past a few thousand edges. */
const MOST_INNER_EDGES = 5000
/** Other edges are only context, and more of them would make mud. */
const MOST_OUTER_EDGES = { overview: 1500, aroundSubgraph: 600 }

self.onmessage = ({ data: { picture, layout } }: MessageEvent<ArrangeRequest>) => {
  const outer = MOST_OUTER_EDGES[memberCount(picture) > 0 ? 'aroundSubgraph' : 'overview']
  self.postMessage(arrangement(picture, layout, { inner: MOST_INNER_EDGES, outer }))
}
