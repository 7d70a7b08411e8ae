import type { ReadingOptions } from '../read/reading-options'

/** What `thicket verify --json` prints. */
export interface Verification {
  valid: boolean
  k: number
  include: string[]
  exclude: string[]
  /** Confirmed by recomputing it, or else as recomputed. Only where the graph or the subgraph is wrong does the claim stand here. */
  weight: number
  /** The claim if it follows; else what the arguments prove, as far as they can be followed. */
  upperBound: number
  /** Only beside a gap, and where the weights are confirmed to be multiples of it. */
  unit?: number
  /** The certificate's reading options that differ from the defaults, if any. The claim is about that graph. */
  reading?: ReadingOptions
  /** Why the claim does not follow; only when it is invalid. */
  reason?: string
}
