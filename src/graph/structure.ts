import { degree, type Graph } from './graph'

/** The vertices whose degree, or core number, is from `least` to `most`. */
export interface Bin {
  least: number
  most: number
  vertices: number
  members: number
}

export interface Histogram {
  bins: Bin[]
  /** Whether the bins widen to the right, to take in a heavy tail. */
  widening: boolean
  mean: number
}

/** Both count edges, whatever their weights. */
export interface Structure {
  degrees: Histogram
  cores: Histogram
}

const MOST_BINS = 48
/** A largest value this many times the mean would leave all but a few vertices in one even bin. */
const HEAVY_TAIL = 16

export function describeStructure(graph: Graph, members: Int32Array): Structure {
  return {
    degrees: histogram(degreesOf(graph), members),
    cores: histogram(coreNumbers(graph), members),
  }
}

function degreesOf(graph: Graph): Int32Array {
  return new Int32Array(graph.vertexCount).map((_, vertex) => degree(graph, vertex))
}

/**
 * For each vertex, the largest c such that it lies in a subgraph whose degrees are all at least c.
 * Vertices go in the order of their remaining degree, which buckets keep in linear time.
 */
export function coreNumbers(graph: Graph): Int32Array {
  const { vertexCount, offsets, neighbours } = graph
  const remaining = degreesOf(graph)
  const bucketStart = new Int32Array(vertexCount + 1)
  for (const value of remaining) bucketStart[value]++
  for (let value = 1; value <= vertexCount; value++) bucketStart[value] += bucketStart[value - 1]
  const order = new Int32Array(vertexCount)
  const place = new Int32Array(vertexCount)
  const put = (vertex: number, at: number): void => void (order[(place[vertex] = at)] = vertex)
  remaining.forEach((value, vertex) => put(vertex, --bucketStart[value]))

  for (let step = 0; step < vertexCount; step++) {
    const vertex = order[step]
    for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
      const other = neighbours[at]
      if (remaining[other] <= remaining[vertex]) continue
      // It moves to the front of its bucket, which then begins after it.
      const front = bucketStart[remaining[other]--]++
      put(order[front], place[other])
      put(other, front)
    }
  }
  return remaining
}

function histogram(values: Int32Array, members: Int32Array): Histogram {
  const lowest = values.reduce((a, b) => Math.min(a, b))
  const highest = values.reduce((a, b) => Math.max(a, b))
  const mean = values.reduce((a, b) => a + b) / values.length
  const widening = highest - lowest >= MOST_BINS && highest > HEAVY_TAIL * mean
  const evenWidth = Math.ceil((highest - lowest + 1) / MOST_BINS)
  const growth = highest ** (1 / MOST_BINS) - 1

  const bins: Bin[] = []
  const binOf = new Int32Array(highest + 1)
  for (let least = lowest; least <= highest;) {
    const width = widening ? Math.max(1, Math.ceil(least * growth)) : evenWidth
    binOf.fill(bins.length, least, least + width)
    bins.push({ least, most: Math.min(least + width - 1, highest), vertices: 0, members: 0 })
    least += width
  }
  for (const value of values) bins[binOf[value]].vertices++
  for (const member of members) bins[binOf[values[member]]].members++
  return { bins, widening, mean }
}
