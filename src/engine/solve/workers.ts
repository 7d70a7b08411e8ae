import type { Signals } from './signals'

/** From this many threads on, one of them keeps searching while the others share a relaxation. */
const THREADS_TO_SPARE_ONE = 4
/** More would only wait for memory, and for the part of an iteration that is not shared. */
const MOST_HELPERS = 15

type Task = (thread: number) => Promise<void>

export interface WorkerJobs {
  /** Searches with this `stream` of random numbers. False if a call after `lastCall` ended it early. */
  search(stream: number, lastCall: number): Promise<boolean>
  failed(error: unknown): void
}

/** The threads of a solve beside the leader. They search, except when they are called to a task. */
export class Workers {
  /** How many of them can share a relaxation. A call ends the search of these. */
  readonly helpers: number
  private readonly busy = new Set<number>()
  private readonly doneSearching = new Set<number>()
  private readonly tasks = new Map<number, Task>()
  private streams = 0

  constructor(
    private readonly threads: number,
    private readonly signals: Signals,
    private readonly jobs: WorkerJobs,
  ) {
    this.helpers = Math.min(threads - (threads >= THREADS_TO_SPARE_ONE ? 2 : 1), MOST_HELPERS)
  }

  start(): void {
    for (let thread = 1; thread < this.threads; thread++) void this.employ(thread)
  }

  /** Gives the task to the first `count` threads, each as soon as it is free. */
  call(task: Task, count = this.helpers): void {
    this.signals.callHelpers()
    for (let thread = 1; thread <= Math.min(count, this.threads - 1); thread++) {
      this.tasks.set(thread, task)
      if (!this.busy.has(thread)) void this.employ(thread)
    }
  }

  private async employ(thread: number): Promise<void> {
    this.busy.add(thread)
    try {
      while (!this.signals.halted) {
        const task = this.tasks.get(thread)
        const lastCall = thread <= this.helpers ? this.signals.callsForHelp : Infinity
        this.tasks.delete(thread)
        if (task) await task(thread)
        else if (this.doneSearching.has(thread)) break
        else if (await this.jobs.search(++this.streams, lastCall)) this.doneSearching.add(thread)
      }
    } catch (error) {
      this.jobs.failed(error)
    } finally {
      this.busy.delete(thread)
    }
  }
}
