/** Triangle inequalities, as `relaxations/cuts.ts` lists them, each with its multiplier γ ≥ 0. */
export interface CutMultipliers {
  list: Uint16Array
  gamma: Float64Array
}

export type Slack = Uint16Array | Uint32Array | Float64Array

/** Multipliers of the row form. Any values give a valid bound; good ones give a tight one. */
export interface RowFormMultipliers {
  form: 'rows'
  /** μ, for Ye = k·diag Y. */
  mu: Float64Array
  /** P, for Y ≥ 0: its strict lower triangle, row by row, in steps. Null stands for P = 0. */
  slack: Slack | null
  /** A power of two; 1 if it is missing. */
  step?: number
  cuts?: CutMultipliers
}

/** Multipliers of the ±1 form of order n+1. */
export interface SignFormMultipliers {
  form: 'signs'
  /** For diag S = e. */
  u: Float64Array
  /** For B•S = 2k−n. */
  t: number
}

/** Multipliers, with a `level` just above the largest eigenvalue of the matrix that they make. */
export type RowFormDual = RowFormMultipliers & { level: number }
export type Dual = RowFormDual | (SignFormMultipliers & { level: number })

/** For each edge u < v of positive weight, in the order of the graph's rows, the part that u takes. */
export type Shares = Float64Array

/** What the stand-ins of a core are worked out from. */
export interface Core {
  /** Ascending. */
  vertices: Int32Array
  shares: Shares
}

/** A backtracking search finds no subgraph heavier than `ceiling`. */
export interface SearchArgument {
  kind: 'search'
  ceiling: number
}

/** A bound on one node of the exact search. */
export type NodeArgument = { kind: 'enumeration' } | SearchArgument | { kind: 'dual'; dual: Dual }

/** The dual bounds every subgraph of a node that lacks one of `taken` or holds one of `left`. */
export interface Fixing {
  dual: RowFormDual
  taken: Int32Array
  left: Int32Array
}

/**
 * One node. The steps of its parts follow it: with `split`, the part that takes that vertex and then the
 * part that leaves it out; with only `fixing`, the one part that obeys it.
 */
export interface Step {
  argument: NodeArgument | null
  fixing: Fixing | null
  split: number | null
  /** Vertices that the split one can replace without a loss. The part that leaves it out lacks them too. */
  dominated?: Int32Array
}

/** The sizes above `from`, up to `size`. Each piece has the tree of its instance. */
export interface ProvedFlight {
  from: number
  size: number
  slope: number
  pieces: { vertices: Int32Array; steps: Step[] }[]
}

/** All that someone needs, beside the graph and k, to prove a bound again. */
export type Argument =
  | { kind: 'enumeration' | 'heaviest-edges' | 'degrees' }
  | { kind: 'loads'; shares: Shares }
  | { kind: 'relaxation'; model: string; core: Core | null; dual: Dual }
  | SearchArgument
  | { kind: 'branching'; core: Core | null; steps: Step[] }
  | { kind: 'ladder'; flights: ProvedFlight[] }

export interface ProvedBound {
  /** Not rounded down to a unit. */
  bound: number
  argument: Argument
}

export interface Evidence {
  /** The least bound; then the relaxation's own, if that is another. */
  bounds: ProvedBound[]
  /** The unit that the least bound was rounded down to; 0 for none. */
  unit: number
  /** The arguments are about the graph with each lower weight raised to this. */
  clip?: number
  /** Only where the arguments were too large to keep whole: the weaker bound that these prove. */
  upperBound?: number
}
