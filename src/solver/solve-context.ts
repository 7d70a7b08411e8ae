import type { Graph } from '../graph/graph'
import type { Argument } from './evidence'
import type { Helpers } from './kernels/team'
import { Random } from './random'
import { Searcher } from './search/searcher'
import type { SolveSettings } from './settings'
import { Standing, type Finding, type Monitor } from './standing'

/** What the stages of a solve share on one thread. */
export class SolveContext {
  readonly standing = new Standing()
  readonly random: Random
  readonly searcher: Searcher

  /** `stream` gives each thread of a solve its own random numbers. */
  constructor(
    readonly graph: Graph,
    readonly settings: SolveSettings,
    private readonly monitor: Monitor,
    stream = 0,
  ) {
    this.random = new Random(settings.seed, stream)
    this.searcher = new Searcher(graph, settings.k, this.random, {
      found: (members, weight) => this.report({ kind: 'subgraph', members, weight }),
      done: () => this.isSettled(),
    })
  }

  report(finding: Finding): void {
    this.standing.record(finding)
    this.monitor.report(finding)
  }

  prove(bound: number, argument: Argument): void {
    this.report({ kind: 'bound', proved: { bound, argument } })
  }

  get bestWeight(): number {
    return Math.max(this.standing.weight, this.monitor.sharedWeight())
  }

  get helpers(): Helpers | undefined {
    return this.monitor.helpers
  }

  interrupted(): boolean {
    return this.monitor.interrupted()
  }

  /** True once neither a better subgraph nor a better bound is worth looking for. */
  isSettled(): boolean {
    return this.interrupted() || this.standing.isOptimal || this.standing.proves(this.bestWeight)
  }
}
