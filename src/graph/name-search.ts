import { degree, vertexName, type LoadedGraph, type Names } from './graph'
import { indicesByScore } from './selection'

export interface NameMatches {
  /** Whole names first, then those that start with the text, then the rest; each by degree. */
  matches: { id: number; name: string; degree: number }[]
  /** More than are in `matches` when the limit cut them off. */
  total: number
}

const RANKS = { none: 0, inside: 1, start: 2, whole: 3, sameCase: 4 }
const FIRST_NON_ASCII = 0x80
const ASCII_LOWER = Uint8Array.from({ length: FIRST_NON_ASCII }, (_, code) =>
  String.fromCharCode(code).toLowerCase().charCodeAt(0),
)

/** The way through upper case makes "ß" meet "ss"; a final sigma is a sigma. */
const foldCase = (text: string): string =>
  text.toUpperCase().toLowerCase().replaceAll('ς', 'σ').normalize()

/** Up to `limit` vertices whose names hold `text`, in any letter case. */
export function searchNames(
  { graph, names }: LoadedGraph,
  text: string,
  limit: number,
): NameMatches {
  const wanted = text.trim()
  if (wanted === '') return { matches: [], total: 0 }
  const rankOf = ranker(names, wanted)
  const scores = new Float64Array(graph.vertexCount)
  let total = 0
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    const rank = rankOf(vertex)
    if (rank === RANKS.none) continue
    scores[vertex] = rank * graph.vertexCount + degree(graph, vertex)
    total++
  }
  const matches = indicesByScore(scores, Math.min(limit, total)).map((id) => ({
    id,
    name: vertexName(names, id),
    degree: degree(graph, id),
  }))
  return { matches, total }
}

/** Only names beyond ASCII are decoded: the others are compared as bytes. */
function ranker(names: Names, wanted: string): (vertex: number) => number {
  const { bytes, offsets } = names
  const folded = foldCase(wanted)
  const pattern = new TextEncoder().encode(folded)
  const rank = (vertex: number, place: number, spare: number): number => {
    if (place !== 0) return place < 0 ? RANKS.none : RANKS.inside
    if (spare > 0) return RANKS.start
    return vertexName(names, vertex) === wanted ? RANKS.sameCase : RANKS.whole
  }
  return (vertex) => {
    const start = offsets[vertex]
    const end = offsets[vertex + 1]
    if (isAscii(bytes, start, end)) {
      return rank(vertex, placeOf(pattern, bytes, start, end), end - start - pattern.length)
    }
    const name = foldCase(vertexName(names, vertex))
    return rank(vertex, name.indexOf(folded), name.length - folded.length)
  }
}

function isAscii(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (bytes[at] >= FIRST_NON_ASCII) return false
  return true
}

/** Where the lower-case `pattern` first occurs, counted from `start`; −1 if nowhere. */
function placeOf(pattern: Uint8Array, bytes: Uint8Array, start: number, end: number): number {
  for (let from = start; from + pattern.length <= end; from++) {
    let matched = 0
    while (matched < pattern.length && ASCII_LOWER[bytes[from + matched]] === pattern[matched]) {
      matched++
    }
    if (matched === pattern.length) return from - start
  }
  return -1
}
