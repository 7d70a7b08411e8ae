import type { Helpers } from '../kernels/task-group'
import type { CutMultipliers, Dual } from '../problem/evidence'
import { CONSTANT_ROUNDING, freeMagnitude } from '../problem/optimality'
import type { Restriction } from '../problem/problem'
import type { Random } from '../problem/random'

/** A bound in the graph's own weights, and the multipliers that prove it. */
export interface DualBound {
  /** Infinite if the proof failed. */
  bound: number
  dual: Dual
}

/** Where a relaxation's solve stands. Nothing in it is proved. */
export interface Checkpoint {
  /** About the bound that `prove` would give now. It may be above an earlier checkpoint's. */
  guess: number
  /** A guess at the model's value from the primal side. */
  estimate: number
  /** The relative distance of the iterate from the feasible set. */
  infeasibility: number
  iterations: number
}

/** A symmetric matrix that is read entry by entry, so that a large one need not be copied. */
export type MatrixView = (i: number, j: number) => number

/** A node, and the vertex whose split made it. */
export interface Branch extends Restriction {
  split?: number
}

/** A point of the row form's iteration, from which a related problem starts. It proves nothing. */
export interface WarmStart {
  k: number
  /** What the weights are divided by. */
  scale: number
  beta: number
  /** By rows: T_ij − s_i, and T_ii + (k−1)·s_i on the diagonal. */
  entries: Float32Array
  /** μ/β */
  shifts: Float64Array
  /** The leading eigenvectors, by rows. */
  vectors: Float32Array
  cuts: CutMultipliers
  /** From another k, whose β does not suit. */
  isInherited?: boolean
}

export interface SolverAids {
  helpers?: Helpers
  start?: WarmStart
}

/** One model on one graph, solved a few iterations at a time. */
export interface RelaxationSolver {
  /** Iterates up to the next checkpoint, or less far if interrupted. */
  advance(interrupted: () => boolean): Checkpoint
  /** A bound from the last checkpoint. */
  prove(): DualBound
  /** y: how much of each vertex the current solution takes. */
  memberships(): Float64Array
  /** Random scores whose k largest tend to be a heavy subgraph. */
  roundingScores(random: Random): Float64Array
  /** Where the solve of a case of this problem should start, if this solver can use a start. */
  warmStart?(part: Branch): WarmStart
  /** The positive semidefinite iterate. It takes the room of what `prove` needs, so it comes last. */
  solution(): MatrixView
  /** Lets the helper threads and the memory go. It is called once, and last. */
  close(): void
}

const CHECK_INTERVAL = 10

/** The first checkpoint comes at once, so that even the shortest run has its model's bound. */
export function isCheckpoint(iterations: number): boolean {
  return iterations === 1 || iterations % CHECK_INTERVAL === 0
}

/** Of a problem: the constant in its values, and max|A_ij|. */
export interface Sizes {
  constant: number
  largest: number
}

/** How far off a model's value may be. It decides when to stop, and never a verdict. */
export function allowedError(
  value: number,
  tolerance: number,
  { constant, largest }: Sizes,
): number {
  const size = Math.max(freeMagnitude(value, constant), largest)
  return Math.max(tolerance * size, CONSTANT_ROUNDING * Math.abs(constant))
}

/**
 * Whether `bound` is within `tolerance` of the model's value. The objective of an infeasible
 * iterate can cross the bound, so a small difference alone shows nothing.
 */
export function hasConverged(
  bound: number,
  { estimate, infeasibility }: Checkpoint,
  tolerance: number,
  sizes: Sizes,
): boolean {
  const allowed = allowedError(estimate, tolerance, sizes)
  return Math.abs(bound - estimate) <= 0.4 * allowed && infeasibility <= tolerance
}
