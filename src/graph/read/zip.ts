import { posix } from 'node:path'
import type { Readable } from 'node:stream'
import { crc32 } from 'node:zlib'
import yauzl, { type Entry, type ZipFile } from 'yauzl'
import { MAX_ZIP_ENTRIES } from './limits'
import { ContentError, counted, examples, numeral, quote, unsupportedFormat } from './messages'

const CLUTTER = /\/$|(^|\/)(__MACOSX\/|\.[^./])/
const COMPANION = /(^|\/)(readme|licen[cs]e|copying|meta\.)[^/]*$|\.(html?|md|pdf|png|jpe?g)$/i
const GRAPH_ENDING = /\.(mtx|edges|edgelist)(\.gz)?$/i
const DOCUMENTS = [
  [/^xl\/workbook\./, 'an Excel workbook (xlsx)', 'Save the sheet as CSV.'],
  [/^word\/document\.xml$/, 'a Word document', undefined],
  [/^content\.xml$/, 'an OpenDocument file', 'Save the sheet as CSV.'],
  [/^Project_xml$/, 'a Gephi project', 'Export its edge table as CSV.'],
  [/^CytoscapeSession/, 'a Cytoscape session', 'Export its edge table as CSV.'],
] as const

export interface ZipMember {
  name: string
  /** Checked against the archive's checksum. */
  chunks: AsyncIterable<Buffer>
  /** Destroying it closes the archive. */
  stream: Readable
  usedBytes: () => number
}

/** Opens the one file in a zip archive that can be the graph. */
export async function openZipMember(path: string, notes: string[]): Promise<ZipMember> {
  const archive = await yauzl.openPromise(path, { autoClose: false }).catch(damaged)
  try {
    const entry = chooseEntry(await listEntries(archive).catch(damaged), notes)
    const stream = await archive.openReadStreamPromise(entry).catch(damaged)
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
  } finally {
    // This takes effect once the member's stream has ended.
    archive.close()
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

function chooseEntry(entries: Entry[], notes: string[]): Entry {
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
  if (!entry.canDecodeFileData()) {
    const cause = entry.isEncrypted() ? 'has a password' : 'uses an uncommon kind of compression'
    throw new ContentError(`the zip file ${cause}. Unpack it first.`)
  }
  if (files.length > 1) {
    const others = counted(files.length - 1, 'other file')
    notes.push(`Read ${quote(entry.fileName)} from the zip file and skipped ${others}.`)
  }
  return entry
}
