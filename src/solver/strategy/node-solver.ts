import { largestMagnitude } from '../../graph/graph'
import { largestIndices } from '../../graph/selection'
import { SubgraphCutter } from '../../graph/subgraph'
import type { Instance } from '../bounds/core'
import { isNearlyFull } from '../bounds/counting'
import { enumerate } from '../bounds/enumeration'
import { countFixed, divide, fixVertices } from '../exact/branching'
import type { Branching, NodeReport, OpenNode } from '../exact/nodes'
import { TailingOff } from '../exact/tailing-off'
import type { NodeArgument } from '../problem/evidence'
import { freeMagnitude } from '../problem/optimality'
import { allVertices, membersOf, restrict, withConstant, type Problem } from '../problem/problem'
import { ceilingAbove, roundDown } from '../problem/weight-grid'
import {
  hasConverged,
  type Checkpoint,
  type DualBound,
  type WarmStart,
} from '../relaxations/relaxation'
import { LARGEST_SMALL_ORDER, RowFormAdmm } from '../relaxations/row-form-admm'
import { weightScale } from '../relaxations/scaling'
import type { ModelResult } from '../run'
import { passOnPoint, ProofSchedule, reportSolution, resultsFor, roundingStarts } from './relax'
import { backtrack } from './search-downwards'
import type { SolveContext } from './solve-context'
import { inheritedPoint } from './sweep-cache'

const CLOSED: Branching = { fixing: null, split: null, parts: [] }
/** Above this many members still to choose, backtracking seldom closes a node. */
const LARGEST_TRIED_K = 20
/** For each entry of the matrix: about the cost of five iterations. */
const WORK_PER_ENTRY = 20
/** Colouring is at its best, and a relaxation at its weakest, on a piece whose best subgraph is almost a clique. */
const NEAR_CLIQUE_WORK = 600
/** A large node takes so long that it reports bounds and fixes vertices on the way. */
const FIXING_INTERVAL = 40
/** Fixing this share of the vertices is progress enough, without a split. */
const AMPLE_FIXING = 0.2
/** A core that would need a split is outgrown if its stand-ins hold this share of y. */
const LEANING = 0.003
/** A node that has lost weights this much larger than its own starts cold, or it would not see them. */
const MOST_SCALE_DROP = 1024
/** A node of this order yields once its gap is below this share of another's. */
const LEAST_YIELDING_ORDER = 700
const YIELDING_SHARE = 0.5

/** The work of one thread on one node: it closes the node, or divides it. */
export class NodeSolver {
  private readonly problem: Problem
  /** Whether it is the root of a tree on one instance, whose relaxation is then the run's. */
  private readonly isFirst: boolean
  private bound = Infinity
  private floor: number
  private witness?: Int32Array
  private resumeFrom?: WarmStart
  private models: ModelResult[] = []
  private readonly startedAt = performance.now()

  constructor(
    private readonly context: SolveContext,
    private readonly instance: Instance,
    private readonly open: OpenNode,
    private readonly mayGrow: boolean,
  ) {
    this.problem = restrict(instance, open)
    this.isFirst = !instance.piece && open.free.length === instance.graph.vertexCount
    this.floor = open.floor
  }

  run(): void {
    const branching = this.closeByCounting() ? CLOSED : this.relax()
    const { floor: weight, witness, resumeFrom } = this
    this.report({ floor: witness && { weight, witness }, resumeFrom, branching })
  }

  /** A node with no higher bound is closed. */
  private get ceiling(): number {
    const { context, floor } = this
    const { grid } = context.state
    if (floor <= context.ceiling) return context.ceiling
    return Math.max(
      ceilingAbove(roundDown(floor, grid), grid),
      floor + context.settings.tolerance * freeMagnitude(floor, grid.constant),
    )
  }

  private closeByCounting(): boolean {
    const { graph, k } = this.problem
    if (k < 0 || k > graph.vertexCount) return this.prove(-Infinity, { kind: 'enumeration' })
    const enumerated = enumerate(graph, k)
    if (enumerated !== null) {
      this.offer(enumerated.members)
      return this.prove(enumerated.bound, { kind: 'enumeration' })
    }
    // The whole graph has had its search.
    if (this.isFirst) return false
    const isPiece = this.instance.piece?.length === graph.vertexCount
    const isNearClique = isPiece && isNearlyFull(graph, k, this.ceiling - this.problem.constant)
    if (k > LARGEST_TRIED_K && !isNearClique) return false
    const searched = backtrack(this.context, this.problem, {
      bound: () => this.ceiling,
      offer: (places) => this.offer(places),
      allowance: (isNearClique ? NEAR_CLIQUE_WORK : WORK_PER_ENTRY) * graph.vertexCount ** 2,
    })
    return searched !== null && this.prove(searched.bound, searched.argument)
  }

  /** Undefined if the run ends first, or if it yields to another node. */
  private relax(): Branching | undefined {
    const { context, problem, open } = this
    const helpers = open.isAlone ? context.helpers : undefined
    const point = this.isFirst ? inheritedPoint(context.cache, this.instance) : open.start
    const start =
      point && point.scale < MOST_SCALE_DROP * weightScale(problem.graph) ? point : undefined
    const options = { nonnegative: true, withCuts: true, helpers, start }
    const solver = new RowFormAdmm(problem.graph, problem.k, options)
    const branching = this.iterate(solver)
    if (this.isFirst) passOnPoint(context, this.instance, solver)
    if (this.models.length > 0) reportSolution(context, this.instance, solver, this.models)
    solver.close()
    if (open.isAlone && branching?.parts.length)
      context.report({ kind: 'phase', phase: 'branching' })
    return branching
  }

  private iterate(solver: RowFormAdmm): Branching | undefined {
    const { context, problem, open } = this
    const order = problem.graph.vertexCount
    const isSlow = order > LARGEST_SMALL_ORDER
    const tailingOff = new TailingOff(order, open.start === undefined)
    const schedule = new ProofSchedule()
    for (let nextRounding = 10; ;) {
      const checkpoint = solver.advance(() => context.isSettled())
      const { iterations } = checkpoint

      if (iterations >= nextRounding) {
        this.round(solver, this.isFirst ? 1 : 0)
        nextRounding = 3 * iterations
      }
      const guess = checkpoint.guess + problem.constant
      const isHopeless = tailingOff.isHopeless(checkpoint, this.ceiling - problem.constant)
      // A gap that is wider than a member's share hardly ever rules out a vertex.
      const isNear = guess - this.ceiling < Math.abs(context.bestShare)
      const triesFixing = isHopeless || (isSlow && isNear && iterations % FIXING_INTERVAL === 0)
      const isOver = context.isSettled()
      const isDue = guess < this.bound && (isOver || (isSlow && schedule.isDue(iterations)))
      if (!triesFixing && !isDue && !(guess <= this.ceiling)) {
        if (isOver) return undefined
        continue
      }
      const last = solver.prove()
      schedule.proved(iterations)
      this.proveByDual(last, checkpoint)
      tailingOff.correct(this.bound - problem.constant)
      if (this.bound <= this.ceiling) return CLOSED
      if (isOver) return undefined
      if (!triesFixing && iterations >= FIXING_INTERVAL / 2 && this.shouldYield(order)) {
        const whole = { taken: new Int32Array(), free: allVertices(problem.graph) }
        this.resumeFrom = solver.warmStart(whole)
        return undefined
      }
      if (!triesFixing) continue
      if (this.needsLargerCore(solver, isHopeless)) {
        this.report({ isOutgrown: true })
        return CLOSED
      }
      const fixed = fixVertices(solver, problem, last, this.ceiling)
      const isAmple = countFixed(fixed) >= AMPLE_FIXING * order

      if (isAmple || isHopeless) return divide(solver, this.instance, open, fixed, !isAmple)
    }
  }

  /** A ladder's bound is that of its worst flight, so no large one may keep a thread while a worse one waits. */
  private shouldYield(order: number): boolean {
    const { instance, open, bound, ceiling } = this
    if (!instance.piece || order < LEAST_YIELDING_ORDER) return false
    return bound - ceiling < YIELDING_SHARE * (open.rival - ceiling)
  }

  private needsLargerCore(solver: RowFormAdmm, isHopeless: boolean): boolean {
    const { core, k } = this.instance
    if (!this.mayGrow || !this.isFirst || core === null) return false
    const onStandIns = solver.memberships().subarray(core.vertices.length)
    const share = onStandIns.reduce((sum, y) => sum + y, 0) / k
    return this.floor > this.context.ceiling || (isHopeless && share > LEANING)
  }

  private round(solver: RowFormAdmm, draws: number): void {
    for (const scores of roundingStarts(this.context, solver, draws)) {
      this.offer(largestIndices(scores, this.problem.k), true)
    }
  }

  /** Takes a choice of the free vertices. On a core it may outweigh its real vertices, and raises the floor. */
  private offer(places: Int32Array, improves = false): void {
    const { graph, constant, core, piece } = this.instance
    const { searcher, problem, ceiling } = this.context
    const chosen = membersOf(this.open, places)
    const real = piece ?? core?.vertices
    const members = real ? chosen.filter((v) => v < real.length).map((v) => real[v]) : chosen
    const weight = real ? constant + new SubgraphCutter(graph).weigh(chosen) : -Infinity
    if (weight > this.floor) [this.floor, this.witness] = [weight, members]
    // A lower flight has its own search, and a start from there is a long way from size k.
    if (chosen.length < problem.k && weight <= ceiling) return
    if (improves || members.length < problem.k) searcher.improve(members)
    else searcher.offer(members)
  }

  private proveByDual({ bound: own, dual }: DualBound, checkpoint: Checkpoint): void {
    const { context, problem } = this
    const { relaxation, tolerance } = context.settings
    const bound = withConstant(problem, own)
    if (!(bound < this.bound)) return
    if (!this.isFirst || relaxation !== 'auto') return void this.prove(own, { kind: 'dual', dual })
    this.bound = bound
    const models = (this.models = resultsFor('dnn-cuts', {
      bound,
      converged: hasConverged(own, checkpoint, tolerance, {
        constant: 0,
        largest: largestMagnitude(context.problem.graph),
      }),
      iterations: checkpoint.iterations,
      order: problem.graph.vertexCount,
      seconds: (performance.now() - this.startedAt) / 1000,
    }))
    this.report({ proved: { bound, argument: { kind: 'dual', dual } }, models })
  }

  private prove(own: number, argument: NodeArgument): true {
    this.bound = own === -Infinity ? own : withConstant(this.problem, own)
    this.report({ proved: { bound: this.bound, argument } })
    return true
  }

  private report(report: Omit<NodeReport, 'id'>): void {
    this.context.monitor.report({ kind: 'node', id: this.open.id, ...report })
  }
}
