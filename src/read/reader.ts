import type { Names } from '../graph/graph'
import type { Format } from './format-table'
import type { Preview } from './preview'
import type { Encoding, ReadingOptions } from './reading-options'
import type { ArcList } from './listing/arc-list'
import { MAX_UNSEEN_VERTICES, MAX_VERTICES } from './limits'
import { ContentError, counted, numeral } from './messages'
import type { TextReader } from './text/text-reader'

/** What a format's reader finds in a file. `buildGraph` applies the rules that all formats share. */
export interface Listing {
  arcs: ArcList
  names: Names
}

/** What is known of a file so far. It is filled in step by step, so that a fault leaves the rest. */
export interface Understanding {
  format?: Format
  encoding?: Encoding
  sheets?: string[]
  sheet?: string
  /** The first text, as UTF-8. */
  start?: Buffer
  /** For a preview that ends before the file does. Without `nameOf`, vertices count from 1. */
  readSoFar?: () => { arcs: ArcList; nameOf?: (vertex: number) => string }
  /** Only readers that offer a choice of columns fill this in. */
  table?: Pick<
    Preview,
    'separator' | 'header' | 'columns' | 'rows' | 'source' | 'target' | 'weight'
  >
}

/** A reader adds what it assumed to `notes`, and throws a ContentError on a broken file. */
export type Reader = (
  text: TextReader,
  options: ReadingOptions,
  notes: string[],
  understood: Understanding,
) => Promise<Listing>

/** Put before the ids of a bipartite graph's rows and columns, which are numbered separately. */
export const SIDE_PREFIXES = ['r', 'c'] as const
export const BIPARTITE_NOTE =
  'Read as a bipartite graph, with the rows named r1, r2, … and the columns c1, c2, …'

/** Call before making room for vertices that only a header speaks of. */
export function checkDeclaredVertices(vertices: number, arcs: number): void {
  const declared = `it declares ${numeral(vertices)} vertices`
  if (vertices > MAX_VERTICES) {
    throw new ContentError(`${declared}, and the limit is ${numeral(MAX_VERTICES)}.`)
  }
  if (vertices - 2 * arcs > MAX_UNSEEN_VERTICES) {
    throw new ContentError(
      `${declared} for ${counted(arcs, 'edge')}, ` +
        `and the limit is ${numeral(MAX_UNSEEN_VERTICES)} vertices without edges.`,
    )
  }
}
