import type { FORMATS } from '../read/reading-options'

interface ReadableFormat {
  label: string
  /** Only for the open dialog's filters: the format is told from the content. */
  endings: string[]
}

/** The formats that can be opened, as the window and its dialogs name them. */
export const READABLE_FORMATS: Record<(typeof FORMATS)[number], ReadableFormat> = {
  edgelist: { label: 'Edge list', endings: ['csv', 'tsv', 'txt', 'edges', 'edgelist', 'el'] },
  xlsx: { label: 'Excel workbook', endings: ['xlsx'] },
  adjacency: { label: 'Adjacency matrix', endings: ['csv', 'tsv', 'txt'] },
  matrixmarket: { label: 'MatrixMarket', endings: ['mtx', 'mm'] },
  graphml: { label: 'GraphML', endings: ['graphml', 'xml'] },
  gexf: { label: 'GEXF', endings: ['gexf'] },
  gml: { label: 'GML', endings: ['gml'] },
  pajek: { label: 'Pajek', endings: ['net', 'paj'] },
  sif: { label: 'SIF', endings: ['sif'] },
  cytoscape: { label: 'Cytoscape JSON', endings: ['cyjs', 'json'] },
  nodelink: { label: 'Node-link JSON', endings: ['json'] },
  dimacs: { label: 'DIMACS', endings: ['clq', 'col', 'dimacs', 'gr'] },
  metis: { label: 'METIS', endings: ['graph', 'metis'] },
}

export const formatLabel = (format: string): string =>
  READABLE_FORMATS[format as keyof typeof READABLE_FORMATS]?.label ?? format
