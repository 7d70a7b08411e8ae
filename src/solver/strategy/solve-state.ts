import type { NodeReport, OpenNode, TreeEnd, TreePlan } from '../exact/nodes'
import { SearchTree } from '../exact/search-tree'
import type { Helpers } from '../kernels/task-group'
import type { Argument, Evidence, ProvedBound } from '../problem/evidence'
import { relativeGap, type Resolution } from '../problem/optimality'
import { ceilingAbove, provesOptimal, roundDown, type WeightGrid } from '../problem/weight-grid'
import type { Memberships, ModelResult, Phase, Proof, RelaxationResult, TreeSize } from '../run'
import type { SweepCache } from './sweep-cache'

/** The grid of a problem's weights, once its pins are settled and none is below `clip`. */
export type ProblemGrid = WeightGrid & Resolution & { clip: number }

/** Something that a thread of a solve has found out. Each is final: no bound awaits its proof. */
export type SolveEvent =
  | { kind: 'grid'; grid: ProblemGrid }
  | { kind: 'subgraph'; members: Int32Array; weight: number }
  | { kind: 'bound'; proved: ProvedBound }
  /** The model that was asked for comes first. `proved` comes along when its bound has fallen. */
  | { kind: 'relaxation'; models: ModelResult[]; proved?: ProvedBound }
  | { kind: 'memberships'; memberships: Memberships }
  | { kind: 'tree'; plan: TreePlan }
  | ({ kind: 'node' } & NodeReport)
  | { kind: 'cache'; part: SweepCache }
  | { kind: 'phase'; phase: Phase }
  | { kind: 'note'; text: string }

/** How a thread of a solve meets the world outside it. */
export interface Monitor {
  report(event: SolveEvent): void
  /** True after Stop or the time limit. */
  interrupted(): boolean
  /** The best weight that any thread is known to have found. */
  sharedWeight(): number
  /** The least bound that any thread is known to have proved. */
  sharedBound(): number
  /** Waits for a node of the exact search, or for its end. */
  nextNode(): OpenNode | TreeEnd
  /** The threads that can share a relaxation's work. */
  helpers?: Helpers
}

const PROOFS: Record<Argument['kind'], Proof> = {
  enumeration: 'enumeration',
  'heaviest-edges': 'counting',
  degrees: 'counting',
  loads: 'loads',
  relaxation: 'relaxation',
  search: 'branching',
  branching: 'branching',
  ladder: 'branching',
}

/** The best of all events so far. */
export class SolveState {
  /** The incumbent, and its weight. */
  members: Int32Array = new Int32Array()
  weight = -Infinity
  upperBound = Infinity
  proof: Proof = 'counting'
  models: ModelResult[] = []
  memberships: Memberships | null = null
  /** The exact search. Only the owner of a solve has it. */
  searchTree: SearchTree | null = null
  phase: Phase = 'searching'
  grid: ProblemGrid = { unit: 0, drift: 0, constant: 0, clip: -Infinity }
  readonly notes: string[] = []
  /** The least bound whose argument is at hand, and that bound rounded down. */
  private least?: ProvedBound
  private kept = Infinity
  private relaxed?: ProvedBound
  private earlierNodes = 0

  record(event: SolveEvent): void {
    switch (event.kind) {
      case 'grid':
        this.grid = event.grid
        break
      case 'subgraph':
        if (event.weight > this.weight) ({ members: this.members, weight: this.weight } = event)
        break
      case 'bound':
        this.tighten(event.proved)
        break
      case 'relaxation':
        this.recordModels(event.models, event.proved)
        break
      case 'tree':
        this.keepTreeProof()
        this.earlierNodes += this.searchTree?.size.nodes ?? 0
        this.searchTree = new SearchTree(event.plan)
        this.lower(roundDown(this.searchTree.bound, this.grid), 'branching')
        break
      case 'node':
        if (this.searchTree) this.recordNode(this.searchTree, event)
        break
      case 'memberships':
        this.memberships = event.memberships
        break
      case 'phase':
        this.phase = event.phase
        break
      case 'note':
        this.notes.push(event.text)
    }
  }

  get hasAnswer(): boolean {
    return this.weight > -Infinity && this.upperBound < Infinity
  }

  get isOptimal(): boolean {
    return provesOptimal(this.weight, this.upperBound, this.grid)
  }

  get gap(): number {
    return this.isOptimal ? 0 : relativeGap(this.weight, this.upperBound)
  }

  get tree(): TreeSize | null {
    if (this.searchTree === null) return null
    const { nodes, open } = this.searchTree.size
    const flights = this.searchTree.plan.ladder?.flights.length
    return {
      nodes: this.earlierNodes + nodes,
      open: this.isOptimal ? 0 : open,
      ...(flights && { flights }),
    }
  }

  /** A node with no higher bound is closed. */
  get ceiling(): number {
    return ceilingAbove(this.weight, this.grid)
  }

  /** Without its time, so that a repeatable run repeats it. */
  get relaxation(): RelaxationResult | null {
    if (this.models.length === 0) return null
    const result: RelaxationResult & { seconds?: number } = { ...this.models[0] }
    delete result.seconds
    return result
  }

  get evidence(): Evidence {
    this.keepTreeProof()
    const bounds = [...new Set([this.least, this.relaxed])].filter((proved) => proved !== undefined)
    const { kept } = this
    const { unit, clip } = this.grid
    return {
      bounds,
      unit,
      ...(clip > -Infinity && { clip }),
      ...(kept > this.upperBound && { upperBound: kept }),
    }
  }

  private recordModels(models: ModelResult[], proved?: ProvedBound): void {
    // A larger core starts afresh, and takes over only once it has caught up.
    if (models[0].bound > (this.models[0]?.bound ?? Infinity)) return
    this.models = models
    if (proved) this.tighten((this.relaxed = proved))
  }

  private recordNode(searchTree: SearchTree, report: NodeReport): void {
    const { models, proved } = report
    if (models && proved?.argument.kind === 'dual') {
      const { dual } = proved.argument
      const [{ core }] = searchTree.plan.instances
      const argument = { kind: 'relaxation', model: models[0].name, core, dual } as const
      this.recordModels(models, { bound: proved.bound, argument })
    }
    searchTree.record(report)
    this.lower(roundDown(searchTree.bound, this.grid), 'branching')
  }

  /** The tree's argument changes with each node, so it is written out only when it is wanted. */
  private keepTreeProof(): void {
    if (this.searchTree && roundDown(this.searchTree.bound, this.grid) < this.kept)
      this.tighten(this.searchTree.proof())
  }

  private tighten(proved: ProvedBound): void {
    const rounded = roundDown(proved.bound, this.grid)
    // On a tie the earlier, simpler argument stays, unless this is a better dual of the same kind.
    const refines =
      rounded === this.kept &&
      [this.least, proved].every((one) => one?.argument.kind === 'relaxation')
    if (this.proof === 'enumeration' || !(rounded < this.kept || refines)) return
    this.kept = rounded
    this.least = proved
    this.lower(rounded, PROOFS[proved.argument.kind])
  }

  private lower(bound: number, proof: Proof): void {
    if (bound < this.upperBound) [this.upperBound, this.proof] = [bound, proof]
  }
}
