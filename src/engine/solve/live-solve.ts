import { vertexName, type LoadedGraph } from '../../graph/graph'
import type { SearchTree } from '../../solver/exact/search-tree'
import { TaskGroup, type GroupHandle } from '../../solver/kernels/task-group'
import type { Outcome, Progress, Run, RunStatus, TimelinePoint } from '../../solver/run'
import type { SolveSettings } from '../../solver/settings'
import { SolveState, type SolveEvent } from '../../solver/strategy/solve-state'
import type { SweepCache } from '../../solver/strategy/sweep-cache'
import { isOutOfMemory } from '../../system/memory-error'
import type { JobControl, Pool } from '../pool'
import { NodeQueue, type NodeWorker } from './node-queue'
import type { Parcel } from './parcel'
import { Signals } from './signals'
import type { Order, SolveMessage } from './solve-jobs'
import type { SpareHeaps } from './spare-heaps'
import { Workers } from './workers'

const TICK_MILLISECONDS = 50
/** How long a halted solve may take to prove one last bound before it is answered without. */
const GRACE_MILLISECONDS = 300
const MOST_TIMELINE_POINTS = 600

interface SolveMeans {
  threads: number
  largestOrder: number
  /** What memory has denied the solve. It is told only where a gap remains. */
  shortages: string[]
  heaps: SpareHeaps
  /** Shared by the solves of a sweep. Each starts from it, and writes to it. */
  cache?: SweepCache
}

/**
 * One solve on the pool. Its threads send every subgraph and proved bound as they find it, so the
 * best result is always here: Stop, the time limit and a failed thread lose nothing.
 */
export class LiveSolve {
  readonly outcome: Promise<Outcome>
  private readonly state = new SolveState()
  private readonly signals = new Signals()
  private readonly ticker: NodeJS.Timeout
  private readonly workers: Workers
  private readonly queue = new NodeQueue(this.state, this.signals)
  private readonly order: Order

  /** The last tree that the workers were called to. */
  private sharedTree?: SearchTree
  private handles: Parcel<GroupHandle>[] = []
  private timeline: TimelinePoint[] = []
  private startedAt?: number
  private halt?: { status: RunStatus; at: number }
  private ended = false
  private resolve!: (outcome: Outcome) => void
  private reject!: (error: unknown) => void

  constructor(
    private readonly pool: Pool,
    private readonly loaded: LoadedGraph,
    private readonly settings: SolveSettings,
    private readonly means: SolveMeans,
    private readonly onProgress?: (progress: Progress) => void,
  ) {
    const { threads, largestOrder, cache, heaps } = means
    this.outcome = new Promise((resolve, reject) => Object.assign(this, { resolve, reject }))
    this.ticker = setInterval(() => this.tick(), TICK_MILLISECONDS)

    const order = (this.order = { loaded, settings, buffer: this.signals.buffer })
    this.workers = new Workers(threads, this.signals, {
      search: (stream, lastCall) =>
        this.asWorker({}, (control) => pool.run('search', [order, stream, lastCall], control)),
      failed: (error) => this.noteFailure('A further thread', error),
    })
    const { helpers } = this.workers
    const heap = helpers > 0 ? heaps.take() : undefined
    this.asWorker({}, (control) =>
      pool.run('lead', [order, helpers, largestOrder, cache, heap], control),
    ).then(
      (completed) => this.end(completed ? 'converged' : (this.halt?.status ?? 'time-limit')),
      (error) => this.fail(error),
    )
    this.workers.start()
  }

  stop(status: RunStatus = 'stopped'): void {
    this.halt ??= { status, at: performance.now() }
    this.signals.halt()
  }

  private get seconds(): number {
    return this.startedAt === undefined ? 0 : (performance.now() - this.startedAt) / 1000
  }

  /** Runs a job of this solve, and takes its messages. */
  private asWorker<Result>(
    worker: NodeWorker,
    run: (control: JobControl<SolveMessage>) => Promise<Result>,
  ): Promise<Result> {
    return run({ onMessage: (message) => this.receive(worker, message) }).finally(() =>
      this.queue.leave(worker),
    )
  }

  private receive(worker: NodeWorker, message: SolveMessage): void {
    if (message.kind === 'idle') this.queue.request(worker, message.port)
    else if (message.kind === 'heap') this.means.heaps.keep(message.parcel)
    else if (message.kind === 'handle') this.invite(message.board, message.parcels)
    else if (this.ended) return
    else if (message.kind === 'started') this.startedAt = performance.now()
    else if (message.kind === 'cache') Object.assign(this.means.cache ?? {}, message.part)
    else {
      this.record(message)
      this.shareTree()
      this.queue.serve()
    }
  }

  /** Calls the workers to a relaxation. The handles to the last one that are still here are void. */
  private invite(board: SharedArrayBuffer, parcels: Parcel<GroupHandle>[]): void {
    this.discardHandles()
    const handles = (this.handles = parcels)
    if (this.ended) return this.discardHandles()
    this.workers.call(async (thread) => {
      const parcel = handles.pop()
      if (!parcel) return
      try {
        await this.pool.run('assist', [parcel, thread, this.order.buffer])
      } catch (error) {
        TaskGroup.reportLoss({ board })
        throw error
      }
    })
  }

  private discardHandles(): void {
    for (const parcel of this.handles.splice(0)) parcel.close()
  }

  /** From a tree's first split on, the workers solve nodes too, as far as their matrices fit in memory. */
  private shareTree(): void {
    const { searchTree: tree, grid } = this.state
    if (!tree?.splitOrder || tree === this.sharedTree) return
    this.sharedTree = tree
    const work = { plan: tree.plan, grid }
    this.workers.call(
      (thread) =>
        this.asWorker({ tree }, (control) =>
          this.pool.run('branch', [this.order, work, thread], control),
        ),
      Math.floor((this.means.largestOrder / tree.splitOrder) ** 2) - 1,
    )
  }

  private record(event: SolveEvent): void {
    this.state.record(event)
    this.signals.publish(this.state)
    const { weight, upperBound, hasAnswer } = this.state
    const last = this.timeline.at(-1)
    if (!hasAnswer || (last?.weight === weight && last.upperBound === upperBound)) return
    if (this.timeline.length >= MOST_TIMELINE_POINTS) {
      this.timeline = this.timeline.filter((_, index) => index % 2 === 0)
    }
    this.timeline.push({ seconds: this.seconds, weight, upperBound })
  }

  private tick(): void {
    if (this.seconds >= this.settings.timeLimit) this.stop('time-limit')
    if (!this.state.hasAnswer) return
    if (this.halt && performance.now() - this.halt.at >= GRACE_MILLISECONDS) {
      this.end(this.halt.status)
      return
    }
    const { weight, upperBound, gap, phase, members, relaxation, tree, models } = this.state
    const { seconds } = this
    this.onProgress?.({
      seconds,
      weight,
      upperBound,
      gap,
      phase,
      members,
      relaxation,
      tree,
      models,
    })
  }

  private noteFailure(thread: 'The solver' | 'A further thread', error: unknown): void {
    if (this.ended || this.halt) return
    const cause = error instanceof Error ? error.message : String(error)
    const rest = thread === 'The solver' ? ', and this is its best result until then' : ''
    const text = isOutOfMemory(error)
      ? `${thread} ran out of memory${rest}.`
      : `${thread} failed${rest}: ${cause}`
    if (!this.state.notes.includes(text)) this.state.record({ kind: 'note', text })
  }

  private fail(error: unknown): void {
    if (this.state.hasAnswer) {
      this.noteFailure('The solver', error)
      if (this.halt) this.end(this.halt.status)
      else this.end('stopped', isOutOfMemory(error) ? 'memory' : 'fault')
    } else if (this.release()) this.reject(error)
  }

  private end(status: RunStatus, failure?: Run['failure']): void {
    if (!this.release()) return
    const { members, weight, upperBound, gap, proof, relaxation, tree, notes, evidence } =
      this.state
    if (evidence.upperBound !== undefined) {
      notes.push(
        `The whole proof was too large to keep. A certificate of this run proves a bound of ${evidence.upperBound}.`,
      )
    }
    if (!this.state.isOptimal) notes.push(...this.means.shortages)
    const { seconds } = this
    const vertices = Array.from(members, (vertex) => vertexName(this.loaded.names, vertex))
    this.resolve({
      run: {
        k: this.settings.k,
        include: [...new Set(this.settings.include)],
        exclude: [...new Set(this.settings.exclude)],
        status: this.state.isOptimal ? 'optimal' : status,
        ...(failure && !this.state.isOptimal && { failure }),
        subgraph: { vertices, weight },
        upperBound,
        unit: evidence.unit,
        gap,
        proof,
        relaxation,
        tree,
        notes,
        seconds,
      },
      members,
      timeline: [...this.timeline, { seconds, weight, upperBound }],
      models: this.state.models,
      memberships: this.state.memberships,
      evidence,
    })
  }

  /** Lets go of the threads and the timer. False if that was done before. */
  private release(): boolean {
    if (this.ended) return false
    this.ended = true
    this.signals.halt()
    this.discardHandles()
    clearInterval(this.ticker)
    return true
  }
}
