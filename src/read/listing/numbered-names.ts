import { sharedArray, type Names } from '../../graph/graph'
import { ZERO } from '../bytes/ascii'
import { SIDE_PREFIXES } from '../reader'

/** 1, 2, … for one count of vertices; r1, r2, …, c1, c2, … for the two of a bipartite graph. */
export function numberedNames(sides: number[]): Names {
  const prefixLength = sides.length > 1 ? 1 : 0
  const vertexCount = sides.reduce((sum, count) => sum + count)
  const offsets = sharedArray(Uint32Array, vertexCount + 1)
  let vertex = 0
  for (const count of sides) {
    for (let id = 1, digits = 1, longer = 10; id <= count; id++, vertex++) {
      if (id === longer) longer = 10 ** ++digits
      offsets[vertex + 1] = offsets[vertex] + prefixLength + digits
    }
  }
  const bytes = sharedArray(Uint8Array, offsets[vertexCount])
  vertex = 0
  sides.forEach((count, side) => {
    for (let id = 1; id <= count; id++) {
      let at = offsets[++vertex]
      for (let rest = id; rest > 0; rest = Math.floor(rest / 10)) bytes[--at] = ZERO + (rest % 10)
      if (prefixLength > 0) bytes[at - 1] = SIDE_PREFIXES[side].charCodeAt(0)
    }
  })
  return { bytes, offsets }
}
