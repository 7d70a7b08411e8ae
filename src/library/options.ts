import type { SweepPoint } from '../question/answer'
import type { ModelResult, Progress, Run } from '../solver/run'

export type SolveProgress = Pick<
  Progress,
  'phase' | 'seconds' | 'weight' | 'upperBound' | 'gap' | 'tree'
>

export interface SweepProgress {
  seconds: number
  /** How many sizes are finished, and how many there are. */
  done: number
  total: number
  /** Each size that has a result so far, ascending. */
  points: SweepPoint[]
}

export interface CompareProgress {
  seconds: number
  /** Of the best subgraph so far. */
  weight: number
  /** Those that have a bound so far. */
  models: ModelResult[]
}

export interface CommonOptions {
  /** `auto`, the default, or the name of a model. */
  relaxation?: string
  /** Relative accuracy of the relaxation's value. Default 1e-4. */
  tolerance?: number
  /** In seconds. Default 60, or none with `exact`. */
  timeLimit?: number
  /** Searches until the answer is proved optimal. */
  exact?: boolean
  /** Names that the subgraph must hold, and must not. The bound is then only for such subgraphs. */
  include?: string[]
  exclude?: string[]
  /** Default: all cores. */
  threads?: number
  /** Of the random search. Default 1. */
  seed?: number
  /** A file to write the proof to, for `verify`. In a sweep, `{k}` in its name stands for each size. */
  certificate?: string | URL
  /** Aborting ends the work with its best result so far, whose bound holds. */
  signal?: AbortSignal
}

export interface SolveOptions extends CommonOptions {
  /** The number of vertices in the subgraph. */
  k: number
  onProgress?: (progress: SolveProgress) => void
}

export interface NextGroupOptions extends SolveOptions {
  /** All the earlier groups. Their vertices are excluded, even those that `include` names. */
  after: readonly Pick<Run, 'subgraph'>[]
}

/** The time limit is for each size. */
export interface SweepOptions extends CommonOptions {
  /** A list of sizes, a range, or a range as `'FROM:TO[:STEP]'`. */
  k: readonly number[] | { from: number; to: number; step?: number } | string
  onProgress?: (progress: SweepProgress) => void
}

export interface CompareOptions extends Omit<CommonOptions, 'relaxation' | 'exact'> {
  /** The number of vertices in the subgraph. */
  k: number
  onProgress?: (progress: CompareProgress) => void
}
