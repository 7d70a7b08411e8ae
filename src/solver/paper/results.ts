import type { ModelResult } from '../run'

export type PaperSet = 'P25' | 'P30' | 'P40' | 'P50' | 'P60' | 'P80'

export interface InstanceResult {
  /** The set's name, followed in P25 and P50 by the seed: `P80`, `P25-7`, `P50-2001`. */
  name: string
  set: PaperSet
  vertices: number
  k: number
  /** Of the best subgraph found. */
  weight: number
  /** All models, from the tightest to the loosest. */
  models: ModelResult[]
}

/** The experiments of Guo, Guo and Liu (2019), rerun. */
export interface PaperResults {
  instances: InstanceResult[]
  /** False if it was stopped; `instances` then holds those that were finished. */
  complete: boolean
  seconds: number
}

export interface PaperProgress {
  done: number
  total: number
}
