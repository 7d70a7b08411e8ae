import { constants } from 'node:buffer'
import { readFile, stat } from 'node:fs/promises'
import * as v from 'valibot'
import { explainFileError } from '../graph/file-error'
import { InputError } from '../graph/input-error'
import { readGraph } from '../graph/read/read-graph'
import { certificateSchema, FORMAT, VERSION, type Certificate } from './format'
import type { Verification } from './verification'
import { verify } from './verifier/verify'

export async function verifyFiles(
  graphPath: string,
  certificatePath: string,
): Promise<Verification> {
  const certificate = parseCertificate(await readText(certificatePath), certificatePath)
  return verify(await readGraph(graphPath, certificate.reading), certificate)
}

async function readText(path: string): Promise<string> {
  try {
    if ((await stat(path)).size > constants.MAX_STRING_LENGTH) {
      throw new InputError(`${path} is too large to be a certificate.`)
    }
    const bytes = await readFile(path)
    // Windows tools that rewrite a text file leave a byte-order mark, and often UTF-16.
    const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)]
    return new TextDecoder(encoding).decode(bytes)
  } catch (error) {
    throw explainFileError(error, 'read', path)
  }
}

export function parseCertificate(text: string, path: string): Certificate {
  const refuse = (why: string): InputError =>
    new InputError(`${path} is not a Thicket certificate: ${why}.`)
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch {
    throw refuse('it is not JSON, or is cut short')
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
