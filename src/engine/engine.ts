import type { LoadedGraph } from '../graph/graph'
import type { Answer, AnswerProgress } from '../question/answer'
import { pose, settingsAt, type Question } from '../question/question'
import type { ReadingOptions } from '../read/reading-options'
import type { SweepCache } from '../solver/strategy/sweep-cache'
import type { PaperProgress, PaperResults } from '../solver/paper/results'
import type { Outcome, Progress } from '../solver/run'
import { checkSettings, type SolveSettings } from '../solver/settings'
import { ANSWERERS } from './answers'
import type { Answerer, Solver } from './answers/answerer'
import { MOST_THREADS, lanesFor, shareFor, type Share } from './capacity'
import { relayed, type Control } from './control'
import { LiveSolve } from './solve/live-solve'
import { rerunPaper } from './paper'
import { Pool } from './pool'
import { SpareHeaps } from './solve/spare-heaps'

/** Reads, solves and writes on a pool of threads, so that the calling thread stays free. */
export class Engine extends Pool {
  private readonly solves = new Map<LiveSolve, Share>()
  private readonly heaps = new SpareHeaps()

  constructor(workerFile: URL) {
    super(workerFile, MOST_THREADS)
  }

  /** Progress is the fraction read. Aborting rejects with the signal's reason. */
  load(
    path: string,
    options: ReadingOptions = {},
    { signal, onProgress }: Control<number> = {},
  ): Promise<LoadedGraph> {
    return this.run('load', [path, options], { signal, onMessage: onProgress })
  }

  /** Aborting is Stop: the answer is then the best so far. Several may be under way at once. */
  async answer(
    loaded: LoadedGraph,
    asked: Question,
    control: Control<AnswerProgress> = {},
  ): Promise<Answer> {
    const question = pose(asked, loaded)
    const solver: Solver = {
      settingsAt: (k) => settingsAt(question, k, loaded),
      lanesFor: (settings) => lanesFor(loaded.graph, settings),
      solve: (...args) => this.solve(loaded, ...args),
    }
    const answerer = ANSWERERS[question.kind] as Answerer<Question>
    return { question, ...(await answerer(question, solver, control)) }
  }

  /** The paper's experiments, across the pool. Aborting resolves with the instances that are done. */
  paper(control: Control<PaperProgress> = {}): Promise<PaperResults> {
    return rerunPaper(this, control)
  }

  /** Stops the solves that are running and ends all threads. */
  override close(): Promise<void> {
    for (const solve of this.solves.keys()) solve.stop()
    this.heaps.discard()
    return super.close()
  }

  /** The one solve that every answer is made of. */
  async solve(
    loaded: LoadedGraph,
    settings: SolveSettings,
    control: Control<Progress> = {},
    cache?: SweepCache,
  ): Promise<Outcome> {
    checkSettings(settings, loaded.graph.vertexCount)
    const share = shareFor(loaded.graph, settings, [...this.solves.values()])
    const means = { ...share, cache, heaps: this.heaps }
    const solve = new LiveSolve(this, loaded, settings, means, control.onProgress)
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
