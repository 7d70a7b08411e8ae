// How the machine's cores and memory are shared among solves.
import { availableParallelism, totalmem } from 'node:os'
import type { Graph } from '../graph/graph'
import { InputError } from '../graph/input-error'
import { affordableOrder, memoryNeeds } from '../solver/memory'
import type { SolveSettings } from '../solver/settings'

export const CORES = availableParallelism()
export const MOST_SOLVES = Math.max(8, CORES)
/** A search thread costs a start-up, which a graph needs this many vertices to repay. */
const VERTICES_PER_THREAD = 16
/** Solves may plan on this share of the machine's memory. */
const MEMORY_BUDGET = 0.6 * Math.min(totalmem(), process.constrainedMemory() || Infinity)

/** One solve's matrices may take half of that. */
export const LARGEST_ORDER = affordableOrder(MEMORY_BUDGET / 2)

/** A solve's threads, and the memory that it may come to use. */
export interface Share {
  threads: number
  bytes: number
}

/** How many solves of one job run side by side. */
export function lanesFor(graph: Graph, { k, threads = CORES }: SolveSettings): number {
  const room = Math.floor(MEMORY_BUDGET / memoryNeeds(graph, k, LARGEST_ORDER).leader)
  return Math.max(1, Math.min(threads, CORES, room))
}

/** For a new solve: the cores that those `running` leave, as far as memory allows. */
export function shareFor(graph: Graph, settings: SolveSettings, running: Share[]): Share {
  let freeCores = CORES
  let freeBytes = MEMORY_BUDGET
  for (const { threads, bytes } of running) {
    freeCores -= threads
    freeBytes -= bytes
  }
  const { leader, searcher } = memoryNeeds(graph, settings.k, LARGEST_ORDER)
  if (running.length >= MOST_SOLVES || (running.length > 0 && leader > freeBytes)) {
    throw new InputError('There is no room for another solve. Stop one, or wait for it to end.')
  }
  const most = Math.min(
    settings.threads === undefined ? freeCores : Math.min(settings.threads, CORES),
    Math.ceil(graph.vertexCount / VERTICES_PER_THREAD),
    1 + Math.floor((freeBytes - leader) / searcher),
  )
  const threads = Math.max(1, most)
  return { threads, bytes: leader + (threads - 1) * searcher }
}
