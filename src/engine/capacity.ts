// How the machine's cores and memory are shared among solves.
import { availableParallelism } from 'node:os'
import type { ResourceLimits } from 'node:worker_threads'
import type { Graph } from '../graph/graph'
import { InputError } from '../graph/input-error'
import {
  ADDRESS_LIMIT,
  demandMemory,
  freeAddressSpace,
  freeMemory,
  TOTAL_MEMORY,
} from '../system/memory-limits'
import {
  affordableOrder,
  LARGEST_ORDER,
  memoryNeeds,
  THREAD_BYTES,
} from '../solver/strategy/memory'
import type { SolveSettings } from '../solver/settings'
import { GUARD_BYTES, HAS_TRAP_HANDLER, NO_TRAP_HANDLER } from './trap-handler'

/** Each thread keeps a WebAssembly memory, as does each solve, and Electron has room for about 125. */
const MOST = process.versions.electron
  ? { cores: 64, solves: 28, threads: 96 }
  : { cores: Infinity, solves: Infinity, threads: Infinity }

/** What the limits left at the start. Infinity where there is none. */
const [SPACE, ROOM] = [freeAddressSpace(), freeMemory()]
const IS_CRAMPED = ADDRESS_LIMIT < Infinity
/** glibc reserves this for each thread that allocates, Node's own included. */
const ARENA_BYTES = IS_CRAMPED && process.env.MALLOC_ARENA_MAX !== '1' ? 2 ** 26 : 0
const NODE_ARENAS = 4 * ARENA_BYTES
const CODE_RANGE_MB = 32
const OWN_SPACE = THREAD_BYTES + (IS_CRAMPED ? CODE_RANGE_MB * 2 ** 20 + 20e6 : 0) + ARENA_BYTES
/** What the first thread needs to start. */
export const THREAD_SPACE = OWN_SPACE + NODE_ARENAS
const GUARD = IS_CRAMPED && HAS_TRAP_HANDLER ? GUARD_BYTES : 0
/** A guarded memory that only just fits would leave V8 to abort. */
const HAS_ROOM_FOR_GUARD = GUARD === 0 || SPACE > GUARD + 4 * THREAD_SPACE

/** Under a limit, the threads themselves may take a third of it. Their guards take what is left. */
const AFFORDABLE_THREADS = Math.max(
  1,
  Math.floor(
    Math.min(
      (ROOM - NODE_ARENAS) / 3 / OWN_SPACE,
      GUARD > 0 && HAS_ROOM_FOR_GUARD ? SPACE / (2 * GUARD) : Infinity,
    ),
  ),
)

const ALL_CORES = Math.min(availableParallelism(), MOST.cores)
export const CORES = Math.min(ALL_CORES, AFFORDABLE_THREADS)
const MOST_SOLVES = Math.min(Math.max(8, CORES), MOST.solves)
/** More than solves can fill, so that no job waits behind a long one, as far as memory allows. */
export const MOST_THREADS = Math.min(2 * (CORES + MOST_SOLVES), MOST.threads, AFFORDABLE_THREADS)

/** By default a thread reserves 512 MB for code, and its heap may outgrow the process's limit. */
export const RESOURCE_LIMITS: ResourceLimits = {
  ...(IS_CRAMPED && { codeRangeSizeMb: CODE_RANGE_MB }),
  ...(ROOM < 4e9 && {
    maxOldGenerationSizeMb: Math.max(32, Math.floor((ROOM - THREAD_SPACE) / 2e6)),
    maxYoungGenerationSizeMb: 12,
  }),
}

/** A search thread costs a start-up, which a graph needs this many vertices to repay. */
const VERTICES_PER_THREAD = 16
/** Solves may plan on this share of the memory. */
const MEMORY_BUDGET = Math.min(0.6 * TOTAL_MEMORY, 0.8 * ROOM)
/** The address space beside the threads. */
const SPACE_BUDGET = SPACE - NODE_ARENAS - Math.min(MOST_THREADS, 2 * CORES) * OWN_SPACE

/** A solve's threads and matrices, and the memory that it may come to use. */
export interface Share {
  threads: number
  largestOrder: number
  bytes: number
  /** Notes on what a lack of memory denies it. */
  shortages: string[]
}

/** One solve's matrices may take half of the budget, and no more than the rest of the solve leaves. */
function largestOrderFor(graph: Graph, k: number): number {
  if (!HAS_ROOM_FOR_GUARD) return 0
  const rest = footprintOf(graph) + memoryNeeds(graph, k, 0).leader - THREAD_BYTES
  return affordableOrder(
    Math.min(MEMORY_BUDGET / 2, ROOM - rest - THREAD_BYTES),
    SPACE_BUDGET - rest,
  )
}

/** Its arrays, and as much again that reading them may have left uncollected. */
function footprintOf({ offsets, neighbours, weights, loops }: Graph): number {
  return 2 * (offsets.byteLength + neighbours.byteLength + weights.byteLength + loops.byteLength)
}

/** How many solves of one job run side by side. */
export function lanesFor(graph: Graph, { k, threads = CORES }: SolveSettings): number {
  const { leader, reserved } = memoryNeeds(graph, k, largestOrderFor(graph, k))
  const room = Math.floor(Math.min(MEMORY_BUDGET / leader, SPACE_BUDGET / reserved))
  return Math.max(1, Math.min(threads, CORES, MOST_SOLVES, room))
}

/** For a new solve: the cores that those `running` leave, as far as memory allows. */
export function shareFor(graph: Graph, settings: SolveSettings, running: Share[]): Share {
  let freeCores = CORES
  let freeBytes = MEMORY_BUDGET
  for (const { threads, bytes } of running) {
    freeCores -= threads
    freeBytes -= bytes
  }
  const largestOrder = largestOrderFor(graph, settings.k)
  const { leader, searcher } = memoryNeeds(graph, settings.k, largestOrder)
  if (running.length >= MOST_SOLVES || (running.length > 0 && leader > freeBytes)) {
    throw new InputError('There is no room for another solve. Stop one, or wait for it to end.')
  }
  const least = memoryNeeds(graph, settings.k, 0).leader - THREAD_BYTES
  // What is free now may be low only because of garbage, so it decides only a doubtful case.
  if (least + footprintOf(graph) + THREAD_SPACE > ROOM) demandMemory(least, 'solve this graph')

  const useful = Math.ceil(graph.vertexCount / VERTICES_PER_THREAD)
  const wanted = Math.min(settings.threads ?? freeCores + ALL_CORES - CORES, ALL_CORES, useful)
  const spare = Math.min(freeBytes, ROOM - footprintOf(graph) - MOST_THREADS * OWN_SPACE) - leader
  const affordable = Math.min(CORES, 1 + Math.floor(spare / searcher))
  const threads = Math.max(1, Math.min(wanted, settings.threads ?? freeCores, affordable))
  const shortages = [
    ...(threads < wanted ? [`Memory allowed only ${threads} of ${wanted} threads.`] : []),
    ...(largestOrder < Math.min(graph.vertexCount, LARGEST_ORDER) ? [orderNote(largestOrder)] : []),
  ]
  return { threads, largestOrder, bytes: leader + (threads - 1) * searcher, shortages }
}

function orderNote(order: number): string {
  if (order > 0) {
    return `Memory allowed a relaxation on at most ${order.toLocaleString('en-US')} vertices.`
  }
  const note = 'There was not enough memory for a relaxation, so the run went on without it.'
  return HAS_ROOM_FOR_GUARD ? note : `${note} Node needs far less with ${NO_TRAP_HANDLER}.`
}
