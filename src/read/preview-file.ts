import { vertexName } from '../graph/graph'
import { InputError } from '../graph/input-error'
import type { Preview } from './preview'
import type { ReadingOptions } from './reading-options'
import { applicableOptions } from './applicable-options'
import type { ArcList } from './listing/arc-list'
import { buildGraph } from './listing/build-graph'
import { ContentError } from './messages'
import { explain, readListing } from './read-graph'
import type { Understanding } from './reader'
import { LimitReached } from './bytes/source-file'

export type { Preview }

const PREVIEW_BYTES = 1 << 20
const MAX_ROWS = 20
const MAX_COLUMNS = 100
const MAX_CELL_CHARACTERS = 200

/**
 * Runs the file's own reader on its first megabyte. A fault of the content or the options goes into
 * the result; a file that cannot be opened gives an InputError.
 */
export async function previewFile(path: string, options: ReadingOptions = {}): Promise<Preview> {
  const notes: string[] = []
  const understood: Understanding = {}
  let error: string | undefined
  try {
    const control = { understood, maxBytes: PREVIEW_BYTES }
    const { listing, format } = await readListing(path, options, notes, control)
    understood.table ??= firstEdges(listing.arcs, (vertex) => vertexName(listing.names, vertex))
    buildGraph(listing, format, options, notes)
  } catch (thrown) {
    const explained = explain(thrown, path)
    if (thrown instanceof ContentError || thrown instanceof InputError) {
      error = (explained as InputError).message
    } else if (thrown instanceof LimitReached) {
      const part = understood.readSoFar?.()
      if (part?.arcs.count) understood.table = firstEdges(part.arcs, part.nameOf)
    } else throw explained
  }

  const { format, encoding, sheets, sheet, start, table = firstLines(start) } = understood
  const rows = table.rows.slice(0, MAX_ROWS).map(shorten)
  const names = shorten(table.columns)
  const width = Math.max(names.length, ...rows.map(({ length }) => length))
  const padded = (cells: string[]): string[] =>
    Array.from({ length: width }, (_, column) => cells[column] ?? '')
  return {
    ...table,
    format,
    encoding,
    ...(sheets && { sheets, sheet }),
    columns: padded(names),
    rows: rows.map(padded),
    applicable: applicableOptions(format),
    notes,
    error,
  }
}

type Shown = NonNullable<Understanding['table']>

function firstEdges(
  { count, sources, targets, weights }: ArcList,
  nameOf = (vertex: number): string => String(vertex + 1),
): Shown {
  const rows = Array.from({ length: Math.min(count, MAX_ROWS) }, (_, at) => [
    nameOf(sources[at]),
    nameOf(targets[at]),
    ...(weights ? [String(weights[at])] : []),
  ])
  const ends = { rows, source: 0, target: 1, columns: ['source', 'target'] }
  return weights ? { ...ends, columns: [...ends.columns, 'weight'], weight: 2 } : ends
}

function firstLines(start: Buffer | undefined): Shown {
  const lines =
    start
      ?.toString()
      .trimEnd()
      .split(/\r\n?|\n/, MAX_ROWS) ?? []
  return { columns: [], rows: lines.map((line) => [line]) }
}

function shorten(cells: string[]): string[] {
  return cells
    .slice(0, MAX_COLUMNS)
    .map((cell) =>
      cell.length > MAX_CELL_CHARACTERS ? `${cell.slice(0, MAX_CELL_CHARACTERS)}…` : cell,
    )
}
