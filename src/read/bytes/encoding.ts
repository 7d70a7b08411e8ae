import { isUtf8 } from 'node:buffer'
import type { Encoding } from '../reading-options'
import { ByteStream } from './byte-stream'
import { ContentError, unsupportedFormat } from '../messages'

const SNIFFED_BYTES = 4096
const CHECKED_BYTES = 1 << 17
const UNPACK = 'Unpack it first; gzip and zip are read as they are.'

/** Matched against the first bytes in hexadecimal. */
const BINARY_FORMATS: [RegExp, string, string?][] = [
  [/^d0cf11e0/, 'an old Excel or Office file (xls)', 'Save the sheet as CSV.'],
  [/^425a683.314159/, 'a bzip2 archive', UNPACK],
  [/^fd377a585a00/, 'an xz archive', UNPACK],
  [/^28b52ffd/, 'a Zstandard archive', UNPACK],
  [/^377abcaf/, 'a 7z archive', UNPACK],
  [/^526172211a07/, 'a RAR archive', UNPACK],
  [/^.{512}007573746172/, 'a tar archive', UNPACK],
  [/^255044462d/, 'a PDF document'],
  [/^(89504e47|ffd8ff|474946383.61)/, 'a picture'],
  [/^5041523115/, 'a Parquet table'],
  [/^934e554d5059/, 'a NumPy array'],
  [/^4d41544c414220..2e30204d4154/, 'a MATLAB file'],
  [/^89484446/, 'an HDF5 file'],
  [/^53514c69746520666f726d6174/, 'an SQLite database'],
  [/^(fffe0000|0000feff)/, 'UTF-32 text', 'Save it as UTF-8.'],
]

/** Bytes 0x80 to 0x9F of Windows-1252. Node 20's own decoder takes them for Latin-1 controls. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

const BYTE_ORDER_MARKS: [string, Encoding][] = [
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
]

/**
 * Turns the text into UTF-8, drops a byte-order mark and refuses what is not text. Windows-1252 that
 * was not `asked` for passes as it is: it may first show in the last line, so `decodeText` handles it
 * field by field.
 */
export async function asText(
  bytes: ByteStream,
  asked?: Encoding,
  understood: { encoding?: Encoding } = {},
): Promise<ByteStream> {
  const head = await bytes.peek(SNIFFED_BYTES)
  const hex = head.toString('hex')
  const binary = BINARY_FORMATS.find(([mark]) => mark.test(hex))
  if (binary) throw unsupportedFormat(binary[1], binary[2])
  const marked = BYTE_ORDER_MARKS.find(([mark]) => hex.startsWith(mark))?.[1]
  if (asked && marked && asked !== marked) {
    throw new ContentError(`its byte-order mark says that it is ${marked}, not ${asked}.`)
  }
  const encoding = asked ?? marked ?? unmarkedUtf16(head)
  understood.encoding =
    encoding ?? (startsAsUtf8(await bytes.peek(CHECKED_BYTES)) ? 'utf-8' : 'windows-1252')
  if (marked === 'utf-8') bytes.skip(3)
  const passes = !encoding || (encoding === 'utf-8' && !asked)
  const text = passes ? bytes : new ByteStream(toUtf8(bytes, encoding))
  if (isBinary(await text.peek(SNIFFED_BYTES))) throw unsupportedFormat('binary data')
  return text
}

/** The last character may be cut. */
function startsAsUtf8(head: Buffer): boolean {
  const cuts = head.length < CHECKED_BYTES ? [0] : [0, 1, 2, 3]
  return cuts.some((cut) => isUtf8(head.subarray(0, head.length - cut)))
}

/** UTF-8 if the bytes are valid as such, else Windows-1252. */
export function decodeText(source: Buffer, start: number, end: number): string {
  if (isPlainAscii(source, start, end)) return source.toString('latin1', start, end)
  const bytes = source.subarray(start, end)
  return isUtf8(bytes) ? bytes.toString() : fromWindows1252(bytes)
}

function fromWindows1252(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 128])
}

/** Whether all the bytes are from 1 to 127. */
export function isPlainAscii(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (bytes[at] === 0 || bytes[at] > 127) return false
  return true
}

/** Without a mark, UTF-16 shows in the zero byte that goes with each ASCII character. */
function unmarkedUtf16(head: Buffer): Encoding | undefined {
  const zeros = [0, 0]
  head.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)))
  const [even, odd] = zeros
  if (Math.max(even, odd) <= head.length / 8 + 4 * Math.min(even, odd)) return undefined
  return odd > even ? 'utf-16le' : 'utf-16be'
}

async function* toUtf8(bytes: ByteStream, encoding: Encoding): AsyncGenerator<Buffer> {
  const decoder = new TextDecoder(encoding, { fatal: true })
  const decode = (chunk?: Buffer): Buffer => {
    if (chunk && encoding === 'windows-1252') return Buffer.from(fromWindows1252(chunk))
    try {
      return Buffer.from(decoder.decode(chunk, { stream: chunk !== undefined }))
    } catch {
      throw new ContentError(
        `its ${encoding.toUpperCase()} text is ${chunk ? 'damaged, or in another encoding' : 'cut short'}.`,
      )
    }
  }
  for await (const chunk of bytes) yield decode(chunk)
  decode()
}

function isBinary(head: Buffer): boolean {
  const controls = head.filter((byte) => byte < 9 || (byte > 13 && byte < 32)).length
  return head.includes(0) || (controls > head.length / 50 && !isUtf8(head))
}
