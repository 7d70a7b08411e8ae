import { constants } from 'node:buffer'
import { createReadStream, type ReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { buffer } from 'node:stream/consumers'
import * as v from 'valibot'
import { explainFileError } from '../system/file-error'
import { InputError } from '../graph/input-error'
import { demandMemory } from '../system/memory-limits'
import { ByteStream } from '../read/bytes/byte-stream'
import { asText, decodeText } from '../read/bytes/encoding'
import { ContentError } from '../read/messages'
import { readGraph } from '../read/read-graph'
import { DEFAULT_READING } from '../read/reading-options'
import { certificateSchema, FORMAT, VERSION, type Certificate } from './format'
import { checkingBytes, READING_BYTES_PER_BYTE } from './memory-needs'
import { DamagedPacking } from './packing'
import type { Verification } from './verification'
import { withProgress } from './verifier/progress'
import { verify } from './verifier/verify'

/** `onProgress` gets the share of the proof that is checked, once the graph is read. */
export async function verifyFiles(
  graphPath: string,
  certificatePath: string,
  onProgress: (fraction: number) => void = () => {},
): Promise<Verification> {
  const certificate = parseCertificate(await readText(certificatePath), certificatePath)
  const { reading } = certificate
  const loaded = await readGraph(graphPath, reading)
  demandMemory(checkingBytes(certificate, loaded.graph), 'check this certificate')
  let verification: Verification
  try {
    verification = withProgress(certificate, onProgress, () => verify(loaded, certificate))
  } catch (error) {
    if (!(error instanceof DamagedPacking)) throw error
    throw noCertificate(certificatePath, 'a packed list of numbers is damaged')
  }
  const chosen = Object.entries(reading).filter(
    ([name, value]) => value !== undefined && value !== false && value !== DEFAULT_READING[name],
  )
  return chosen.length > 0 ? { ...verification, reading: Object.fromEntries(chosen) } : verification
}

/** Windows tools that rewrite a text file add a byte-order mark, or change its encoding. */
async function readText(path: string): Promise<string> {
  let file: ReadStream | undefined
  try {
    const { size } = await stat(path)
    if (size > constants.MAX_STRING_LENGTH) {
      throw new InputError(`${path} is too large to be a certificate.`)
    }
    demandMemory(READING_BYTES_PER_BYTE * size, 'check this certificate')
    file = createReadStream(path)
    const bytes = await buffer(await asText(new ByteStream(file)))
    return decodeText(bytes, 0, bytes.length)
  } catch (error) {
    if (error instanceof ContentError) throw noCertificate(path, 'it is not text, or is damaged')
    throw explainFileError(error, 'read', path)
  } finally {
    file?.destroy()
  }
}

function noCertificate(path: string, why: string): InputError {
  return new InputError(`${path} is not a Thicket certificate: ${why}.`)
}

/** V8's message gives the position of most faults. */
function jsonFault(text: string, { message }: Error): string {
  if (text.trim() === '') return 'it is empty'
  if (!/^\s*\{/.test(text)) return 'it is not JSON, as it does not start with {'
  const position = Number(/at position (\d+)/.exec(message)?.[1])
  if (position >= text.trimEnd().length || message.includes('end of JSON')) return 'it is cut short'
  if (Number.isNaN(position)) return 'it holds something that JSON does not allow, such as NaN'
  return `line ${text.slice(0, position).split(/\r\n?|\n/).length} is not valid JSON`
}

export function parseCertificate(text: string, path: string): Certificate {
  const refuse = (why: string): InputError => noCertificate(path, why)
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch (error) {
    throw refuse(jsonFault(text, error as Error))
  }
  if (!v.is(v.object({ format: v.literal(FORMAT), version: v.number() }), json)) {
    throw refuse(`it lacks "format": "${FORMAT}" with a version`)
  }
  if (json.version > VERSION) {
    throw new InputError(
      `${path} is a certificate of version ${json.version}, which needs a newer Thicket.`,
    )
  }
  const result = v.safeParse(certificateSchema, json, { abortEarly: true })
  if (result.success) return result.output
  throw refuse(`its field "${v.getDotPath(result.issues[0])}" is missing or malformed`)
}
