import { isUtf8 } from 'node:buffer'
import { CONTROL_Z } from '../bytes/ascii'
import type { ByteStream } from '../bytes/byte-stream'
import { decodeText } from '../bytes/encoding'
import { counted, quote, Tally } from '../messages'

const LONGEST_CHARACTER = 4

/** The stream as strings. What is not valid UTF-8 is read as Windows-1252, with a note. */
export async function* decodedText(bytes: ByteStream, notes: string[]): AsyncGenerator<string> {
  const recoded = new Tally()
  const decodeWord = (latin1: string): string => {
    const word = Buffer.from(latin1, 'latin1')
    const text = decodeText(word, 0, word.length)
    if (!isUtf8(word)) recoded.add(() => quote(text))
    return text
  }
  const decode = (piece: Buffer): string =>
    isUtf8(piece)
      ? piece.toString()
      : piece.toString('latin1').replace(/[\w\x80-\xff]+/g, decodeWord)

  let rest: Buffer = Buffer.alloc(0)
  for await (const chunk of bytes) {
    const piece = Buffer.concat([rest, chunk])
    const end = lastCharacterStart(piece)
    rest = piece.subarray(end)
    yield decode(piece.subarray(0, end))
  }
  if (rest[0] !== CONTROL_Z) yield decode(rest)
  recoded.report(notes, (count) => `Read ${counted(count, 'word')} as Windows-1252`)
}

function lastCharacterStart(piece: Buffer): number {
  const tail = piece.subarray(-LONGEST_CHARACTER)
  const start = tail.findLastIndex((byte) => byte >> 6 !== 0b10)
  return start < 0 ? piece.length : piece.length - tail.length + start
}
