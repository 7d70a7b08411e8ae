import { resized } from './growth'
import { MAX_ROWS } from '../limits'
import { ContentError, numeral } from '../messages'

const FIRST_ROOM = 1 << 10
/** Room costs no memory until it is written, but each copy does. */
const QUICK_GROWTH_BELOW = 1 << 24

/** A file's rows as they come: directed, with repeats and loops. */
export class ArcList {
  count = 0
  sources = new Int32Array(FIRST_ROOM)
  targets = new Int32Array(FIRST_ROOM)
  /** Absent if the file has no weights. */
  weights: Float64Array | undefined

  constructor(weighted: boolean) {
    this.weights = weighted ? new Float64Array(FIRST_ROOM) : undefined
  }

  add(source: number, target: number, weight: number): void {
    const at = this.count++
    if (at === this.sources.length) this.grow(at)
    this.sources[at] = source
    this.targets[at] = target
    if (this.weights) this.weights[at] = weight
  }

  /** If all weights are 0 or 1, keeps the ones as arcs without weights. Says whether it did. */
  dropBinaryWeights(): boolean {
    const { sources, targets, count } = this
    const weights = this.weights?.subarray(0, count)
    if (!weights?.every((weight) => weight === 0 || weight === 1)) return false
    this.weights = undefined
    this.count = 0
    for (let at = 0; at < count; at++) if (weights[at] === 1) this.add(sources[at], targets[at], 1)
    return true
  }

  private grow(full: number): void {
    if (full >= MAX_ROWS) {
      throw new ContentError(
        `it lists more than ${numeral(MAX_ROWS)} edges, which is the limit on this computer.`,
      )
    }
    const room = Math.min(MAX_ROWS, full * (full < QUICK_GROWTH_BELOW ? 4 : 2))
    this.sources = resized(this.sources, room)
    this.targets = resized(this.targets, room)
    this.weights &&= resized(this.weights, room)
  }
}
