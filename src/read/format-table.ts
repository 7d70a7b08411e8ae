/** What is known of each format without its reader, so that the window may import it. */
import type { ReadingOptions } from './reading-options'

export interface FormatFacts {
  label: string
  /** Its place in the window's lists, where the commonest come first. */
  place: number
  /** Only for the open dialog's filters: the format is told from the content. */
  endings: string[]
  /** Other names that `--format` takes. */
  aliases?: string[]
  /** Those that have a meaning for it, besides the ones that all formats share. */
  options: (keyof ReadingOptions)[]
}

const TABLE = {
  edgelist: {
    label: 'Edge list',
    place: 1,
    endings: ['csv', 'tsv', 'txt', 'edges', 'edgelist', 'el'],
    aliases: ['csv', 'tsv', 'edges', 'rudy'],
    options: ['encoding', 'weight', 'separator', 'header', 'source', 'target'],
  },
  matrixmarket: {
    label: 'MatrixMarket',
    place: 4,
    endings: ['mtx', 'mm'],
    aliases: ['mtx'],
    options: ['encoding'],
  },
  adjacency: {
    label: 'Adjacency matrix',
    place: 3,
    endings: ['csv', 'tsv', 'txt'],
    aliases: ['adjacencymatrix'],
    options: ['encoding', 'separator', 'header'],
  },
  dimacs: {
    label: 'DIMACS',
    place: 12,
    endings: ['clq', 'col', 'dimacs', 'gr'],
    aliases: ['clq'],
    options: [],
  },
  metis: { label: 'METIS', place: 13, endings: ['graph', 'metis'], options: [] },
  pajek: {
    label: 'Pajek',
    place: 8,
    endings: ['net', 'paj'],
    aliases: ['net'],
    options: ['encoding'],
  },
  sif: { label: 'SIF', place: 9, endings: ['sif'], options: ['encoding', 'separator'] },
  gml: { label: 'GML', place: 7, endings: ['gml'], options: ['encoding', 'weight'] },
  graphml: {
    label: 'GraphML',
    place: 5,
    endings: ['graphml', 'xml'],
    options: ['encoding', 'weight'],
  },
  gexf: { label: 'GEXF', place: 6, endings: ['gexf'], options: ['encoding', 'weight'] },
  cytoscape: {
    label: 'Cytoscape JSON',
    place: 10,
    endings: ['cyjs', 'json'],
    aliases: ['cyjs'],
    options: ['encoding', 'weight'],
  },
  nodelink: {
    label: 'Node-link JSON',
    place: 11,
    endings: ['json'],
    aliases: ['json'],
    options: ['encoding', 'weight'],
  },
  xlsx: {
    label: 'Excel workbook',
    place: 2,
    endings: ['xlsx'],
    aliases: ['excel'],
    options: ['sheet', 'header', 'source', 'target', 'weight'],
  },
} satisfies Record<string, FormatFacts>

export type Format = keyof typeof TABLE

export const FORMATS = Object.keys(TABLE) as Format[]

/** In the order of the window's lists. */
export const READABLE_FORMATS = Object.fromEntries(
  Object.entries<FormatFacts>(TABLE).sort(([, a], [, b]) => a.place - b.place),
) as Record<Format, FormatFacts>

export const formatLabel = (format: string): string =>
  READABLE_FORMATS[format as Format]?.label ?? format
