import { vertexName, type Names } from './graph'
import { InputError } from './input-error'

/** FNV-1a, cut to the 30 bits that V8 holds as a small integer. */
function fingerprint(bytes: Uint8Array, start = 0, end = bytes.length): number {
  let hash = 0x811c9dc5
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193)
  return hash >>> 2
}

/** The vertices with exactly these names, ascending and each once. An unknown name is an InputError. */
export function verticesNamed(names: Names, wanted: readonly string[]): Int32Array {
  const { bytes, offsets } = names
  const missing = new Set(wanted)
  const encoder = new TextEncoder()
  // Decoding every name of a large graph would take seconds.
  const fingerprints = new Set(wanted.map((name) => fingerprint(encoder.encode(name))))
  const found: number[] = []
  for (let vertex = 0; vertex + 1 < offsets.length && missing.size > 0; vertex++) {
    if (!fingerprints.has(fingerprint(bytes, offsets[vertex], offsets[vertex + 1]))) continue
    if (missing.delete(vertexName(names, vertex))) found.push(vertex)
  }
  const [unknown] = missing
  if (unknown === undefined) return Int32Array.from(found)
  throw new InputError(`The graph has no vertex named ${JSON.stringify(unknown)}.`)
}
