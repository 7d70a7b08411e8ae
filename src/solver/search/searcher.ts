import { degree, type Graph } from '../../graph/graph'
import { peelingOrder } from '../../graph/peeling'
import { largestIndices } from '../../graph/selection'
import { SubgraphCutter } from '../../graph/subgraph'
import type { Random } from '../problem/random'
import { TabuSearch } from './tabu'

/** Tabu search sees the members and this many of the most promising outsiders, plus 2k. */
const OUTSIDERS = 300
/** Moves without a better subgraph after which one tabu search ends. */
const PATIENCE = 300
const NEIGHBOURHOODS = 30

/** A search ends once so many starts or so much work has brought nothing better. */
export interface Patience {
  starts: number
  work: number
}

export interface SearchListener {
  /** A subgraph, ascending, that is heavier than all that this searcher found before. */
  found(members: Int32Array, weight: number): void
  /** True once searching should end. */
  done(): boolean
}

/** Looks for heavy k-subgraphs of a sparse graph of any size. */
export class Searcher {
  private readonly cutter: SubgraphCutter
  private best: Int32Array = new Int32Array()
  private bestWeight = -Infinity
  /** The vertices from the least to the most densely placed. */
  private peeled?: Int32Array
  /** Zero between uses. */
  private readonly marks: Uint8Array
  private readonly gains: Float64Array
  /** Vertices and edges visited so far: a clock that runs the same way every time. */
  private work = 0
  private explorations = 0

  constructor(
    private readonly graph: Graph,
    private readonly k: number,
    private readonly random: Random,
    private readonly listener: SearchListener,
  ) {
    this.cutter = new SubgraphCutter(graph)
    this.marks = new Uint8Array(graph.vertexCount)
    this.gains = new Float64Array(graph.vertexCount)
  }

  get peeling(): Int32Array {
    return (this.peeled ??= peelingOrder(this.graph))
  }

  /** Weighs a subgraph from the input graph, and keeps it if it is the best so far. */
  offer(members: Int32Array): number {
    const weight = this.cutter.weigh(members)
    if (weight > this.bestWeight) this.listener.found(members, weight)
    // Taking an equal one too lets the search drift along a plateau.
    if (weight >= this.bestWeight) [this.best, this.bestWeight] = [members, weight]
    return weight
  }

  /** Tabu search from any number of vertices, in a window that follows the subgraph while it improves. */
  improve(start: Int32Array): void {
    let members = this.grow(this.peelDown(start), this.k)
    let weight = this.offer(members)
    while (!this.listener.done()) {
      const window = this.surroundings(members, 2 * this.k + OUTSIDERS)
      const whole = window.length === this.graph.vertexCount
      const piece = whole ? this.graph : this.induce(window)
      const tabu = new TabuSearch(piece, placesIn(window, members), this.random)
      members = tabu.run(PATIENCE, () => this.listener.done()).map((place) => window[place])
      this.work += tabu.work
      const before = weight
      weight = this.offer(members)
      if (whole || weight <= before) return
    }
  }

  /** Starts again and again. */
  explore(patience: Patience): void {
    if (this.listener.done()) return
    if (this.explorations++ === 0) this.improve(this.peeling.slice(-this.k).sort())
    let starts = 0
    let workAtGain = this.work
    while (starts++ < patience.starts && this.work - workAtGain < patience.work) {
      if (this.listener.done()) return
      const before = this.bestWeight
      this.improve(this.nextStart(this.peeling))
      if (this.bestWeight > before) [starts, workAtGain] = [0, this.work]
    }
  }

  private nextStart(peeled: Int32Array): Int32Array {
    const { random, k } = this
    // A log-uniform rank favours the dense end, yet reaches every vertex.
    const seed = peeled[peeled.length - Math.floor((peeled.length + 1) ** random.next())]
    const kind = random.below(5)
    if (kind === 4) return this.bestNeighbourhood()
    if (kind === 0) {
      const kept = 0.5 + 0.4 * random.next()
      return this.best.filter(() => random.next() < kept)
    }
    const size = Math.max(2, Math.round(k * 2 ** (2 * random.next() - 1)))
    const region = this.grow(Int32Array.of(seed), size)
    return kind === 1 ? union(region, this.best) : region
  }

  /** The heaviest of some peeled neighbourhoods. It finds a small tight group that lies far from the dense end. */
  private bestNeighbourhood(): Int32Array {
    const { graph, k, random, cutter } = this
    const { offsets, neighbours } = graph
    let best: Int32Array = Int32Array.of(random.below(graph.vertexCount))
    let bestWeight = -Infinity
    for (let draw = 0; draw < NEIGHBOURHOODS && neighbours.length > 0; draw++) {
      // The end of a random edge. A hub's neighbourhood would cost much and say little.
      const centre = neighbours[random.below(neighbours.length)]
      if (degree(graph, centre) > 8 * k) continue
      const around = neighbours.subarray(offsets[centre], offsets[centre + 1])
      const members = this.peelDown(union(Int32Array.of(centre), around))
      const weight = cutter.weigh(members)
      if (weight > bestWeight) [best, bestWeight] = [members, weight]
    }
    return best
  }

  /** Adds the outsiders that gain most, in rounds of growing size, until there are `size` vertices. */
  private grow(start: Int32Array, size: number): Int32Array {
    let vertices = start
    const goal = Math.min(size, this.graph.vertexCount)
    while (vertices.length < goal) {
      const batch = Math.min(Math.ceil(vertices.length / 2) || 1, goal - vertices.length)
      vertices = this.surroundings(vertices, batch)
    }
    return vertices
  }

  /** The k of `vertices` that outlast the peeling of their subgraph. */
  private peelDown(vertices: Int32Array): Int32Array {
    if (vertices.length <= this.k) return vertices
    const kept = peelingOrder(this.induce(vertices)).slice(-this.k)
    return kept.map((place) => vertices[place]).sort()
  }

  /** `members` with the `count` outsiders that would add the most weight, ascending. */
  private surroundings(members: Int32Array, count: number): Int32Array {
    const { marks, gains, random } = this
    const { vertexCount, offsets, neighbours, weights, loops } = this.graph
    if (members.length + count >= vertexCount) return new Int32Array(vertexCount).map((_, v) => v)
    const candidates: number[] = []
    const consider = (vertex: number): void => {
      if (marks[vertex]) return
      marks[vertex] = 1
      gains[vertex] = loops[vertex] / 2
      candidates.push(vertex)
    }
    for (const vertex of members) marks[vertex] = 1
    for (const vertex of members) {
      for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
        consider(neighbours[at])
        gains[neighbours[at]] += weights[at]
      }
      this.work += degree(this.graph, vertex)
    }
    // Strangers add only their loops, but that beats a neighbour across negative edges.
    const wanted = Math.min(candidates.length + count, vertexCount - members.length)
    for (let vertex = random.below(vertexCount); candidates.length < wanted; vertex++) {
      consider(vertex % vertexCount)
    }
    const scores = new Float64Array(candidates.length)
    candidates.forEach((vertex, index) => {
      // The jitter draws ties by lot.
      scores[index] = gains[vertex] * (1 + 1e-9 * random.next())
      marks[vertex] = 0
    })
    for (const vertex of members) marks[vertex] = 0
    this.work += 8 * candidates.length
    return union(
      members,
      largestIndices(scores, count).map((index) => candidates[index]),
    )
  }

  private induce(vertices: Int32Array): Graph {
    for (const vertex of vertices) this.work += 2 * degree(this.graph, vertex)
    return this.cutter.induce(vertices)
  }
}

function union(first: Int32Array, second: Int32Array): Int32Array {
  const both = new Int32Array(first.length + second.length)
  both.set(first)
  both.set(second, first.length)
  return both.sort().filter((vertex, index) => index === 0 || vertex !== both[index - 1])
}

/** Where each of `some` stands in `all`. Both ascend. */
function placesIn(all: Int32Array, some: Int32Array): Int32Array {
  let place = 0
  return some.map((vertex) => (place = all.indexOf(vertex, place)))
}
