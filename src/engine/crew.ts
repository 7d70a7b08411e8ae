import type { Invitation } from '../solver/kernels/team'
import type { Signals } from './signals'

/** From this many threads on, one of them keeps searching while the others share a relaxation. */
const THREADS_TO_SPARE_ONE = 4
/** More would only wait for memory, and for the part of an iteration that is not shared. */
const MOST_HELPERS = 15

export function helpersAmong(threads: number): number {
  return Math.min(threads - (threads >= THREADS_TO_SPARE_ONE ? 2 : 1), MOST_HELPERS)
}

export interface CrewJobs {
  /** Searches with this `stream` of random numbers. False if it was called away before its end. */
  search(thread: number, stream: number): Promise<boolean>
  assist(thread: number, invitation: Invitation): Promise<void>
  failed(error: unknown): void
}

/** The threads of a solve beside the leader. They search, except when the leader calls for help. */
export class Crew {
  private readonly busy = new Set<number>()
  private readonly doneSearching = new Set<number>()
  private readonly invitations = new Map<number, Invitation>()
  private streams = 0

  constructor(
    private readonly threads: number,
    private readonly signals: Signals,
    private readonly jobs: CrewJobs,
  ) {
    for (let thread = 1; thread < threads; thread++) void this.employ(thread)
  }

  invite(invitation: Invitation): void {
    this.signals.callHelpers()
    for (let thread = 1; thread <= helpersAmong(this.threads); thread++) {
      this.invitations.set(thread, invitation)
      if (!this.busy.has(thread)) void this.employ(thread)
    }
  }

  private async employ(thread: number): Promise<void> {
    this.busy.add(thread)
    try {
      while (!this.signals.halted) {
        const invitation = this.invitations.get(thread)
        this.invitations.delete(thread)
        if (invitation) await this.jobs.assist(thread, invitation)
        else if (this.doneSearching.has(thread)) break
        else if (await this.jobs.search(thread, ++this.streams)) this.doneSearching.add(thread)
      }
    } catch (error) {
      this.jobs.failed(error)
    } finally {
      this.busy.delete(thread)
    }
  }
}
