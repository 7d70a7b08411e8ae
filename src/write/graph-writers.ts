import { cytoscapeLines } from './cytoscape-json'
import { plainLines, tableLines } from './edge-list'
import type { FileFormat } from '../system/file-format'
import { gexfLines } from './gexf'
import { gmlLines } from './gml'
import { graphmlLines } from './graphml'
import { matrixMarketLines } from './matrix-market'
import type { NamedGraph } from './named-graph'

export interface GraphWriter extends FileFormat {
  lines: (graph: NamedGraph) => Iterable<string>
}

/** The formats that hold only names and weights. */
export const PLAIN_WRITERS: readonly GraphWriter[] = [
  { name: 'CSV edge list', endings: ['csv'], lines: (graph) => tableLines(graph, ',') },
  { name: 'TSV edge list', endings: ['tsv'], lines: (graph) => tableLines(graph, '\t') },
  { name: 'Plain edge list', endings: ['txt', 'edges'], lines: plainLines },
  { name: 'MatrixMarket', endings: ['mtx'], lines: matrixMarketLines },
]

/** The formats that hold attributes too, and so can mark a subgraph. */
export const MARKUP_WRITERS: readonly GraphWriter[] = [
  { name: 'GraphML', endings: ['graphml'], lines: graphmlLines },
  { name: 'GEXF', endings: ['gexf'], lines: gexfLines },
  { name: 'GML', endings: ['gml'], lines: gmlLines },
  { name: 'Cytoscape JSON', endings: ['cyjs', 'json'], lines: cytoscapeLines },
]
