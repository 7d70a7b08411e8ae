import type { Fixing, NodeArgument } from '../problem/evidence'
import type { Restriction } from '../problem/problem'
import type { WarmStart } from '../relaxations/relaxation'
import type { ModelResult } from '../run'

// What the tree of the exact search and its threads tell each other. Vertices are those of the tree's
// instance, and bounds hold for the whole graph.

export interface Part extends Restriction {
  start?: WarmStart
}

/** A node that a thread is to examine. */
export interface OpenNode extends Part {
  id: number
  /** The heaviest choice so far that holds stand-ins. No bound from this instance can be lower. */
  floor: number
  /** True until the first split: other threads are then free to help. */
  isAlone: boolean
}

export interface NodeBound {
  bound: number
  argument: NodeArgument
}

/** How a node is divided. A closed one has no parts. */
export interface Branching {
  /** With a bound on all that it rules out. */
  fixing: (Fixing & { bound: number }) | null
  split: number | null
  parts: Part[]
}

export interface NodeReport {
  id: number
  proved?: NodeBound
  /** Only for the first node, whose relaxation is the run's. */
  models?: ModelResult[]
  floor?: number
  /** The relaxation leans on stand-ins, so a larger core will do better than a tree on this one. */
  isOutgrown?: boolean
  /** Only in the last report. */
  branching?: Branching
}
