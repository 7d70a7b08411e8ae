import { constants } from 'node:buffer'
import type { LoadedGraph } from '../graph/graph'
import { InputError } from '../graph/input-error'
import { demandMemory } from '../system/memory-limits'
import type { ReadingOptions } from '../read/reading-options'
import { writeFileAtomically } from '../system/atomic-file'
import type { Outcome } from '../solver/run'
import { encodeNumbers, FORMAT, VERSION } from './format'
import { graphHash } from './graph-hash'

/** A verifier reads the file as one string, and a string's length is limited. */
const ROOM = 0.9 * constants.MAX_STRING_LENGTH

const isEncoded = (value: unknown): value is Float64Array | Uint16Array =>
  value instanceof Float64Array || value instanceof Uint16Array

function encodedLength(value: unknown): number {
  if (ArrayBuffer.isView(value)) return isEncoded(value) ? (4 / 3) * value.byteLength : 0
  const parts: unknown[] = Object.values(value !== null && typeof value === 'object' ? value : {})
  return parts.reduce((sum: number, part) => sum + encodedLength(part), 0)
}

export function certificateText(
  loaded: LoadedGraph,
  reading: ReadingOptions,
  { run, evidence }: Pick<Outcome, 'run' | 'evidence'>,
): string {
  const { k, include, exclude, subgraph } = run
  const { unit, clip, upperBound = run.upperBound } = evidence
  const { vertices, edges } = loaded.summary
  const graph = { sha256: graphHash(loaded), vertices, edges }
  const claims = { graph, reading, k, include, exclude, subgraph, upperBound }
  const [first, second = 0] = evidence.bounds.map(encodedLength)
  if (first > ROOM) {
    throw new InputError('The certificate would be larger than its limit of 480 MB.')
  }
  // The first bound alone proves the claim.
  const bounds = first + second > ROOM ? evidence.bounds.slice(0, 1) : evidence.bounds
  // The numbers as text, the whole text, and its bytes.
  demandMemory(3 * encodedLength(bounds), 'write the certificate')
  const encode = (_key: string, value: unknown): unknown => {
    if (value instanceof Int32Array) return [...value]
    return isEncoded(value) ? encodeNumbers(value) : value
  }

  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...claims, unit, clip, bounds }, encode, 1)}\n`
}

export async function writeCertificate(
  loaded: LoadedGraph,
  reading: ReadingOptions,
  outcome: Outcome,
  path: string,
): Promise<void> {
  await writeFileAtomically(path, certificateText(loaded, reading, outcome))
}
