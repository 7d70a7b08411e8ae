import type { Instance } from '../bounds/core'
import type { Flight } from '../ladder/flight'
import type { Fixing, NodeArgument } from '../problem/evidence'
import type { Restriction } from '../problem/problem'
import type { WarmStart } from '../relaxations/relaxation'
import type { ModelResult } from '../run'

// What the tree of the exact search and its threads tell each other. Vertices are those of the tree's
// instance, and bounds hold for the whole graph.

/** What a search covers: one instance, or the pieces of a ladder. Each is a root of the tree. */
export interface TreePlan {
  instances: Instance[]
  /** `base` bounds the subgraphs that no piece covers, and no node needs a bound below `aim`. */
  ladder?: { flights: Flight[]; base: number; aim: number }
  /** Whether the search ends as soon as another plan is seen to be needed. */
  mayGrow: boolean
}

export interface Part extends Restriction {
  start?: WarmStart
}

/** A node that a thread is to examine. */
export interface OpenNode extends Part {
  id: number
  /** Which of the plan's instances it is part of. */
  root: number
  /** The heaviest choice so far that holds stand-ins. No bound from this instance can be lower. */
  floor: number
  /** The highest bound among the nodes that wait. */
  rival: number
  /** True until the first split: other threads are then free to help. */
  isAlone: boolean
}

/** The answer to a thread that waits for a node, once there is no more. */
export interface TreeEnd {
  /** The real vertices of the choice that has ended the search, if one has. */
  witness?: Int32Array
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
  dominated?: Int32Array
  parts: Part[]
}

export interface NodeReport {
  id: number
  proved?: NodeBound
  /** Only for the first node, whose relaxation is the run's. */
  models?: ModelResult[]
  /** With the real vertices of the choice. */
  floor?: { weight: number; witness: Int32Array }
  /** The relaxation leans on stand-ins, so a larger core will do better than a tree on this one. */
  isOutgrown?: boolean
  /** The node waits again, since another holds the bound up more. It will go on from here. */
  resumeFrom?: WarmStart
  /** Only in the last report. */
  branching?: Branching
}
