/** What `thicket verify --json` prints. The figures are the certificate's claims. */
export interface Verification {
  valid: boolean
  k: number
  include: string[]
  exclude: string[]
  weight: number
  upperBound: number
  /** Why the claim does not follow; only when it is invalid. */
  reason?: string
}
