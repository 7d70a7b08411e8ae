/** Multipliers of the row form. Any values give a valid bound; good ones give a tight one. */
export interface RowFormMultipliers {
  form: 'rows'
  /** μ, for Ye = k·diag Y. */
  mu: Float64Array
  /** P, for Y ≥ 0: its strict lower triangle, row by row. Null stands for P = 0. */
  slack: Float64Array | null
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
export type Dual = (RowFormMultipliers | SignFormMultipliers) & { level: number }

/** For each edge u < v of positive weight, in the order of the graph's rows, the part that u takes. */
export type Shares = Float64Array

/** What the stand-ins of a core are worked out from. */
export interface Core {
  /** Ascending. */
  vertices: Int32Array
  shares: Shares
}

/** All that someone needs, beside the graph and k, to prove a bound again. */
export type Argument =
  | { kind: 'enumeration' | 'heaviest-edges' | 'degrees' }
  | { kind: 'loads'; shares: Shares }
  | { kind: 'relaxation'; model: string; core: Core | null; dual: Dual }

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
}
