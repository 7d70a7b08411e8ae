import { setImmediate } from 'node:timers/promises'

/** About 10 ms of the slowest loop that is sliced. */
const STEPS_PER_SLICE = 1 << 18

/** Lets a long loop share its thread. */
export class Slices {
  private steps = 0

  constructor(private readonly signal?: AbortSignal) {}

  /** Counts work that is done. True if it is time to `pause`. */
  due(steps: number): boolean {
    return (this.steps += steps) >= STEPS_PER_SLICE
  }

  async pause(): Promise<void> {
    this.steps = 0
    await setImmediate()
    this.signal?.throwIfAborted()
  }

  /** Calls `work` for the ranges from `from` up to `to` that make up 0 up to `count`. */
  async over(count: number, work: (from: number, to: number) => void): Promise<void> {
    for (let from = 0; from < count; from += STEPS_PER_SLICE) {
      const to = Math.min(count, from + STEPS_PER_SLICE)
      work(from, to)
      if (this.due(to - from)) await this.pause()
    }
  }
}
