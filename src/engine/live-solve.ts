import { vertexName, type LoadedGraph } from '../graph/graph'
import { isOutOfMemory } from '../system/memory-error'
import type { SearchTree } from '../solver/exact/search-tree'
import type { HeadStart } from '../solver/head-start'
import { Team, type Invitation } from '../solver/kernels/team'
import type { Outcome, Progress, Run, RunStatus, TimelinePoint } from '../solver/run'
import type { SolveSettings } from '../solver/settings'
import { Standing, type Finding } from '../solver/standing'
import { CaseDesk, type Seat } from './case-desk'
import { Crew } from './crew'
import type { Parcel } from './parcel'
import type { JobControl, Pool } from './pool'
import { Signals } from './signals'
import type { SpareHeaps } from './spare-heaps'
import type { Order, SolveMessage } from './solve-jobs'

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
  headStart?: HeadStart
}

/**
 * One solve on the pool. Its threads send every subgraph and proved bound as they find it, so the
 * best result is always here: Stop, the time limit and a failed thread lose nothing.
 */
export class LiveSolve {
  readonly outcome: Promise<Outcome>
  private readonly standing = new Standing()
  private readonly signals = new Signals()
  private readonly ticker: NodeJS.Timeout
  private readonly crew: Crew
  private readonly desk = new CaseDesk(this.standing, this.signals)
  private readonly order: Order

  /** The last tree that the crew was called to. */
  private sharedTree?: SearchTree
  private invitations: Parcel<Invitation>[] = []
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
    const { threads, largestOrder, headStart, heaps } = means
    this.outcome = new Promise((resolve, reject) => Object.assign(this, { resolve, reject }))
    this.ticker = setInterval(() => this.tick(), TICK_MILLISECONDS)

    const order = (this.order = { loaded, settings, buffer: this.signals.buffer })
    this.crew = new Crew(threads, this.signals, {
      search: (stream, lastCall) =>
        this.seated({}, (control) => pool.run('search', [order, stream, lastCall], control)),
      failed: (error) => this.noteFailure('A further thread', error),
    })
    const { helpers } = this.crew
    const heap = helpers > 0 ? heaps.take() : undefined
    this.seated({}, (control) =>
      pool.run('lead', [order, helpers, largestOrder, headStart, heap], control),
    ).then(
      (completed) => this.end(completed ? 'converged' : (this.halt?.status ?? 'time-limit')),
      (error) => this.fail(error),
    )
    this.crew.start()
  }

  stop(status: RunStatus = 'stopped'): void {
    this.halt ??= { status, at: performance.now() }
    this.signals.halt()
  }

  private get seconds(): number {
    return this.startedAt === undefined ? 0 : (performance.now() - this.startedAt) / 1000
  }

  /** Runs a job of this solve, and takes its messages. */
  private seated<Result>(
    seat: Seat,
    run: (control: JobControl<SolveMessage>) => Promise<Result>,
  ): Promise<Result> {
    return run({ onMessage: (message) => this.receive(seat, message) }).finally(() =>
      this.desk.vacate(seat),
    )
  }

  private receive(seat: Seat, message: SolveMessage): void {
    if (message.kind === 'idle') this.desk.request(seat, message.port)
    else if (message.kind === 'heap') this.means.heaps.keep(message.parcel)
    else if (message.kind === 'invitation') this.invite(message.board, message.parcels)
    else if (this.ended) return
    else if (message.kind === 'started') this.startedAt = performance.now()
    else if (message.kind === 'head-start') Object.assign(this.means.headStart ?? {}, message.part)
    else {
      this.record(message)
      this.shareTree()
      this.desk.serve()
    }
  }

  /** Calls the crew to a relaxation. The invitations to the last one that are still here are void. */
  private invite(board: SharedArrayBuffer, parcels: Parcel<Invitation>[]): void {
    this.discardInvitations()
    const invitations = (this.invitations = parcels)
    if (this.ended) return this.discardInvitations()
    this.crew.call(async (thread) => {
      const parcel = invitations.pop()
      if (!parcel) return
      try {
        await this.pool.run('assist', [parcel, thread, this.order.buffer])
      } catch (error) {
        Team.reportLoss({ board })
        throw error
      }
    })
  }

  private discardInvitations(): void {
    for (const parcel of this.invitations.splice(0)) parcel.close()
  }

  /** From a tree's first split on, the crew examines cases too, as far as their matrices fit in memory. */
  private shareTree(): void {
    const { cases: tree, grid } = this.standing
    if (!tree?.splitOrder || tree === this.sharedTree) return
    this.sharedTree = tree
    const work = { instance: tree.instance, grid }
    this.crew.call(
      (thread) =>
        this.seated({ tree }, (control) =>
          this.pool.run('branch', [this.order, work, thread], control),
        ),
      Math.floor((this.means.largestOrder / tree.splitOrder) ** 2) - 1,
    )
  }

  private record(finding: Finding): void {
    this.standing.record(finding)
    this.signals.publish(this.standing)
    const { weight, upperBound, hasAnswer } = this.standing
    const last = this.timeline.at(-1)
    if (!hasAnswer || (last?.weight === weight && last.upperBound === upperBound)) return
    if (this.timeline.length >= MOST_TIMELINE_POINTS) {
      this.timeline = this.timeline.filter((_, index) => index % 2 === 0)
    }
    this.timeline.push({ seconds: this.seconds, weight, upperBound })
  }

  private tick(): void {
    if (this.seconds >= this.settings.timeLimit) this.stop('time-limit')
    if (!this.standing.hasAnswer) return
    if (this.halt && performance.now() - this.halt.at >= GRACE_MILLISECONDS) {
      this.end(this.halt.status)
      return
    }
    const { weight, upperBound, gap, phase, members, relaxation, tree, models } = this.standing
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
    if (!this.standing.notes.includes(text)) this.standing.record({ kind: 'note', text })
  }

  private fail(error: unknown): void {
    if (this.standing.hasAnswer) {
      this.noteFailure('The solver', error)
      if (this.halt) this.end(this.halt.status)
      else this.end('stopped', isOutOfMemory(error) ? 'memory' : 'fault')
    } else if (this.release()) this.reject(error)
  }

  private end(status: RunStatus, failure?: Run['failure']): void {
    if (!this.release()) return
    const { members, weight, upperBound, gap, proof, relaxation, tree, notes, evidence } =
      this.standing
    if (evidence.upperBound !== undefined) {
      notes.push(
        `The whole proof was too large to keep. A certificate of this run proves a bound of ${evidence.upperBound}.`,
      )
    }
    if (!this.standing.isOptimal) notes.push(...this.means.shortages)
    const { seconds } = this
    const vertices = Array.from(members, (vertex) => vertexName(this.loaded.names, vertex))
    this.resolve({
      run: {
        k: this.settings.k,
        include: [...new Set(this.settings.include)],
        exclude: [...new Set(this.settings.exclude)],
        status: this.standing.isOptimal ? 'optimal' : status,
        ...(failure && !this.standing.isOptimal && { failure }),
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
      models: this.standing.models,
      memberships: this.standing.memberships,
      evidence,
    })
  }

  /** Lets go of the threads and the timer. False if that was done before. */
  private release(): boolean {
    if (this.ended) return false
    this.ended = true
    this.signals.halt()
    this.discardInvitations()
    clearInterval(this.ticker)
    return true
  }
}
