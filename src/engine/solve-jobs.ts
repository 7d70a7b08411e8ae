import type { Graph } from '../graph/graph'
import { Team, type Invitation } from '../solver/kernels/team'
import type { SolveSettings } from '../solver/settings'
import { searchAlongside, solve } from '../solver/solve'
import type { Finding, Monitor } from '../solver/standing'
import { Signals } from './signals'

/** The leader says when it starts, so that waiting for a worker is not counted as solving. */
export type SolveMessage =
  Finding | { kind: 'started' } | { kind: 'invitation'; invitation: Invitation }

type Send = (message: SolveMessage) => void

export interface Problem {
  graph: Graph
  settings: SolveSettings
  /** Of the solve's `Signals`. */
  buffer: SharedArrayBuffer
}

/** The leading thread of a solve. The result says whether it ran to its own end. */
export function lead(
  send: Send,
  { graph, settings, buffer }: Problem,
  helpers: number,
  largestOrder: number,
): boolean {
  const signals = new Signals(buffer)
  const deadline = performance.now() + 1000 * settings.timeLimit
  send({ kind: 'started' })
  const monitor = monitorOf(send, signals, () => performance.now() >= deadline)
  monitor.helpers = {
    count: helpers,
    invite: (invitation) => send({ kind: 'invitation', invitation }),
    abandoned: () => signals.halted,
  }
  solve(graph, settings, monitor, largestOrder)
  return !monitor.wasInterrupted
}

/** Searches beside the leader. It gives up, with false, at a call for help after `lastCall`. */
export function search(send: Send, problem: Problem, stream: number, lastCall: number): boolean {
  const signals = new Signals(problem.buffer)
  const monitor = monitorOf(send, signals, () => signals.callsForHelp > lastCall)
  searchAlongside(problem.graph, problem.settings, monitor, stream)
  return !monitor.wasInterrupted
}

/** Takes a share of one relaxation's work. */
export function assist(invitation: Invitation, member: number, buffer: SharedArrayBuffer): void {
  const signals = new Signals(buffer)
  new Team(invitation, member, () => signals.halted).serve()
}

function monitorOf(
  send: Send,
  signals: Signals,
  isOver: () => boolean,
): Monitor & { wasInterrupted: boolean } {
  const monitor = {
    wasInterrupted: false,
    report: send,
    interrupted: (): boolean => (monitor.wasInterrupted ||= signals.halted || isOver()),
    sharedWeight: () => signals.bestWeight,
  }
  return monitor
}
