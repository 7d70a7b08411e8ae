import type { ReadingOptions } from '../../reading-options'
import { readAdjacencyMatrix } from '../adjacency/adjacency-matrix'
import { ByteStream } from '../../bytes/byte-stream'
import { detectFormat } from '../../detect-format'
import { readEdgeList } from '../edge-list/edge-list'
import { ContentError, quote } from '../../messages'
import type { Listing, Reader, Understanding } from '../../reader'
import { readSif } from '../sif'
import { checkExpansion, LimitReached, type Package } from '../../bytes/source-file'
import { TextReader } from '../../text/text-reader'
import { chooseSheet, findSheet } from './choose-sheet'
import { SheetRows } from './sheet-rows'
import { csvLines } from './sheet-text'
import { openWorkbook } from './workbook'

const CHUNK_CHARACTERS = 1 << 16
/** A sheet's XML is several times as long as its CSV, and a preview should be as quick. */
const XML_PER_CSV = 4
const TABLE_READERS: Record<string, Reader | undefined> = {
  edgelist: readEdgeList,
  adjacency: readAdjacencyMatrix,
  sif: readSif,
}

/** Reads one sheet as CSV, by the rules for tables. `options.format` is a name from `FORMATS`. */
export async function readWorkbook(
  file: Package,
  options: ReadingOptions,
  notes: string[],
  understood: Understanding,
): Promise<Listing> {
  const asked = options.format === 'xlsx' ? undefined : options.format
  if (asked && !TABLE_READERS[asked])
    throw new ContentError(`it is an Excel workbook, not ${asked}.`)
  const workbook = await openWorkbook(file)
  understood.sheets = workbook.sheets.map(({ name }) => name)
  const sheet =
    options.sheet === undefined
      ? await chooseSheet(workbook, notes)
      : findSheet(workbook, options.sheet)
  understood.sheet = sheet.name

  const rows = new SheetRows(workbook, sheet)
  const lines = csvLines(rows.read(file.onProgress), notes)
  const text = new TextReader(new ByteStream(inChunks(lines, file)))
  const start = await text.excerpt()
  understood.start = start.bytes
  if (start.bytes.length === 0) throw new ContentError(`the sheet ${quote(sheet.name)} is empty.`)
  const asCsv: ReadingOptions = { ...options, separator: 'comma' }
  const read = TABLE_READERS[asked ?? detectFormat(start, '', asCsv)] ?? readEdgeList
  try {
    const listing = await read(text, asCsv, notes, understood)
    // Only at their end does the checksum show that the strings were sound.
    if (file.maxBytes === Infinity) await workbook.strings.readUpTo(Infinity)
    return listing
  } finally {
    rows.report(notes)
    delete understood.table?.separator
  }
}

/** Empty cells and shared strings cost the file nothing, so the CSV is held to the limits too. */
async function* inChunks(lines: AsyncIterable<string>, file: Package): AsyncGenerator<Buffer> {
  let chunk = ''
  let length = 0
  for await (const line of lines) {
    if ((chunk += line).length < CHUNK_CHARACTERS) continue
    if (length * XML_PER_CSV > file.maxBytes) throw new LimitReached()
    checkExpansion((length += chunk.length), file.packedBytes)
    yield Buffer.from(chunk)
    chunk = ''
  }
  if (chunk) yield Buffer.from(chunk)
}
