import type { Graph } from '../../graph/graph'
import { SubgraphCutter } from '../../graph/subgraph'
import { peeledLoads } from '../bounds/peeled-loads'
import type { Helpers } from '../kernels/task-group'
import type { Argument } from '../problem/evidence'
import { pinnedProblem } from '../problem/pins'
import {
  allVertices,
  membersOf,
  withConstant,
  type Problem,
  type Restriction,
} from '../problem/problem'
import { Random } from '../problem/random'
import { ceilingAbove, provesOptimal, weightGrid } from '../problem/weight-grid'
import { Searcher, type Patience } from '../search/searcher'
import type { SolveSettings } from '../settings'
import { SolveState, type Monitor, type SolveEvent } from './solve-state'
import type { SweepCache } from './sweep-cache'

/** A larger point would take much memory as it is copied from thread to thread. */
const LARGEST_SENT_ORDER = 2500

/** What a solve is asked. */
export interface Request {
  graph: Graph
  settings: SolveSettings
  /** What its pins leave. */
  pinned?: Restriction
  /** Only in a sweep. */
  cache?: SweepCache
}

/**
 * What the stages of a solve share on one thread. They work on `problem`, from which the pins are gone.
 * Its events are about the whole graph, and so are all weights and bounds here.
 */
export class SolveContext {
  readonly state = new SolveState()
  readonly settings: SolveSettings
  readonly random: Random
  readonly cache: SweepCache
  problem!: Problem
  /** The weights that the problem's subgraphs add up, in the whole graph's numbers. */
  terms!: Graph
  searcher!: Searcher
  private clip = -Infinity
  private isPolishing = false
  private peeled?: Float64Array

  /** `stream` gives each thread of a solve its own random numbers. */
  constructor(
    readonly request: Request,
    readonly monitor: Monitor,
    stream = 0,
  ) {
    this.settings = request.settings
    this.cache = { ...request.cache }
    this.random = new Random(request.settings.seed, stream)
    this.clipAt(-Infinity)
  }

  /** Poses the problem anew, with no weight below `clip`. It must come before any bound. */
  clipAt(clip: number): void {
    const { graph, pinned } = this.request
    const { problem, terms } = pinnedProblem(graph, this.settings.k, pinned, clip)
    const cutter = terms === graph ? undefined : new SubgraphCutter(graph)
    const searcher = new Searcher(problem.graph, problem.k, this.random, {
      found: (places, weight) => {
        const members = pinned ? membersOf(pinned, places) : places
        this.report({ kind: 'subgraph', members, weight: cutter?.weigh(members) ?? weight })
      },
      done: () => (this.isPolishing ? this.interrupted() : this.isSettled()),
    })
    Object.assign(this, { problem, terms, searcher, clip })
    const { members } = this.state
    if (members.length > 0) searcher.offer(this.placesOf(members))
  }

  /** Searches on, though the weight is optimal to within what is allowed. */
  polish(patience: Patience): void {
    this.isPolishing = true
    this.searcher.improve(this.placesOf(this.state.members))
    this.searcher.explore(patience)
    this.isPolishing = false
  }

  /** Of the searcher's peeling order. */
  get peeledLoads(): Float64Array {
    return (this.peeled ??= peeledLoads(this.problem.graph, this.searcher.peeling))
  }

  get isInSweep(): boolean {
    return this.request.cache !== undefined
  }

  /** Leaves something for the later stages of this solve, and the later solves of a sweep. */
  passOn(part: SweepCache): void {
    Object.assign(this.cache, part)
    const isSmall = (part.relaxed?.vertices.length ?? 0) <= LARGEST_SENT_ORDER
    if (this.isInSweep && isSmall) this.monitor.report({ kind: 'cache', part })
  }

  /** The problem's numbers for those of the whole graph's vertices that are free. */
  placesOf(vertices: Int32Array): Int32Array {
    const { pinned } = this.request
    if (pinned === undefined) return vertices
    const wanted = new Set(vertices)
    return allVertices(this.problem.graph).filter((place) => wanted.has(pinned.free[place]))
  }

  reportGrid(): void {
    const { terms, clip, problem, settings } = this
    const grid = { ...weightGrid(terms, settings.k), constant: problem.constant, clip }
    this.report({ kind: 'grid', grid })
  }

  /** y for these vertices of the problem. */
  reportMemberships(places: Int32Array, values: Float64Array): void {
    const { pinned } = this.request
    const vertices = pinned ? membersOf(pinned, places) : places
    const taken = new Set(pinned?.taken)
    let next = 0
    const shares = Float64Array.from(vertices, (vertex) => (taken.has(vertex) ? 1 : values[next++]))
    this.report({ kind: 'memberships', memberships: { vertices, shares } })
  }

  report(event: SolveEvent): void {
    this.state.record(event)
    this.monitor.report(event)
  }

  /** Takes a bound on the problem's graph, without its constant. */
  prove(bound: number, argument: Argument): void {
    this.report({ kind: 'bound', proved: { bound: withConstant(this.problem, bound), argument } })
  }

  get incumbentWeight(): number {
    return Math.max(this.state.weight, this.monitor.sharedWeight())
  }

  get upperBound(): number {
    return Math.min(this.state.upperBound, this.monitor.sharedBound())
  }

  /** A bound up to this proves the best weight optimal. */
  get ceiling(): number {
    return ceilingAbove(this.incumbentWeight, this.state.grid)
  }

  /** What each free member adds to the best weight, on average. */
  get bestShare(): number {
    return (this.incumbentWeight - this.problem.constant) / this.problem.k
  }

  get helpers(): Helpers | undefined {
    return this.monitor.helpers
  }

  interrupted(): boolean {
    return this.monitor.interrupted()
  }

  get isOptimal(): boolean {
    return provesOptimal(this.incumbentWeight, this.upperBound, this.state.grid)
  }

  /** True once neither a better subgraph nor a better bound is worth looking for. */
  isSettled(): boolean {
    return this.interrupted() || this.state.proof === 'enumeration' || this.isOptimal
  }
}
