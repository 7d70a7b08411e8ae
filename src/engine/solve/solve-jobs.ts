import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads'
import type { LoadedGraph } from '../../graph/graph'
import type { OpenNode, TreeEnd } from '../../solver/exact/nodes'
import type { Heap } from '../../solver/kernels/heap'
import { TaskGroup, type GroupHandle, type Helpers } from '../../solver/kernels/task-group'
import { restrictionOf } from '../../solver/problem/pins'
import type { SolveSettings } from '../../solver/settings'
import { branchAlongside, type TreeOrder } from '../../solver/strategy/branch'
import { searchAlongside, solve } from '../../solver/strategy/solve'
import type { Request } from '../../solver/strategy/solve-context'
import type { Monitor, SolveEvent } from '../../solver/strategy/solve-state'
import type { SweepCache } from '../../solver/strategy/sweep-cache'
import { unwrap, wrap, type Parcel } from './parcel'
import { Signals } from './signals'

/** The leader says when it starts, so that waiting for a worker is not counted as solving. */
export type SolveMessage =
  | SolveEvent
  | { kind: 'started' }
  | { kind: 'handle'; board: SharedArrayBuffer; parcels: Parcel<GroupHandle>[] }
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
  cache?: SweepCache,
  lastHeap?: Parcel<Heap>,
): boolean {
  const signals = new Signals(order.buffer)
  const deadline = performance.now() + 1000 * order.settings.timeLimit
  send({ kind: 'started' })
  const monitor = monitorOf(send, signals, () => performance.now() >= deadline)
  const group: Helpers = (monitor.helpers = {
    count: helpers,
    invite: (handle) => {
      const parcels = Array.from({ length: helpers }, () => wrap(handle))
      send({ kind: 'handle', board: handle.board, parcels }, parcels)
    },
    abandoned: () => signals.halted,
    lastHeap: lastHeap && unwrap(lastHeap),
  })
  solve({ ...requestOf(order), cache }, monitor, largestOrder)
  if (group.lastHeap) {
    const parcel = wrap(group.lastHeap)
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

/** Examines nodes of the exact search, until that is over. */
export function branch(send: Send, order: Order, tree: TreeOrder, stream: number): void {
  const monitor = monitorOf(send, new Signals(order.buffer), () => false)
  branchAlongside(requestOf(order), monitor, tree, stream)
}

/** Takes a share of one relaxation's work. */
export function assist(
  handle: Parcel<GroupHandle>,
  member: number,
  buffer: SharedArrayBuffer,
): void {
  const signals = new Signals(buffer)
  new TaskGroup(unwrap(handle), member, () => signals.halted).serve()
}

function requestOf({ loaded, settings }: Order): Request {
  return { graph: loaded.graph, settings, pinned: restrictionOf(loaded, settings) }
}

/** The slack P is as large as the relaxation, and only the solve's owner needs it: it moves there. */
function largeBuffers(event: SolveEvent): ArrayBuffer[] {
  const argument =
    event.kind === 'relaxation' || event.kind === 'node' ? event.proved?.argument : undefined
  const dual = argument && 'dual' in argument ? argument.dual : undefined
  return dual?.form === 'rows' && dual.slack ? [dual.slack.buffer as ArrayBuffer] : []
}

/** Asks the owner's `NodeQueue`. The thread has no event loop meanwhile, so it waits for the bell. */
function nodeSource(send: Send, signals: Signals): () => OpenNode | TreeEnd {
  let channel: MessageChannel | undefined
  return () => {
    const isFirst = channel === undefined
    const { port1: inbox, port2: port } = (channel ??= new MessageChannel())
    if (isFirst) send({ kind: 'idle', port }, [port])
    else send({ kind: 'idle' })
    return signals.await(() => receiveMessageOnPort(inbox))?.message ?? {}
  }
}

function monitorOf(
  send: Send,
  signals: Signals,
  isOver: () => boolean,
): Monitor & { wasInterrupted: boolean } {
  const monitor = {
    wasInterrupted: false,
    report: (event: SolveEvent) => send(event, largeBuffers(event)),
    interrupted: (): boolean => (monitor.wasInterrupted ||= signals.halted || isOver()),
    sharedWeight: () => signals.incumbentWeight,
    sharedBound: () => signals.upperBound,
    nextNode: nodeSource(send, signals),
  }
  return monitor
}
