import type { CaseArgument, Fixing } from '../evidence'
import type { Case } from '../problem'
import type { WarmStart } from '../relaxations/warm-start'
import type { ModelResult } from '../run'

// What the tree of the exact search and its threads tell each other. Vertices are those of the tree's
// instance, and bounds hold for the whole graph.

export interface Part extends Case {
  start?: WarmStart
}

/** A case that a thread is to examine. */
export interface OpenCase extends Part {
  id: number
  /** The heaviest choice so far that holds stand-ins. No bound from this instance can be lower. */
  floor: number
  /** True until the first split: other threads are then free to help. */
  isAlone: boolean
}

export interface CaseBound {
  bound: number
  argument: CaseArgument
}

/** How a case is divided. A closed one has no parts. */
export interface Division {
  /** With a bound on all that it rules out. */
  fixing: (Fixing & { bound: number }) | null
  split: number | null
  parts: Part[]
}

export interface CaseReport {
  id: number
  proved?: CaseBound
  /** Only for the first case, whose relaxation is the run's. */
  models?: ModelResult[]
  floor?: number
  /** The relaxation leans on stand-ins, so a larger core will do better than a tree on this one. */
  isOutgrown?: boolean
  /** Only in the last report. */
  division?: Division
}
