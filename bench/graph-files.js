import { closeSync, openSync, writeSync } from 'node:fs'

// Large graph files whose counts are known without reading them.

const EDGES_PER_VERTEX = 10
const LINES_PER_WRITE = 10_000

/** Marsaglia's xorshift, as a function that gives a whole number below its argument. */
function seededRandom() {
  let state = 1
  return (bound) => {
    state ^= state << 13
    state ^= state >>> 17
    state ^= state << 5
    return (state >>> 0) % bound
  }
}

/**
 * Writes `edges` distinct pairs in random order, the hardest for a reader's caches. Vertex u is joined
 * to u + d (mod n) for one random d from each of ten ranges below n/2, so that no pair repeats.
 * `line(u, v, weight)` gets vertices from 1 and a weight from 0.001 to 1.
 */
export function writeGraphFile(path, edges, { head, line }) {
  const vertices = Math.ceil(edges / EDGES_PER_VERTEX)
  const range = Math.floor((vertices / 2 - 1) / EDGES_PER_VERTEX)
  const random = seededRandom()
  const order = new Int32Array(edges).map((_, at) => at)
  const file = openSync(path, 'w')
  let text = head(vertices, edges)
  let thousandths = 0
  for (let at = 0; at < edges; at++) {
    const other = at + random(edges - at)
    const edge = order[other]
    order[other] = order[at]
    const u = edge % vertices
    const v = (u + 1 + range * Math.floor(edge / vertices) + random(range)) % vertices
    const weight = 1 + random(1000)
    thousandths += weight
    text += line(u + 1, v + 1, weight / 1000)
    if (at % LINES_PER_WRITE > 0 && at + 1 < edges) continue
    writeSync(file, text)
    text = ''
  }
  closeSync(file)
  return { vertices, edges, totalWeight: thousandths / 1000 }
}
