import type { LoadedGraph } from '../graph/graph'
import { Team, type Invitation } from '../solver/kernels/team'
import { pinnedCase } from '../solver/pins'
import type { SolveSettings } from '../solver/settings'
import { searchAlongside, solve } from '../solver/solve'
import type { Request } from '../solver/solve-context'
import type { Finding, Monitor } from '../solver/standing'
import { Signals } from './signals'

/** The leader says when it starts, so that waiting for a worker is not counted as solving. */
export type SolveMessage =
  Finding | { kind: 'started' } | { kind: 'invitation'; invitation: Invitation }

type Send = (message: SolveMessage, transfer?: ArrayBuffer[]) => void

export interface Order {
  loaded: LoadedGraph
  settings: SolveSettings
  /** Of the solve's `Signals`. */
  buffer: SharedArrayBuffer
}

/** The leading thread of a solve. The result says whether it ran to its own end. */
export function lead(send: Send, order: Order, helpers: number, largestOrder: number): boolean {
  const signals = new Signals(order.buffer)
  const deadline = performance.now() + 1000 * order.settings.timeLimit
  send({ kind: 'started' })
  const monitor = monitorOf(send, signals, () => performance.now() >= deadline)
  monitor.helpers = {
    count: helpers,
    invite: (invitation) => send({ kind: 'invitation', invitation }),
    abandoned: () => signals.halted,
  }
  solve(requestOf(order), monitor, largestOrder)
  return !monitor.wasInterrupted
}

/** Searches beside the leader. It gives up, with false, at a call for help after `lastCall`. */
export function search(send: Send, order: Order, stream: number, lastCall: number): boolean {
  const signals = new Signals(order.buffer)
  const monitor = monitorOf(send, signals, () => signals.callsForHelp > lastCall)
  searchAlongside(requestOf(order), monitor, stream)
  return !monitor.wasInterrupted
}

/** Takes a share of one relaxation's work. */
export function assist(invitation: Invitation, member: number, buffer: SharedArrayBuffer): void {
  const signals = new Signals(buffer)
  new Team(invitation, member, () => signals.halted).serve()
}

function requestOf({ loaded, settings }: Order): Request {
  return { graph: loaded.graph, settings, pinned: pinnedCase(loaded, settings) }
}

/** The slack P is as large as the relaxation, and only the solve's owner needs it: it moves there. */
function largeBuffers(finding: Finding): ArrayBuffer[] {
  const argument = finding.kind === 'relaxation' ? finding.proved?.argument : undefined
  const dual = argument?.kind === 'relaxation' ? argument.dual : undefined
  return dual?.form === 'rows' && dual.slack ? [dual.slack.buffer as ArrayBuffer] : []
}

function monitorOf(
  send: Send,
  signals: Signals,
  isOver: () => boolean,
): Monitor & { wasInterrupted: boolean } {
  const monitor = {
    wasInterrupted: false,
    report: (finding: Finding) => send(finding, largeBuffers(finding)),
    interrupted: (): boolean => (monitor.wasInterrupted ||= signals.halted || isOver()),
    sharedWeight: () => signals.bestWeight,
  }
  return monitor
}
