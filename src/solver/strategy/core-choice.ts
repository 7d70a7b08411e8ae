// Which vertices of a large graph a relaxation runs on.
import { largestIndices } from '../../graph/selection'
import { CoreCut, type Instance } from '../bounds/core'
import type { LoadBalancer } from '../bounds/loads'
import { Searcher } from '../search/searcher'
import type { SolveContext } from './solve-context'
import { realVertices } from './sweep-cache'

/** Below this order, cutting a core saves too little to be worth a weaker bound. */
export const SMALLEST_CORE = 150
/** Up to this order, a relaxation's first rounding comes as soon as a search would end. */
export const LARGEST_QUICK_ORDER = 500
/** The time of a solve grows about as the square of its order. */
const ORDER_IN_A_SECOND = 650
/** The sizes that are compared grow by `step`, up to `factor` times the first or to `least`. */
const WINDOW = { step: 1.2, factor: 2.5, least: 1000 }
const FLOOR_SEARCH = { starts: 10, work: 1e7 }

/**
 * The largest order whose DNN comes near its value within the time limit. It goes by the settings and
 * not by the clock, so that a run is repeatable.
 */
export function coreLimit({ problem, settings }: SolveContext, largestOrder: number): number {
  const timely = Math.round(ORDER_IN_A_SECOND * Math.sqrt(settings.timeLimit))
  return Math.min(Math.max(timely, LARGEST_QUICK_ORDER, 4 * problem.k), largestOrder)
}

/**
 * The heavy vertices, and at least 2k, as far as
 * they fit beside k stand-ins. Null, with a note, if not even k fit.
 */
export function firstCoreSize(
  context: SolveContext,
  balancer: LoadBalancer,
  largestOrder: number,
): number | null {
  const { k } = context.problem
  // The engine has a note for a machine that affords no matrix.
  if (largestOrder === 0) return null
  if (2 * k > largestOrder) {
    const limit = largestOrder.toLocaleString('en-US')
    const most = Math.floor(largestOrder / 2).toLocaleString('en-US')
    const text = `No relaxation was run: on more than ${limit} vertices it needs k of at most ${most}.`
    context.report({ kind: 'note', text })
    return null
  }
  return Math.min(Math.max(countHeavy(context, balancer), 2 * k, SMALLEST_CORE), largestOrder - k)
}

/** The vertices whose load exceeds the best weight's share for each member. */
export function countHeavy(context: SolveContext, balancer: LoadBalancer): number {
  const share = context.bestShare
  return balancer.loads().reduce((count, load) => count + +(load > share), 0)
}

export function heaviestCore(context: SolveContext, balancer: LoadBalancer, size: number): CoreCut {
  return new CoreCut(context.problem, balancer, largestIndices(balancer.loads(), size))
}

/** The best subgraph, and the vertices that outlast the peeling. Among heavy vertices, loads tie too often to choose by. */
export function densestCore(context: SolveContext, balancer: LoadBalancer, size: number): CoreCut {
  const { peeling } = context.searcher
  const ranks = new Float64Array(peeling.length)
  peeling.forEach((vertex, rank) => (ranks[vertex] = rank))
  for (const vertex of context.placesOf(context.state.members)) ranks[vertex] += ranks.length
  return new CoreCut(context.problem, balancer, largestIndices(ranks, size))
}

export interface Candidate {
  instance: Instance
  size: number
  /** The heaviest choice that a short search finds in the instance. No bound from it can be lower. */
  floor: number
}

/**
 * Of the cores from `size` to a few times that, the smallest in which stand-ins do not outweigh the best
 * subgraph; failing that, the one in which they do so least. The whole graph replaces a core that is no smaller.
 */
export function fittingCore(
  context: SolveContext,
  balancer: LoadBalancer,
  size: number,
  most: number,
): Candidate {
  const { problem } = context
  const descending = balancer.loads().sort().reverse()
  const last = Math.min(Math.max(WINDOW.factor * size, WINDOW.least), most)
  let best: Candidate | undefined
  for (let from = size; ;) {
    const end = Math.min(Math.ceil(WINDOW.step * from), most)
    // Balanced loads come in plateaus. A cut through one gives its outer part heavy edges.
    const drop = (at: number): number => descending[at - 1] - descending[at]
    let chosen = from
    for (let at = from; at <= end; at++) if (drop(at) > drop(chosen)) chosen = at
    if (chosen + problem.k >= descending.length) {
      return { instance: { ...problem, core: null }, size: descending.length, floor: -Infinity }
    }
    const instance = heaviestCore(context, balancer, chosen).instance()
    const floor = floorOf(context, instance)
    if (best === undefined || floor < best.floor) best = { instance, size: chosen, floor }
    if (floor <= context.ceiling || end >= last || context.isSettled()) return best
    from = end + 1
  }
}

function floorOf(context: SolveContext, instance: Instance): number {
  const vertices = realVertices(instance)
  let floor = -Infinity
  const searcher = new Searcher(instance.graph, instance.k, context.random, {
    found: (rows, weight) => {
      floor = instance.constant + weight
      if (floor <= context.ceiling) return
      context.searcher.improve(
        rows.filter((row) => row < vertices.length).map((row) => vertices[row]),
      )
    },
    done: () => context.isSettled(),
  })
  const best = new Set(context.placesOf(context.state.members))
  searcher.improve(vertices.map((_, row) => row).filter((row) => best.has(vertices[row])))
  searcher.explore(FLOOR_SEARCH)
  return floor
}
