import type { Evidence } from './problem/evidence'

export type RunStatus = 'optimal' | 'converged' | 'time-limit' | 'stopped'

/**
 * The argument behind a bound: trying every subgraph, adding up the heaviest edges or degrees,
 * balanced loads, the dual of a relaxation, or splitting into cases that each have such a bound.
 */
export type Proof = 'enumeration' | 'counting' | 'loads' | 'relaxation' | 'branching'

export interface RelaxationResult {
  name: string
  /** That model's own proved bound, not rounded. */
  bound: number
  converged: boolean
  iterations: number
  /** Below the number of vertices when it ran on a core. */
  order: number
  /** The model whose solve this one shares, through the maps of Theorem 4. */
  sharesSolveWith?: string
  /** The last iterate's objective in the model's own variables. It proves nothing. */
  objective?: number
  /** How far that iterate is from each of the model's constraints, by the constraint's formula. */
  residuals?: Record<string, number>
}

/** One row of a comparison. Models that share a solve have the same bound, iterations and time. */
export interface ModelResult extends RelaxationResult {
  /** Of the relaxation alone. */
  seconds: number
}

/** How far the exact search has come. */
export interface TreeSize {
  /** The cases that it has examined. */
  nodes: number
  /** Those that still wait. */
  open: number
  /** Only if the tree is that of a ladder: its number of flights. */
  flights?: number
}

/** The result of one solve, as `thicket solve --json` prints it. */
export interface Run {
  k: number
  /** The bound speaks only of subgraphs that hold all of `include` and none of `exclude`. */
  include: string[]
  exclude: string[]
  status: RunStatus
  /** Only with `stopped`, where it was not the user who ended the run. */
  failure?: 'memory' | 'fault'
  subgraph: { vertices: string[]; weight: number }
  /** The least proved bound for the whole graph, rounded down where the weights allow. */
  upperBound: number
  /** The weights of subgraphs that can be optimal differ by its multiples. 0 if they have no such unit. */
  unit: number
  /** (upperBound − weight) / max(|upperBound|, |weight|); 0 when optimal. */
  gap: number
  proof: Proof
  relaxation: RelaxationResult | null
  /** Null if no exact search ran. */
  tree: TreeSize | null
  /** What the user should know of how the run went, such as why no relaxation ran. */
  notes: string[]
  /** Solving, without start-up and reading. */
  seconds: number
}

/** The best weight and the least proved bound at one moment of a run. */
export interface TimelinePoint {
  seconds: number
  weight: number
  upperBound: number
}

export type Phase = 'searching' | 'balancing' | 'relaxing' | 'branching'

export interface Progress extends TimelinePoint {
  gap: number
  phase: Phase
  /** The best subgraph so far, ascending. */
  members: Int32Array
  relaxation: RelaxationResult | null
  tree: TreeSize | null
  /** The relaxation, and the models that share its solve. */
  models: ModelResult[]
}

/** The relaxation's y: how much of each of `vertices` its solution takes. Others get none. */
export interface Memberships {
  /** Ascending. */
  vertices: Int32Array
  shares: Float64Array
}

/** A run with what its pictures, charts and exports need. */
export interface Outcome {
  run: Run
  /** The subgraph's vertices, ascending. */
  members: Int32Array
  /** A point for each improvement, and one for the end. */
  timeline: TimelinePoint[]
  /** The relaxation, and the models that share its solve. In a comparison, all that have a bound. */
  models: ModelResult[]
  /** Null if no relaxation ran to an end. */
  memberships: Memberships | null
  /** For the certificate. It can be as large as the graph. */
  evidence: Evidence
}
