import { degree, type Graph } from '../../graph/graph'
import { peelingOrder } from '../../graph/peeling'
import { SubgraphCutter } from '../../graph/subgraph'
import type { Random } from '../problem/random'
import { Annealing } from './annealing'
import type { Group } from './group'
import { common, placesIn, union } from './vertex-sets'

const NEIGHBOURHOODS = 20
/** Degrees in multiples of k. A hub costs much and is in every neighbourhood, and tabu search finds it anyway. */
const HUB = { centre: 6, neighbour: 16 }
/** Annealing sees the members and this many of the most promising outsiders, plus 2k. */
const OUTSIDERS = 300
/** Each annealing is half as long again as the last, so that a short search pays little for it. */
const SWEEPS = { first: 50, growth: 1.5, most: 300 }
/** A child is annealed among this share of its members, and as many outsiders. */
const DOUBTFUL = 0.45
/** The work of making a subgraph's arrays, however small. */
const CUT_OVERHEAD = 1000

/** At least one pair in twenty is an edge. */
export const isDense = (graph: Graph): boolean =>
  20 * graph.neighbours.length >= graph.vertexCount ** 2

/** The ways to start a search. Each gives about k vertices, ascending, and may change the group. */
export class Starts {
  /** Vertices and edges visited so far, beside the group's. */
  work = 0
  private sweeps = SWEEPS.first

  constructor(
    private readonly graph: Graph,
    private readonly k: number,
    private readonly group: Group,
    private readonly cutter: SubgraphCutter,
    private readonly random: Random,
    private readonly interrupted: () => boolean,
  ) {}

  shaken(members: Int32Array): Int32Array {
    const kept = 0.5 + 0.4 * this.random.next()
    return members.filter(() => this.random.next() < kept)
  }

  /** From k/2 to 2k vertices, grown around one. */
  region(peeling: Int32Array): Int32Array {
    const { group, random, k } = this
    // A log-uniform rank favours the dense end, yet reaches every vertex.
    const seed = peeling[peeling.length - Math.floor((peeling.length + 1) ** random.next())]
    const size = Math.max(2, Math.round(k * 2 ** (2 * random.next() - 1)))
    group.reset(Int32Array.of(seed))
    group.resize(Math.min(size, peeling.length))
    return group.members
  }

  /** The heaviest of some peeled neighbourhoods. It finds a small tight group that lies far from the dense end. */
  neighbourhood(): Int32Array {
    const { graph, k, random } = this
    const { offsets, neighbours } = graph
    const randomEnd = (): number => neighbours[random.below(neighbours.length)]
    let best: Int32Array = Int32Array.of(random.below(graph.vertexCount))
    let bestWeight = -Infinity
    for (let draw = 0; draw < NEIGHBOURHOODS && neighbours.length > 0; draw++) {
      // The end of a random edge. A hub's neighbourhood would cost much and say little.
      // Of the ends of two random edges, the one with more neighbours.
      const [first, second] = [randomEnd(), randomEnd()].sort(
        (u, v) => degree(graph, v) - degree(graph, u),
      )
      const centre = degree(graph, first) <= HUB.centre * k ? first : second
      if (degree(graph, centre) > HUB.centre * k) continue
      const around = neighbours
        .subarray(offsets[centre], offsets[centre + 1])
        .filter((vertex) => degree(graph, vertex) <= HUB.neighbour * k)
      const vertices = union(Int32Array.of(centre), around)
      const piece = this.induce(vertices)
      const kept = peelingOrder(piece).slice(-k).sort()
      const weight = new SubgraphCutter(piece).weigh(kept)
      if (weight > bestWeight) [best, bestWeight] = [kept.map((at) => vertices[at]), weight]
    }
    return best
  }

  /** What two subgraphs share, or all that they hold. */
  child(first: Int32Array, second: Int32Array): Int32Array {
    return this.random.next() < 0.5 ? common(first, second) : union(first, second)
  }

  /** Annealing of a whole subgraph and its surroundings. */
  annealed(members: Int32Array): Int32Array {
    const { graph, group, k, sweeps } = this
    this.sweeps = Math.min(SWEEPS.growth * sweeps, SWEEPS.most)
    group.reset(members)
    return this.anneal(
      members,
      group.strongest(isDense(graph) ? Infinity : 2 * k + OUTSIDERS),
      sweeps,
    )
  }

  /** What two subgraphs share and half of the rest, with the vertices in doubt annealed. */
  annealedChild(first: Int32Array, second: Int32Array): Int32Array {
    const { group, k, random } = this
    const shared = new Set(common(first, second))
    group.reset(union(first, second).filter((vertex) => shared.has(vertex) || random.next() < 0.5))
    group.resize(k)
    const count = Math.ceil(DOUBTFUL * k)
    return this.anneal(group.weakest(count), group.strongest(count), this.sweeps)
  }

  /** The group after annealing among these of its members and outsiders. */
  private anneal(members: Int32Array, outsiders: Int32Array, sweeps: number): Int32Array {
    const { graph, group } = this
    const vertices = union(members, outsiders)
    const start = placesIn(vertices, members.slice().sort())
    const piece = vertices.length === graph.vertexCount ? graph : this.induce(vertices)
    // Edges to the members that stay become loops.
    group.toggle(members)
    const loops = Float64Array.from(vertices, (vertex) => 2 * group.gains[vertex])
    const annealing = new Annealing({ ...piece, loops }, start, this.random)
    const chosen = annealing.run(sweeps, this.interrupted).map((place) => vertices[place])
    this.work += annealing.work
    return union(group.members, chosen)
  }

  private induce(vertices: Int32Array): Graph {
    const piece = this.cutter.induce(vertices)
    for (const vertex of vertices) this.work += degree(this.graph, vertex)
    this.work += CUT_OVERHEAD + 2 * piece.neighbours.length
    return piece
  }
}
