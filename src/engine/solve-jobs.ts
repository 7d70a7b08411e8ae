import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads'
import type { LoadedGraph } from '../graph/graph'
import { branchAlongside, type TreeOrder } from '../solver/exact/branch'
import type { OpenCase } from '../solver/exact/cases'
import type { HeadStart } from '../solver/head-start'
import type { Heap } from '../solver/kernels/heap'
import { Team, type Helpers, type Invitation } from '../solver/kernels/team'
import { pinnedCase } from '../solver/pins'
import type { SolveSettings } from '../solver/settings'
import { searchAlongside, solve } from '../solver/solve'
import type { Request } from '../solver/solve-context'
import type { Finding, Monitor } from '../solver/standing'
import { unwrap, wrap, type Parcel } from './parcel'
import { Signals } from './signals'

/** The leader says when it starts, so that waiting for a worker is not counted as solving. */
export type SolveMessage =
  | Finding
  | { kind: 'started' }
  | { kind: 'invitation'; board: SharedArrayBuffer; parcels: Parcel<Invitation>[] }
  | { kind: 'heap'; parcel: Parcel<Heap> }
  | { kind: 'idle'; port?: MessagePort }

type Send = (message: SolveMessage, transfer?: (ArrayBuffer | MessagePort)[]) => void

export interface Order {
  loaded: LoadedGraph
  settings: SolveSettings
  /** Of the solve's `Signals`. */
  buffer: SharedArrayBuffer
}

/** The leading thread of a solve. The result says whether it ran to its own end. */
export function lead(
  send: Send,
  order: Order,
  helpers: number,
  largestOrder: number,
  headStart?: HeadStart,
  lastHeap?: Parcel<Heap>,
): boolean {
  const signals = new Signals(order.buffer)
  const deadline = performance.now() + 1000 * order.settings.timeLimit
  send({ kind: 'started' })
  const monitor = monitorOf(send, signals, () => performance.now() >= deadline)
  const team: Helpers = (monitor.helpers = {
    count: helpers,
    invite: (invitation) => {
      const parcels = Array.from({ length: helpers }, () => wrap(invitation))
      send({ kind: 'invitation', board: invitation.board, parcels }, parcels)
    },
    abandoned: () => signals.halted,
    lastHeap: lastHeap && unwrap(lastHeap),
  })
  solve({ ...requestOf(order), headStart }, monitor, largestOrder)
  if (team.lastHeap) {
    const parcel = wrap(team.lastHeap)
    send({ kind: 'heap', parcel }, [parcel])
  }
  return !monitor.wasInterrupted
}

/** Searches beside the leader. It gives up, with false, at a call for help after `lastCall`. */
export function search(send: Send, order: Order, stream: number, lastCall: number): boolean {
  const signals = new Signals(order.buffer)
  const monitor = monitorOf(send, signals, () => signals.callsForHelp > lastCall)
  searchAlongside(requestOf(order), monitor, stream)
  return !monitor.wasInterrupted
}

/** Examines cases of the exact search, until that is over. */
export function branch(send: Send, order: Order, tree: TreeOrder, stream: number): void {
  const monitor = monitorOf(send, new Signals(order.buffer), () => false)
  branchAlongside(requestOf(order), monitor, tree, stream)
}

/** Takes a share of one relaxation's work. */
export function assist(
  invitation: Parcel<Invitation>,
  member: number,
  buffer: SharedArrayBuffer,
): void {
  const signals = new Signals(buffer)
  new Team(unwrap(invitation), member, () => signals.halted).serve()
}

function requestOf({ loaded, settings }: Order): Request {
  return { graph: loaded.graph, settings, pinned: pinnedCase(loaded, settings) }
}

/** The slack P is as large as the relaxation, and only the solve's owner needs it: it moves there. */
function largeBuffers(finding: Finding): ArrayBuffer[] {
  const argument =
    finding.kind === 'relaxation' || finding.kind === 'case' ? finding.proved?.argument : undefined
  const dual = argument && 'dual' in argument ? argument.dual : undefined
  return dual?.form === 'rows' && dual.slack ? [dual.slack.buffer as ArrayBuffer] : []
}

/** Asks the owner's `CaseDesk`. The thread has no event loop meanwhile, so it waits for the bell. */
function caseSource(send: Send, signals: Signals): () => OpenCase | null {
  let channel: MessageChannel | undefined
  return () => {
    const isFirst = channel === undefined
    const { port1: inbox, port2: port } = (channel ??= new MessageChannel())
    if (isFirst) send({ kind: 'idle', port }, [port])
    else send({ kind: 'idle' })
    return signals.await(() => receiveMessageOnPort(inbox))?.message ?? null
  }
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
    sharedBound: () => signals.upperBound,
    nextCase: caseSource(send, signals),
  }
  return monitor
}
