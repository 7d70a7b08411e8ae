import type { LoadedGraph } from '../graph/graph'
import { InputError } from '../graph/input-error'
import type { SweepCache } from '../solver/strategy/sweep-cache'
import type { PaperProgress, PaperResults } from '../solver/paper/results'
import type { Comparison, ComparisonProgress, Outcome, Progress } from '../solver/run'
import { checkSettings, type SolveSettings } from '../solver/settings'
import type { SweepProgress, SweepSettings } from '../solver/sweep-progress'
import { CORES, MOST_THREADS, lanesFor, shareFor, type Share } from './capacity'
import { compareModels, comparisonSettings, type Solve } from './compare'
import { relayed, type Control } from './control'
import { GraphJobs } from './graph-jobs'
import { LiveSolve } from './solve/live-solve'
import { rerunPaper } from './paper'
import { Pool } from './pool'
import { SpareHeaps } from './solve/spare-heaps'
import { sweepSizes } from './sweep'

/** Reads, solves and writes on a pool of threads, so that the calling thread stays free. */
export class Engine extends GraphJobs {
  private readonly solves = new Map<LiveSolve, Share>()
  private readonly heaps = new SpareHeaps()

  constructor(workerFile: URL) {
    super(new Pool(workerFile, MOST_THREADS))
  }

  /** Aborting is Stop: the solve then resolves with its best result. Several may run at once. */
  solve(
    loaded: LoadedGraph,
    settings: SolveSettings,
    control: Control<Progress> = {},
  ): Promise<Outcome> {
    return this.solveFrom(undefined, loaded, settings, control)
  }

  /** Every model, across the pool, within the one time limit. Aborting is Stop. */
  async compare(
    loaded: LoadedGraph,
    asked: SolveSettings,
    control: Control<ComparisonProgress> = {},
  ): Promise<Comparison> {
    const settings = comparisonSettings(asked)
    checkSettings(settings, loaded.graph.vertexCount)
    const solve: Solve = (chosen, own) => this.solve(loaded, chosen, own)
    return compareModels(solve, settings, lanesFor(loaded.graph, settings), control)
  }

  /**
   * Each of `ks`, across the pool, each within the time limit; the outcomes ascend in k. Aborting is
   * Stop: they are then those that were begun.
   */
  async sweep(
    loaded: LoadedGraph,
    ks: number[],
    settings: SweepSettings,
    control: Control<SweepProgress> = {},
  ): Promise<Outcome[]> {
    const { graph } = loaded
    const sizes = [...new Set(ks)].sort((a, b) => a - b)
    if (sizes.length === 0) throw new InputError('A sweep needs at least one k.')
    for (const k of sizes) checkSettings({ ...settings, k }, graph.vertexCount)
    const largest = { ...settings, k: sizes[sizes.length - 1] }
    const lanes = Math.min(lanesFor(graph, largest), sizes.length)
    const threads = Math.floor(Math.min(settings.threads ?? CORES, CORES) / lanes)
    const cache: SweepCache = {}
    const solve: Solve = async (chosen, own) => {
      const outcome = await this.solveFrom(cache, loaded, chosen, own)
      cache.members = outcome.members
      return outcome
    }
    return sweepSizes(solve, sizes, { ...settings, threads }, lanes, control)
  }

  /** The paper's experiments, across the pool. Aborting resolves with the instances that are done. */
  paper(control: Control<PaperProgress> = {}): Promise<PaperResults> {
    return rerunPaper(this.pool, control)
  }

  /** Stops the solves that are running and ends all threads. */
  close(): Promise<void> {
    for (const solve of this.solves.keys()) solve.stop()
    this.heaps.discard()
    return this.pool.close()
  }

  private async solveFrom(
    cache: SweepCache | undefined,
    loaded: LoadedGraph,
    settings: SolveSettings,
    control: Control<Progress>,
  ): Promise<Outcome> {
    checkSettings(settings, loaded.graph.vertexCount)
    const share = shareFor(loaded.graph, settings, [...this.solves.values()])
    const means = { ...share, cache, heaps: this.heaps }
    const solve = new LiveSolve(this.pool, loaded, settings, means, control.onProgress)
    const signal = relayed(control.signal)
    const stop = (): void => solve.stop()
    if (signal?.aborted) stop()
    signal?.addEventListener('abort', stop)
    this.solves.set(solve, share)
    try {
      return await solve.outcome
    } finally {
      this.solves.delete(solve)
      signal?.removeEventListener('abort', stop)
    }
  }
}
