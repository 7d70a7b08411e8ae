/** Why a certificate's claim does not follow. */
export class Refutation extends Error {}

export function demand(condition: boolean, reason: string): asserts condition {
  if (!condition) throw new Refutation(reason)
}
