import type { ReadingOptions } from '../graph/reading-options'

/** What `thicket verify --json` prints. The figures are the certificate's claims. */
export interface Verification {
  valid: boolean
  k: number
  include: string[]
  exclude: string[]
  weight: number
  upperBound: number
  /** How the certificate has the graph read; only when it sets an option. The claim is about that graph. */
  reading?: ReadingOptions
  /** Why the claim does not follow; only when it is invalid. */
  reason?: string
}
