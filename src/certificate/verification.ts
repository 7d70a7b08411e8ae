import type { ReadingOptions } from '../graph/reading-options'

/** What `thicket verify --json` prints. The figures are the certificate's claims. */
export interface Verification {
  valid: boolean
  k: number
  include: string[]
  exclude: string[]
  weight: number
  upperBound: number
  /** The certificate's reading options that differ from the defaults, if any. The claim is about that graph. */
  reading?: ReadingOptions
  /** Why the claim does not follow; only when it is invalid. */
  reason?: string
}
