/** A fault in a project's content. Its message is the cause, as the end of a sentence. */
export class Damage extends Error {
  override name = 'Damage'
}

export function demand(condition: unknown, cause: string): asserts condition {
  if (!condition) throw new Damage(cause)
}
