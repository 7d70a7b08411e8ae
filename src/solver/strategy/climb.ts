import type { Instance } from '../bounds/core'
import { heaviestEdgesBounds, isNearlyFull } from '../bounds/counting'
import { instancesOf, ladderMargin } from '../ladder/flight'
import { Planner, type Plan, type Preferences, type Terrain } from '../ladder/plan'
import { Profile } from '../ladder/profile'
import { Reducer } from '../ladder/reducer'
import { withConstant } from '../problem/problem'
import { Searcher } from '../search/searcher'
import { branch } from './branch'
import { hidesGains } from './search-downwards'
import { SEARCH } from './search-effort'
import type { SolveContext } from './solve-context'

/** Plans are tried with pieces of this order, and then of ever larger ones. */
const ORDER = { first: 100, growth: 1.4 }
/** First with only as much slack as lets a flight close quickly, then with all that the order allows. */
const COMFORTS = [0.02, Infinity]
const MOST_PLANS = 8
/** A crowded core comes about this near to the incumbent, relatively, so a ladder must promise as much. */
const MOST_LEEWAY = 0.03

/**
 * The most that a ladder may take: the `order` of a piece, its `limit` with stand-ins, the `cost` of a plan, and the `work` of planning.
 * Only where it may cost anything is a bound above the incumbent worth having.
 */
export interface Budget {
  order: number
  limit: number
  cost: number
  work: number
}

/** Proves a bound by climbing through the sizes up to k. */
export class Ladder {
  private readonly profile: Profile
  private readonly terrain: Terrain
  private order = ORDER.first
  private hasClimbed = false

  constructor(
    private readonly context: SolveContext,
    /** Is called with a plan's cost before that is settled on. */
    private readonly prepare: (cost: number) => void,
  ) {
    const { problem, searcher, state, peeledLoads } = context
    const { graph, k } = problem
    const { unit, drift } = state.grid
    this.profile = new Profile(graph, k)
    const reducer = new Reducer(graph, searcher.peeling, peeledLoads, unit > 0 && drift === 0)
    const counted = heaviestEdgesBounds(graph, k)
    const isNearClique = isNearlyFull(graph, k, k * context.bestShare)
    this.terrain = { known: this.profile.weights, counted, unit, reducer, isNearClique }
  }

  /** Plans and solves, and plans again whenever a flight turns out to hold a subgraph above its ceiling. */
  climb(budget: Budget): void {
    const { context, terrain } = this
    const { problem } = context
    if (this.hasClimbed || context.isSettled() || hidesGains(context, ladderMargin(problem))) return
    for (let plans = 1, isPrepared = false; plans <= MOST_PLANS; plans++) {
      this.learn(context.placesOf(context.state.members))
      // Another thread may have found a heavier one.
      terrain.known[problem.k] = context.incumbentWeight - problem.constant
      const plan =
        this.tightPlan(budget) ?? (budget.cost === Infinity ? this.loosePlan(budget) : null)
      if (plan === null || context.isSettled()) return
      const weight = context.incumbentWeight
      if (!isPrepared) this.prepare(plan.cost)
      isPrepared = true
      const { flights, top } = plan
      const { instances, below } = instancesOf(problem, flights)
      const aim = top + problem.constant + 2 * ladderMargin(problem)
      const ceiling = aim + context.ceiling - context.incumbentWeight
      const beaten = instances.filter((instance) => this.search(instance) > ceiling)
      if (context.isSettled()) return
      const isOutdated = beaten.length > 0 || context.incumbentWeight > weight
      if (isOutdated && plans < MOST_PLANS) continue
      this.hasClimbed = true
      const foot = terrain.counted[flights.at(-1)?.from ?? problem.k]
      const base = withConstant({ ...problem, constant: below }, foot)
      const witness = branch(context, { instances, ladder: { flights, base, aim }, mayGrow: true })
      if (witness === undefined) return
      this.learn(witness)
    }
  }

  /** A plan that would prove the incumbent optimal, with pieces as small as may be. */
  private tightPlan(budget: Budget): Plan | null {
    for (; ; this.order *= ORDER.growth) {
      const order = Math.min(this.order, budget.order)
      for (const comfort of COMFORTS) {
        const plan = this.plan(budget, { order, comfort, leeway: 0 })
        if (plan) return plan.cost <= budget.cost ? plan : null
      }
      if (order >= budget.order) return null
    }
  }

  /** The plan with the lowest top that the budget's order allows, if that is low enough. */
  private loosePlan(budget: Budget): Plan | null {
    const { upperBound, incumbentWeight, bestShare, problem } = this.context
    const leeway = Math.min(
      MOST_LEEWAY * Math.abs(problem.k * bestShare),
      (upperBound - incumbentWeight) / 2,
    )
    return this.plan(budget, { order: budget.order, comfort: Infinity, leeway })
  }

  private plan(
    { work, limit }: Budget,
    preferences: Omit<Preferences, 'isSpent' | 'limit'>,
  ): Plan | null {
    const { context, terrain } = this
    const isSpent = (): boolean => terrain.reducer.work > work || context.isSettled()
    return new Planner(terrain, { ...preferences, limit, isSpent }).plan()
  }

  /** The weight of the heaviest choice that a short search finds. */
  private search({ graph, k, constant, piece = new Int32Array() }: Instance): number {
    const { context } = this
    let [best, heaviest]: [Int32Array, number] = [new Int32Array(), -Infinity]
    new Searcher(graph, k, context.random, {
      found: (rows, weight) => ([best, heaviest] = [rows, weight]),
      done: () => context.isSettled(),
    }).explore(SEARCH.flight)
    this.learn(best.filter((row) => row < piece.length).map((row) => piece[row]))
    return constant + heaviest
  }

  private learn(members: Int32Array): void {
    const { context, profile } = this
    const { k, constant } = context.problem
    if (members.length === 0) return
    profile.absorb(members)
    if (profile.weights[k] + constant > context.ceiling)
      context.searcher.improve(profile.membersOf(k))
  }
}
