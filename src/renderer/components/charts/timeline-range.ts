import type { TimelinePoint } from '../../../solver/run'

/** The chart reaches at least this share of the result's size beyond it, where there is data. */
const LEAST_REACH = 0.08
/** And at least this many times the present gap. */
const GAPS_OF_REACH = 2
const PADDING = 0.12

/**
 * The range of the vertical axis. The first bound can be many times the weight and would flatten
 * the rest, so the range keeps near where weight and bound now stand.
 */
export function chartRange(timeline: TimelinePoint[]): [number, number] {
  const [first, last] = [timeline[0], timeline[timeline.length - 1]]
  const size = Math.max(Math.abs(last.weight), Math.abs(last.upperBound)) || 1
  const reach = Math.max(GAPS_OF_REACH * (last.upperBound - last.weight), LEAST_REACH * size)
  const low = Math.max(first.weight, last.weight - reach / 4)
  const high = Math.min(first.upperBound, last.upperBound + reach)
  const padding = PADDING * (high - low > 1e-6 * size ? high - low : reach)
  return [low - padding, high + padding]
}
