import { constants } from 'node:buffer'
import type { LoadedGraph } from '../graph/graph'
import { InputError } from '../graph/input-error'
import type { ReadingOptions } from '../graph/reading-options'
import { writeFileAtomically } from '../graph/write/atomic-file'
import type { Outcome } from '../solver/run'
import { encodeNumbers, FORMAT, VERSION } from './format'
import { graphHash } from './graph-hash'

export function certificateText(
  loaded: LoadedGraph,
  reading: ReadingOptions,
  { run, evidence }: Pick<Outcome, 'run' | 'evidence'>,
): string {
  const { k, include, exclude, subgraph } = run
  const { unit, bounds, upperBound = run.upperBound } = evidence
  const { vertices, edges } = loaded.summary
  const graph = { sha256: graphHash(loaded), vertices, edges }
  const claims = { graph, reading, k, include, exclude, subgraph, upperBound }
  // A verifier reads the file as one string, and a string's length is limited.
  let room = 0.9 * constants.MAX_STRING_LENGTH
  const encode = (_key: string, value: unknown): unknown => {
    if (value instanceof Int32Array) return [...value]
    if (!(value instanceof Float64Array || value instanceof Uint16Array)) return value
    room -= (4 / 3) * value.byteLength
    if (room < 0) throw new InputError('The certificate would be larger than its limit of 480 MB.')
    return encodeNumbers(value)
  }

  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...claims, unit, bounds }, encode, 1)}\n`
}

export async function writeCertificate(
  loaded: LoadedGraph,
  reading: ReadingOptions,
  outcome: Outcome,
  path: string,
): Promise<void> {
  await writeFileAtomically(path, certificateText(loaded, reading, outcome))
}
