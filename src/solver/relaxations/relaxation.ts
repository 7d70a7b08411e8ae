import type { Graph } from '../../graph/graph'
import type { Random } from '../random'

/** Where a relaxation's solve stands. Values are in the graph's own weights. */
export interface Checkpoint {
  /** The least proved bound so far; infinite while there is none. */
  bound: number
  /** A guess at the model's value from the primal side. It proves nothing. */
  estimate: number
  /** The relative distance of the iterate from the feasible set. */
  infeasibility: number
  iterations: number
}

/** One model on one graph, solved a few iterations at a time. */
export interface RelaxationSolver {
  /** Iterates up to the next checkpoint, or less far if interrupted, and proves a bound. */
  advance(interrupted: () => boolean): Checkpoint
  /** y: how much of each vertex the current solution takes. */
  memberships(): Float64Array
  /** Random scores whose k largest tend to be a heavy subgraph. */
  roundingScores(random: Random): Float64Array
}

export type Relaxation = (graph: Graph, k: number) => RelaxationSolver

/**
 * Whether the bound is within `tolerance` of the model's value. The objective of an infeasible
 * iterate can cross the bound, so a small difference alone shows nothing.
 */
export function hasConverged(checkpoint: Checkpoint, tolerance: number, largest: number): boolean {
  const { bound, estimate, infeasibility } = checkpoint
  const allowed = tolerance * Math.max(Math.abs(estimate), largest)
  return Math.abs(bound - estimate) <= 0.4 * allowed && infeasibility <= tolerance
}
