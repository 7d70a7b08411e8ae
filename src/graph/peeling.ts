import { degree, type Graph } from './graph'

/**
 * The vertices in the order in which they go when the one that adds the least weight is removed
 * again and again. The last k of them are a dense subgraph.
 */
export function peelingOrder(graph: Graph): Int32Array {
  return isUnweighted(graph) ? peelByDegree(graph) : peelByWeight(graph)
}

function isUnweighted({ weights, loops }: Graph): boolean {
  for (let at = 0; at < weights.length; at++) if (weights[at] !== 1) return false
  return loops.every((loop) => loop === 0)
}

/** In linear time: the order is kept sorted by degree, in buckets. */
function peelByDegree(graph: Graph): Int32Array {
  const { vertexCount, offsets, neighbours } = graph
  const degrees = new Int32Array(vertexCount)
  const starts = new Int32Array(vertexCount)
  for (let vertex = 0; vertex < vertexCount; vertex++)
    starts[(degrees[vertex] = degree(graph, vertex))]++
  for (let bucket = 1; bucket < vertexCount; bucket++) starts[bucket] += starts[bucket - 1]
  const order = new Int32Array(vertexCount)
  const places = new Int32Array(vertexCount)
  for (let vertex = vertexCount - 1; vertex >= 0; vertex--)
    order[(places[vertex] = --starts[degrees[vertex]])] = vertex
  for (let step = 0; step < vertexCount; step++) {
    const end = offsets[order[step] + 1]
    for (let at = offsets[order[step]]; at < end; at++) {
      const other = neighbours[at]
      const place = places[other]
      if (place <= step) continue
      // It trades places with the first of its bucket, and the bucket then starts behind it.
      const bucket = degrees[other]--
      const first = Math.max(starts[bucket], step + 1)
      places[(order[place] = order[first])] = place
      places[(order[first] = other)] = first
      starts[bucket] = first + 1
    }
  }
  return order
}

function peelByWeight(graph: Graph): Int32Array {
  const { vertexCount, offsets, neighbours, weights, loops } = graph
  const worth = new Float64Array(vertexCount)
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    worth[vertex] = loops[vertex] / 2
    for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) worth[vertex] += weights[at]
  }
  const heap = new IndexedHeap(worth)
  const order = new Int32Array(vertexCount)
  for (let step = 0; step < vertexCount; step++) {
    const vertex = (order[step] = heap.pop())
    for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
      heap.adjust(neighbours[at], -weights[at])
    }
  }
  return order
}

/** A binary min-heap of the items 0…n−1 whose keys can change. */
class IndexedHeap {
  private readonly items: Int32Array
  /** Each item's slot; −1 once it is popped. */
  private readonly slots: Int32Array
  private size: number

  /** Takes over `keys`, and keeps them by slot. */
  constructor(private readonly keys: Float64Array) {
    this.size = keys.length
    this.items = new Int32Array(this.size).map((_, item) => item)
    this.slots = this.items.slice()
    for (let slot = (this.size >> 1) - 1; slot >= 0; slot--) {
      this.sink(slot, this.items[slot], keys[slot])
    }
  }

  pop(): number {
    const least = this.items[0]
    this.size--
    this.sink(0, this.items[this.size], this.keys[this.size])
    this.slots[least] = -1
    return least
  }

  /** Adds `change` to the item's key, unless it is gone. */
  adjust(item: number, change: number): void {
    const slot = this.slots[item]
    if (slot < 0) return
    if (change < 0) this.rise(slot, item, this.keys[slot] + change)
    else this.sink(slot, item, this.keys[slot] + change)
  }

  private rise(slot: number, item: number, key: number): void {
    while (slot > 0) {
      const parent = (slot - 1) >> 1
      if (this.keys[parent] <= key) break
      this.put(slot, this.items[parent], this.keys[parent])
      slot = parent
    }
    this.put(slot, item, key)
  }

  private sink(slot: number, item: number, key: number): void {
    for (let child = 2 * slot + 1; child < this.size; child = 2 * slot + 1) {
      if (child + 1 < this.size && this.keys[child + 1] < this.keys[child]) child++
      if (this.keys[child] >= key) break
      this.put(slot, this.items[child], this.keys[child])
      slot = child
    }
    this.put(slot, item, key)
  }

  private put(slot: number, item: number, key: number): void {
    this.items[slot] = item
    this.keys[slot] = key
    this.slots[item] = slot
  }
}
