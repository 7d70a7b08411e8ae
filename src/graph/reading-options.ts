export const FORMATS = ['edgelist', 'matrixmarket'] as const
export const MERGE_RULES = ['sum', 'mean', 'max', 'min'] as const
export const LOOP_RULES = ['drop', 'keep'] as const

export interface ReadingOptions {
  /** Overrides detection. */
  format?: string
  /** The weight's column, by name or by number from 1. */
  weight?: string
  /** Gives every edge weight 1. */
  unweighted?: boolean
  /** How the weights of a repeated pair combine. */
  merge?: (typeof MERGE_RULES)[number]
  /** With `keep`, a loop of weight w adds w/2 to a subgraph that holds its vertex. Default `drop`. */
  loops?: (typeof LOOP_RULES)[number]
}
