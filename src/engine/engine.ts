import { availableParallelism, totalmem } from 'node:os'
import type { Verification } from '../certificate/verification'
import type { Graph, LoadedGraph } from '../graph/graph'
import { InputError } from '../graph/input-error'
import type { NameMatches } from '../graph/name-search'
import type { NearMiss } from '../graph/near-misses'
import type { Expansion, Member, Picture, PictureVertex } from '../graph/picture'
import type { Preview } from '../graph/preview'
import type { ReadingOptions } from '../graph/reading-options'
import type { Structure } from '../graph/structure'
import { affordableOrder, memoryNeeds } from '../solver/memory'
import { PAPER_INSTANCES } from '../solver/paper/instances'
import type { InstanceResult, PaperProgress, PaperResults } from '../solver/paper/results'
import type { Comparison, ComparisonProgress, Outcome, Progress } from '../solver/run'
import { checkSettings, type SolveSettings } from '../solver/settings'
import type { SweepProgress, SweepSettings } from '../solver/sweep-progress'
import { compareModels, type Solve } from './compare'
import type { Control } from './control'
import { inLanes } from './lanes'
import { LiveSolve } from './live-solve'
import { Pool } from './pool'
import { sweepSizes } from './sweep'

const CORES = availableParallelism()
const MOST_SOLVES = Math.max(8, CORES)
/** The instances are so quick that more threads would spend their time starting up. */
const MOST_PAPER_LANES = 8
/** A search thread costs a start-up, which a graph needs this many vertices to repay. */
const VERTICES_PER_THREAD = 16
/** Solves may plan on this share of the machine's memory. */
const MEMORY_BUDGET = 0.6 * Math.min(totalmem(), process.constrainedMemory() || Infinity)

/** One solve's matrices may take half of that. */
const LARGEST_ORDER = affordableOrder(MEMORY_BUDGET / 2)

/** How many solves of one job run side by side. */
function lanesFor(graph: Graph, { k, threads = CORES }: SolveSettings): number {
  const room = Math.floor(MEMORY_BUDGET / memoryNeeds(graph, k, LARGEST_ORDER).leader)
  return Math.max(1, Math.min(threads, CORES, room))
}

/** Reads, solves and writes on a pool of threads, so that the calling thread stays free. */
export class Engine {
  private readonly pool: Pool
  /** Each with the memory that it may come to use. */
  private readonly solves = new Map<LiveSolve, number>()

  constructor(workerFile: URL) {
    // More threads than solves can fill, so that no job ever waits behind a long one.
    this.pool = new Pool(workerFile, 2 * (CORES + MOST_SOLVES))
  }

  /** Progress is the fraction read. Aborting rejects with the signal's reason. */
  load(
    path: string,
    options: ReadingOptions = {},
    { signal, onProgress }: Control<number> = {},
  ): Promise<LoadedGraph> {
    return this.pool.run('load', [path, options], { signal, onMessage: onProgress })
  }

  /** Quick on a file of any size. A fault in the content is part of the result. */
  preview(path: string, options: ReadingOptions = {}): Promise<Preview> {
    return this.pool.run('preview', [path, options])
  }

  /** The file's SHA-256; none for a pipe. Ask along with `load`, since the file may change later. */
  hashFile(path: string, { signal }: Control<never> = {}): Promise<string | undefined> {
    return this.pool.run('hashFile', [path], { signal })
  }

  /** Aborting is Stop: the solve then resolves with its best result. Several may run at once. */
  async solve(
    loaded: LoadedGraph,
    settings: SolveSettings,
    { signal, onProgress }: Control<Progress> = {},
  ): Promise<Outcome> {
    checkSettings(settings, loaded.graph.vertexCount)
    const { threads, bytes } = this.plan(loaded.graph, settings)
    const solve = new LiveSolve(
      this.pool,
      loaded,
      settings,
      { threads, largestOrder: LARGEST_ORDER },
      onProgress,
    )
    const stop = (): void => solve.stop()
    if (signal?.aborted) stop()
    signal?.addEventListener('abort', stop)
    this.solves.set(solve, bytes)
    try {
      return await solve.outcome
    } finally {
      this.solves.delete(solve)
      signal?.removeEventListener('abort', stop)
    }
  }

  /** Every model, across the pool, within the one time limit. Aborting is Stop. */
  async compare(
    loaded: LoadedGraph,
    settings: SolveSettings,
    control: Control<ComparisonProgress> = {},
  ): Promise<Comparison> {
    checkSettings(settings, loaded.graph.vertexCount)
    const solve: Solve = (chosen, own) => this.solve(loaded, chosen, own)
    return compareModels(solve, loaded.graph, settings, lanesFor(loaded.graph, settings), control)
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
    const solve: Solve = (chosen, own) => this.solve(loaded, chosen, own)
    return sweepSizes(solve, sizes, { ...settings, threads }, lanes, control)
  }

  /** The paper's experiments, across the pool. Aborting resolves with the instances that are done. */
  async paper({ signal, onProgress }: Control<PaperProgress> = {}): Promise<PaperResults> {
    const started = performance.now()
    const total = PAPER_INSTANCES.length
    const results: InstanceResult[] = []
    let done = 0
    onProgress?.({ done, total })
    await inLanes(PAPER_INSTANCES, Math.min(CORES, MOST_PAPER_LANES), async (instance, index) => {
      if (signal?.aborted) return
      try {
        results[index] = await this.pool.run('rerunInstance', [instance], { signal })
        onProgress?.({ done: ++done, total })
      } catch (error) {
        if (!signal?.aborted) throw error
      }
    })
    const seconds = (performance.now() - started) / 1000
    return { instances: results.filter(Boolean), complete: done === total, seconds }
  }

  writeCertificate(
    loaded: LoadedGraph,
    reading: ReadingOptions,
    outcome: Outcome,
    path: string,
  ): Promise<void> {
    return this.pool.run('writeCertificate', [loaded, reading, outcome, path])
  }

  /** Rejects if the graph cannot be read or the file is no certificate. */
  verify(
    graphPath: string,
    certificatePath: string,
    { signal }: Control<never> = {},
  ): Promise<Verification> {
    return this.pool.run('verify', [graphPath, certificatePath], { signal })
  }

  overviewPicture(loaded: LoadedGraph, limit: number): Promise<Picture> {
    return this.pool.run('overviewPicture', [loaded, limit])
  }

  subgraphPicture(loaded: LoadedGraph, members: Int32Array, limit: number): Promise<Picture> {
    return this.pool.run('subgraphPicture', [loaded, members, limit])
  }

  expandPicture(
    loaded: LoadedGraph,
    members: Int32Array,
    shown: number[],
    hub: number,
    limit: number,
  ): Promise<Expansion> {
    return this.pool.run('expandPicture', [loaded, members, shown, hub, limit])
  }

  groupsPicture(loaded: LoadedGraph, groups: Int32Array[], limit: number): Promise<Picture> {
    return this.pool.run('groupsPicture', [loaded, groups, limit])
  }

  revealVertices(
    loaded: LoadedGraph,
    members: Int32Array,
    shown: number[],
    ids: number[],
  ): Promise<Expansion> {
    return this.pool.run('revealVertices', [loaded, members, shown, ids])
  }

  describeVertices(
    loaded: LoadedGraph,
    members: Int32Array,
    ids: number[],
  ): Promise<PictureVertex[]> {
    return this.pool.run('describeVertices', [loaded, members, ids])
  }

  searchNames(loaded: LoadedGraph, text: string, limit: number): Promise<NameMatches> {
    return this.pool.run('searchNames', [loaded, text, limit])
  }

  nearMisses(
    loaded: LoadedGraph,
    members: Int32Array,
    limit: number,
    { include, exclude }: Pick<SolveSettings, 'include' | 'exclude'> = {},
  ): Promise<NearMiss[]> {
    return this.pool.run('nearMisses', [loaded, members, limit, { include, exclude }])
  }

  describeStructure({ graph }: LoadedGraph, members: Int32Array): Promise<Structure> {
    return this.pool.run('describeStructure', [graph, members])
  }

  describeMembers(loaded: LoadedGraph, members: Int32Array, limit: number): Promise<Member[]> {
    return this.pool.run('describeMembers', [loaded, members, limit])
  }

  writeSubgraph(loaded: LoadedGraph, members: Int32Array, path: string): Promise<void> {
    return this.pool.run('writeSubgraph', [loaded, members, path])
  }

  writeWholeGraph(loaded: LoadedGraph, members: Int32Array, path: string): Promise<void> {
    return this.pool.run('writeWholeGraph', [loaded, members, path])
  }

  /** Stops the solves that are running and ends all threads. */
  close(): Promise<void> {
    for (const solve of this.solves.keys()) solve.stop()
    return this.pool.close()
  }

  /** The threads for a new solve: the cores that the others leave, as far as memory allows. */
  private plan(graph: Graph, settings: SolveSettings): { threads: number; bytes: number } {
    let freeCores = CORES
    let freeBytes = MEMORY_BUDGET
    for (const [solve, bytes] of this.solves) {
      freeCores -= solve.threads
      freeBytes -= bytes
    }
    const { leader, searcher } = memoryNeeds(graph, settings.k, LARGEST_ORDER)
    if (this.solves.size >= MOST_SOLVES || (this.solves.size > 0 && leader > freeBytes)) {
      throw new InputError('There is no room for another solve. Stop one, or wait for it to end.')
    }
    const most = Math.min(
      settings.threads === undefined ? freeCores : Math.min(settings.threads, CORES),
      Math.ceil(graph.vertexCount / VERTICES_PER_THREAD),
      1 + Math.floor((freeBytes - leader) / searcher),
    )
    const threads = Math.max(1, most)
    return { threads, bytes: leader + (threads - 1) * searcher }
  }
}
