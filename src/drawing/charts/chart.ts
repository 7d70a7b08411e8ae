import type { Point } from '../geometry'
import type { Scene, Shape } from '../scene'

/** What lies under the pointer: the words of its card, and the shapes that mark it. */
export interface Hit<Value> {
  value: Value
  title: string
  facts: Record<string, string>
  shapes: Shape[]
}

export interface Chart<Value = never> extends Scene {
  /** For those who cannot see it. */
  description: string
  /** What a reader must be told in order to read it rightly. */
  note?: string
  hitAt?(point: Point): Hit<Value> | undefined
}
