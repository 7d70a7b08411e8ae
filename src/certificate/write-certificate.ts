import { constants } from 'node:buffer'
import type { LoadedGraph } from '../graph/graph'
import { InputError } from '../graph/input-error'
import { demandMemory } from '../system/memory-limits'
import type { ReadingOptions } from '../read/reading-options'
import { writeFileAtomically } from '../system/atomic-file'
import type { Outcome } from '../solver/run'
import { CUT_BYTES, FORMAT, VERSION } from './format'
import { graphHash } from './graph-hash'
import { pack } from './packing'

/** A verifier reads the file as one string, and a string's length is limited. */
const ROOM = 0.9 * constants.MAX_STRING_LENGTH
/** The first bound alone proves the claim, so a second with more numbers than this is not worth its check. */
const MOST_SECOND_NUMBERS = 1e6

function countNumbers(value: unknown): number {
  if (ArrayBuffer.isView(value)) return (value as Float64Array).length
  const parts: unknown[] = Object.values(value !== null && typeof value === 'object' ? value : {})
  return parts.reduce((sum: number, part) => sum + countNumbers(part), 0)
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
  const bounds = evidence.bounds.filter(
    (bound, place) => place === 0 || countNumbers(bound) <= MOST_SECOND_NUMBERS,
  )
  let length = 0
  const encode = (key: string, value: unknown): unknown => {
    if (value instanceof Int32Array) return [...value]
    if (!ArrayBuffer.isView(value)) return value
    const width = key === 'list' ? CUT_BYTES : (value as Float64Array).BYTES_PER_ELEMENT
    const packed = pack(value, width)
    length += packed.deflated.length
    if (length > ROOM) {
      throw new InputError('The certificate would be larger than its limit of 480 MB.')
    }
    return packed
  }
  const file = { format: FORMAT, version: VERSION, ...claims, unit, clip, bounds }
  // Each field has a line, so that the claims can be read at the top.
  const lines = Object.entries(file)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => ` "${key}": ${JSON.stringify(value, encode)}`)
  // The whole text, and its bytes.
  demandMemory(2 * length, 'write the certificate')
  return `{\n${lines.join(',\n')}\n}\n`
}

export async function writeCertificate(
  loaded: LoadedGraph,
  reading: ReadingOptions,
  outcome: Outcome,
  path: string,
): Promise<void> {
  await writeFileAtomically(path, certificateText(loaded, reading, outcome))
}
