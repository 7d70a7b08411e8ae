import { explainFileError } from '../system/file-error'
import type { LoadedGraph } from '../graph/graph'
import { InputError } from '../graph/input-error'
import { isOutOfMemory } from '../system/memory-error'
import { FORMATS, READABLE_FORMATS, type Format } from './format-table'
import type { ReadingOptions } from './reading-options'
import { readAdjacencyMatrix } from './formats/adjacency/adjacency-matrix'
import { checkIdleOptions } from './applicable-options'
import { buildGraph } from './listing/build-graph'
import { ByteStream } from './bytes/byte-stream'
import { detectFormat, tellingExcerpt } from './detect-format'
import { readDimacs } from './formats/dimacs'
import { readEdgeList } from './formats/edge-list/edge-list'
import { asText } from './bytes/encoding'
import { readGexf } from './formats/gexf'
import { readGml } from './formats/gml'
import { readGraphml } from './formats/graphml'
import { readCytoscape, readNodeLink } from './formats/json-graph'
import { readWorkbook } from './formats/xlsx/read-workbook'
import { readMatrixMarket } from './formats/matrix-market/matrix-market'
import { ContentError, quote } from './messages'
import { readMetis } from './formats/metis'
import { readPajek } from './formats/pajek'
import type { Listing, Reader, Understanding } from './reader'
import { readSif } from './formats/sif'
import { SourceFile } from './bytes/source-file'
import { TextReader } from './text/text-reader'

const READERS: Record<Format, Reader> = {
  edgelist: readEdgeList,
  matrixmarket: readMatrixMarket,
  adjacency: readAdjacencyMatrix,
  dimacs: readDimacs,
  metis: readMetis,
  pajek: readPajek,
  sif: readSif,
  gml: readGml,
  graphml: readGraphml,
  gexf: readGexf,
  cytoscape: readCytoscape,
  nodelink: readNodeLink,
  xlsx: () => Promise.reject(new ContentError('it is not an Excel workbook.')),
}
/** The share of the time that goes by before the graph is built from what was read. */
const READING_SHARE = 0.7

/** Reads a graph file. A file that is missing, broken or ambiguous gives an InputError. */
export async function readGraph(
  path: string,
  options: ReadingOptions = {},
  onProgress?: (fraction: number) => void,
): Promise<LoadedGraph> {
  const notes: string[] = []
  try {
    const { listing, format } = await readListing(path, options, notes, {
      onProgress: (fraction) => onProgress?.(READING_SHARE * fraction),
    })
    const loaded = buildGraph(listing, format, options, notes)
    onProgress?.(1)
    return loaded
  } catch (error) {
    throw explain(error, path)
  }
}

interface ReadingControl {
  understood?: Understanding
  onProgress?: (fraction: number) => void
  /** Past so many unpacked bytes, reading ends with `LimitReached`. */
  maxBytes?: number
}

/** Opens a file, finds its format and runs that format's reader. */
export async function readListing(
  path: string,
  options: ReadingOptions,
  notes: string[],
  { understood = {}, onProgress, maxBytes }: ReadingControl,
): Promise<{ listing: Listing; format: Format }> {
  const askedFormat = options.format === undefined ? undefined : formatNamed(options.format)
  if (options.unweighted && options.weight !== undefined) {
    throw new InputError('Use either --weight or --unweighted, not both.')
  }
  const file = new SourceFile(path, maxBytes)
  try {
    const content = await file.open(notes, onProgress)
    if (!(content instanceof ByteStream)) {
      checkIdleOptions((understood.format = 'xlsx'), options, notes)
      const asked = { ...options, format: askedFormat }
      return { listing: await readWorkbook(content, asked, notes, understood), format: 'xlsx' }
    }
    const text = new TextReader(await asText(content, options.encoding, understood))
    const start = await text.excerpt()
    understood.start = start.bytes
    if (start.complete && start.bytes.toString().trim() === '') {
      throw new ContentError('the file is empty.')
    }
    const format = (understood.format =
      askedFormat ?? detectFormat(await tellingExcerpt(text), file.name, options))
    checkIdleOptions(format, options, notes)
    return { listing: await READERS[format](text, options, notes, understood), format }
  } finally {
    file.close()
  }
}

function formatNamed(name: string): Format {
  const plain = name.toLowerCase().replace(/[-_ ]/g, '')
  const format = FORMATS.find(
    (each) => each === plain || READABLE_FORMATS[each].aliases?.includes(plain),
  )
  if (format) return format
  throw new InputError(`There is no format ${quote(name)}. Thicket reads ${FORMATS.join(', ')}.`)
}

export function explain(error: unknown, path: string): unknown {
  if (error instanceof ContentError) return new InputError(`Cannot read ${path}: ${error.message}`)
  if (isOutOfMemory(error)) {
    return new InputError(
      `Cannot read ${path}: the graph does not fit in the memory that Thicket can get.`,
    )
  }
  return explainFileError(error, 'read', path)
}
