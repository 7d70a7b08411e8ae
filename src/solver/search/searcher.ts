import type { Graph } from '../../graph/graph'
import { peelingOrder } from '../../graph/peeling'
import { SubgraphCutter } from '../../graph/subgraph'
import type { Random } from '../problem/random'
import { Group } from './group'
import { Population } from './population'
import { isDense, Starts } from './starts'
import { TabuSearch } from './tabu'
import { common, union } from './vertex-sets'
import { Window } from './window'

/** Tabu search sees this many of the weakest members, and of the strongest outsiders. */
const WINDOW_SIDE = 200
/** Moves without a better subgraph after which one tabu search ends. */
const PATIENCE = 120

/** A search ends once so many starts or so much work has brought nothing better, or after `total` work. */
export interface Patience {
  starts: number
  work: number
  total?: number
}

export interface SearchListener {
  /** A subgraph, ascending, that is heavier than all that this searcher found before. */
  found(members: Int32Array, weight: number): void
  /** True once searching should end. */
  done(): boolean
}

/** A kind of start, with the share of the work that it is due. */
interface Source {
  share: number
  start: () => Int32Array
  needsParents?: boolean
}

/** Looks for heavy k-subgraphs of a graph of any size. */
export class Searcher {
  private readonly cutter: SubgraphCutter
  private readonly group: Group
  private readonly window: Window
  private readonly starts: Starts
  private readonly population: Population
  private readonly sources: (Source & { spent: number })[]
  private best: Int32Array = new Int32Array()
  private bestWeight = -Infinity
  /** The vertices from the least to the most densely placed. */
  private peeled?: Int32Array
  private tabuWork = 0
  private explorations = 0

  constructor(
    private readonly graph: Graph,
    private readonly k: number,
    private readonly random: Random,
    private readonly listener: SearchListener,
  ) {
    this.cutter = new SubgraphCutter(graph)
    this.group = new Group(graph, random)
    this.window = new Window(graph)
    this.starts = new Starts(graph, k, this.group, this.cutter, random, () => listener.done())
    this.population = new Population(random)
    this.sources = this.chooseSources().map((source) => ({ ...source, spent: 0 }))
  }

  get peeling(): Int32Array {
    return (this.peeled ??= peelingOrder(this.graph))
  }

  /** Vertices and edges visited so far: a clock that runs the same way every time. */
  private get work(): number {
    return this.tabuWork + this.starts.work + this.group.work + this.window.work
  }

  /** Weighs a subgraph from the input graph, and keeps it if it is the best so far. */
  offer(members: Int32Array): number {
    const weight = this.cutter.weigh(members)
    if (weight > this.bestWeight) this.listener.found(members, weight)
    // Taking an equal one too lets the search drift along a plateau.
    if (weight >= this.bestWeight) [this.best, this.bestWeight] = [members, weight]
    return weight
  }

  /** Tabu search from any number of vertices. */
  improve(start: Int32Array): void {
    if (start.length === this.k) this.offer(start)
    this.descend(start)
    this.offer(this.group.members)
  }

  /** Starts again and again, each time from the source that is furthest behind its share. */
  explore(patience: Patience): void {
    const { group, population, listener } = this
    if (listener.done()) return
    if (this.explorations++ === 0) this.improve(this.peeling.slice(-this.k).sort())
    const end = this.work + (patience.total ?? Infinity)
    let starts = 0
    let workAtGain = this.work
    while (starts++ < patience.starts && this.work < Math.min(workAtGain + patience.work, end)) {
      if (listener.done()) return
      const { work, bestWeight } = this
      const source = this.sources
        .filter(({ needsParents }) => !needsParents || population.canBreed)
        .reduce((a, b) => (b.spent / b.share < a.spent / a.share ? b : a))
      this.descend(source.start())
      source.spent += this.work - work
      // The exact sum costs as much as a short search, so only a rival to the best gets one.
      const { members, weight } = group
      const isLighter = weight < bestWeight - 1e-9 * Math.abs(bestWeight)
      if (!isLighter && common(members, this.best).length < this.k) this.offer(members)
      if (this.bestWeight > bestWeight) [starts, workAtGain] = [0, this.work]
    }
  }

  private chooseSources(): Source[] {
    const { starts, population } = this
    const annealed = (): Int32Array => starts.annealed(this.best)
    // A large part of a dense graph has no locality, and is too much for a window.
    if (isDense(this.graph) && this.k > WINDOW_SIDE) {
      const child = (): Int32Array => starts.annealedChild(...population.parents())
      return [
        { share: 5, start: annealed },
        { share: 14, start: child, needsParents: true },
        { share: 1, start: () => starts.region(this.peeling) },
      ]
    }
    return [
      { share: 8, start: () => starts.neighbourhood() },
      { share: 3, start: () => starts.region(this.peeling) },
      { share: 3, start: () => union(starts.region(this.peeling), this.best) },
      { share: 1, start: () => starts.shaken(this.best) },
      { share: 3, start: annealed },
      { share: 2, start: () => starts.child(...population.parents()), needsParents: true },
    ]
  }

  /** Takes the group from `start` to size k, and on by tabu search in a window that follows it while it gains. */
  private descend(start: Int32Array): void {
    const { group, window, listener } = this
    group.reset(start)
    group.resize(this.k)
    for (let before = -Infinity; group.weight > before && !listener.done();) {
      before = group.weight
      const members = group.weakest(WINDOW_SIDE)
      const outsiders = group.strongest(WINDOW_SIDE)
      window.open(members, outsiders)
      const tabu = new TabuSearch(window, members.length, group.gains, this.random)
      group.toggle(tabu.run(PATIENCE, () => listener.done()))
      this.tabuWork += tabu.work
      if (members.length + outsiders.length === this.graph.vertexCount) break
    }
    this.population.admit(group.members, group.weight)
  }
}
