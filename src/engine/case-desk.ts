import type { MessagePort } from 'node:worker_threads'
import type { OpenCase } from '../solver/exact/cases'
import type { SearchTree } from '../solver/exact/search-tree'
import type { Standing } from '../solver/standing'
import type { Signals } from './signals'

/** One job's place at the desk. */
export interface Seat {
  /** The only tree that it works on. The leader's is always the newest. */
  tree?: SearchTree
  port?: MessagePort
  caseId?: number
}

/** Hands the cases of the exact search to the threads that wait for one. */
export class CaseDesk {
  private readonly idle = new Set<Seat>()

  constructor(
    private readonly standing: Standing,
    private readonly signals: Signals,
  ) {}

  /** A thread brings its `port` the first time. */
  request(seat: Seat, port?: MessagePort): void {
    seat.port ??= port
    this.idle.add(seat)
    this.serve()
  }

  /** The seat's job has ended. A case that it did not finish waits again. */
  vacate(seat: Seat): void {
    this.idle.delete(seat)
    seat.port?.close()
    if (seat.caseId !== undefined) this.standing.cases?.putBack(seat.caseId)
    this.serve()
  }

  serve(): void {
    const { cases, ceiling, isOptimal } = this.standing
    for (const seat of this.idle) {
      const isCurrent = cases !== null && (seat.tree ?? cases) === cases && !isOptimal
      const open = isCurrent ? cases.take(ceiling) : null
      if (open || !isCurrent || cases.isOver(ceiling)) this.answer(seat, open)
    }
  }

  private answer(seat: Seat, open: OpenCase | null): void {
    this.idle.delete(seat)
    seat.caseId = open?.id
    seat.port?.postMessage(open)
    this.signals.ring()
  }
}
