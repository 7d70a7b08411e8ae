import type { MessagePort } from 'node:worker_threads'
import type { OpenNode, TreeEnd } from '../../solver/exact/nodes'
import type { SearchTree } from '../../solver/exact/search-tree'
import type { SolveState } from '../../solver/strategy/solve-state'
import type { Signals } from './signals'

/** One job's place at the queue. */
export interface NodeWorker {
  /** The only tree that it works on. The leader's is always the newest. */
  tree?: SearchTree
  port?: MessagePort
  nodeId?: number
}

/** Hands the nodes of the exact search to the threads that wait for one. */
export class NodeQueue {
  private readonly idle = new Set<NodeWorker>()

  constructor(
    private readonly state: SolveState,
    private readonly signals: Signals,
  ) {}

  /** A thread brings its `port` the first time. */
  request(worker: NodeWorker, port?: MessagePort): void {
    worker.port ??= port
    this.idle.add(worker)
    this.serve()
  }

  /** The worker's job has ended. A node that it did not finish waits again. */
  leave(worker: NodeWorker): void {
    this.idle.delete(worker)
    worker.port?.close()
    if (worker.nodeId !== undefined) this.state.searchTree?.putBack(worker.nodeId)
    this.serve()
  }

  serve(): void {
    const { searchTree: tree, ceiling, isOptimal } = this.state
    for (const worker of this.idle) {
      const isCurrent = tree !== null && (worker.tree ?? tree) === tree && !isOptimal
      const next = isCurrent ? (tree.take(ceiling, !!worker.tree) ?? tree.end(ceiling)) : {}
      if (next) this.answer(worker, next)
    }
  }

  private answer(worker: NodeWorker, next: OpenNode | TreeEnd): void {
    this.idle.delete(worker)
    worker.nodeId = 'id' in next ? next.id : undefined
    worker.port?.postMessage(next)
    this.signals.ring()
  }
}
