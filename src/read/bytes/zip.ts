import { posix } from 'node:path'
import type { Readable } from 'node:stream'
import { crc32 } from 'node:zlib'
import yauzl, { type Entry, type ZipFile } from 'yauzl'
import { MAX_ZIP_ENTRIES } from '../limits'
import { ContentError, counted, examples, numeral, quote, unsupportedFormat } from '../messages'

const CLUTTER = /\/$|(^|\/)(__MACOSX\/|\.[^./])/
const COMPANION = /(^|\/)(readme|licen[cs]e|copying|meta\.)[^/]*$|\.(html?|md|pdf|png|jpe?g)$/i
const GRAPH_ENDING = /\.(mtx|edges|edgelist|gml|graphml|gexf|cyjs)(\.gz)?$/i
const DOCUMENTS = [
  [/^xl\/workbook\./, 'a binary Excel workbook (xlsb)', 'Save it as xlsx.'],
  [/^word\/document\.xml$/, 'a Word document', undefined],
  [/^content\.xml$/, 'an OpenDocument file', 'Save the sheet as CSV.'],
  [/^Project_xml$/, 'a Gephi project', 'Export its edge table as CSV.'],
  [/^CytoscapeSession/, 'a Cytoscape session', 'Export its edge table as CSV.'],
] as const

export interface ZipMember {
  name: string
  /** Checked against the archive's checksum. */
  chunks: AsyncIterable<Buffer>
  stream: Readable
  usedBytes: () => number
}

/** It must be closed. */
export class ZipArchive {
  private readonly streams: Readable[] = []

  private constructor(
    private readonly file: ZipFile,
    readonly entries: Entry[],
  ) {}

  /** `source` is a path, or the archive's bytes. */
  static async open(source: string | Buffer): Promise<ZipArchive> {
    const file = await (
      typeof source === 'string'
        ? yauzl.openPromise(source, { autoClose: false })
        : yauzl.fromBufferPromise(source)
    ).catch(damaged)
    try {
      return new ZipArchive(file, await listEntries(file))
    } catch (error) {
      file.close()
      damaged(error)
    }
  }

  get isWorkbook(): boolean {
    return this.entries.some(({ fileName }) => fileName.toLowerCase() === 'xl/workbook.xml')
  }

  async openMember(entry: Entry): Promise<ZipMember> {
    if (!entry.canDecodeFileData()) {
      const cause = entry.isEncrypted() ? 'has a password' : 'uses an uncommon kind of compression'
      throw new ContentError(`the zip file ${cause}. Unpack it first.`)
    }
    const stream = await this.file.openReadStreamPromise(entry).catch(damaged)
    this.streams.push(stream)
    let unpacked = 0
    async function* checked(): AsyncGenerator<Buffer> {
      let checksum = 0
      try {
        for await (const chunk of stream) {
          checksum = crc32(chunk, checksum)
          unpacked += chunk.length
          yield chunk
        }
      } catch (error) {
        damaged(error)
      }
      if (checksum !== entry.crc32) throw new ContentError('the zip file is damaged.')
    }
    return {
      name: posix.basename(entry.fileName),
      chunks: checked(),
      stream,
      usedBytes: () => (entry.compressedSize * unpacked) / Math.max(1, entry.uncompressedSize),
    }
  }

  close(): void {
    for (const stream of this.streams) stream.destroy()
    this.file.close()
  }
}

function damaged(error: unknown): never {
  throw error instanceof ContentError
    ? error
    : new ContentError('the zip file is cut short or damaged.')
}

async function listEntries(archive: ZipFile): Promise<Entry[]> {
  if (archive.entryCount > MAX_ZIP_ENTRIES) {
    throw new ContentError(`the zip file holds more than ${numeral(MAX_ZIP_ENTRIES)} files.`)
  }
  const entries = []
  for await (const entry of archive.eachEntry()) entries.push(entry)
  return entries
}

/** The one file in a zip archive that can be the graph. */
export function chooseEntry(entries: Entry[], notes: string[]): Entry {
  for (const [mark, name, advice] of DOCUMENTS) {
    if (entries.some(({ fileName }) => mark.test(fileName))) throw unsupportedFormat(name, advice)
  }
  const files = entries.filter(({ fileName }) => !CLUTTER.test(fileName))
  const data = files.filter(({ fileName }) => !COMPANION.test(fileName))
  const graphs = data.filter(({ fileName }) => GRAPH_ENDING.test(fileName))
  const [entry, ...rivals] = graphs.length > 0 ? graphs : data
  if (!entry) throw new ContentError('the zip file holds no graph.')
  if (rivals.length > 0) {
    const names = examples([entry, ...rivals].map(({ fileName }) => quote(fileName)))
    throw new ContentError(`the zip file holds several files (${names}). Unpack the one you want.`)
  }
  if (files.length > 1) {
    const others = counted(files.length - 1, 'other file')
    notes.push(`Read ${quote(entry.fileName)} from the zip file and skipped ${others}.`)
  }
  return entry
}
