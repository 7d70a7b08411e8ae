import { verify } from '../../src/certificate/verifier/verify'
import { parseCertificate } from '../../src/certificate/verify-files'
import { certificateText } from '../../src/certificate/write-certificate'
import { restrictionOf } from '../../src/solver/problem/pins'
import { graphOf } from './graphs'
import { solveHere } from './solving'

export const nameOf = (vertex) => `v${String(vertex).padStart(3, '0')}`

export function load(matrix) {
  const graph = graphOf(matrix)
  const bytes = new TextEncoder().encode([...matrix.keys()].map(nameOf).join(''))
  const offsets = new Uint32Array(matrix.length + 1).map((_, vertex) => 4 * vertex)
  const summary = { vertices: matrix.length, edges: graph.neighbours.length / 2 }
  return { graph, names: { bytes, offsets }, summary }
}

/** The certificate of a solve, as its file holds it. */
export function certify(loaded, settings, limits) {
  const pinned = restrictionOf(loaded, settings)
  return certificateOf(loaded, settings, solveHere(loaded.graph, settings, { ...limits, pinned }))
}

export function certificateOf(loaded, settings, { members, weight, upperBound, evidence }) {
  const { k, include = [], exclude = [] } = settings
  const subgraph = { vertices: Array.from(members, nameOf), weight }
  const run = { k, include, exclude, subgraph, upperBound }
  return JSON.parse(certificateText(loaded, {}, { run, evidence }))
}

export const check = (loaded, file) =>
  verify(loaded, parseCertificate(JSON.stringify(file), 'c.json'))
