import { formatWeight } from '../../../report/figures'
import { DIGIT_WIDTH, linearAxis, type Axis } from '../../../report/html/axes'
import type { Size } from '../../geometry'

type Range = [low: number, high: number]

const MARGIN = { right: 14, top: 10, bottom: 22 }

/** Ends where the range ends, and not at the next round value. */
function tightAxis([low, high]: Range, pixels: Range): Axis {
  const ticks = linearAxis(low, high, pixels).ticks.filter((tick) => tick >= low && tick <= high)
  const place = (value: number): number =>
    pixels[0] + ((value - low) / (high - low)) * (pixels[1] - pixels[0])
  return { pixels, place, ticks }
}

function widened([low, high]: Range): Range {
  if (high > low) return [low, high]
  return low === 0 ? [0, 1] : [low - Math.abs(low) / 2, low + Math.abs(low) / 2]
}

/** The axes of a chart of this size, with room on the left for the figures. */
export function chartAxes({ width, height }: Size, across: Range, up: Range): { x: Axis; y: Axis } {
  const y = tightAxis(widened(up), [height - MARGIN.bottom, MARGIN.top])
  const left = 8 + DIGIT_WIDTH * Math.max(1, ...y.ticks.map((tick) => formatWeight(tick).length))
  return { x: tightAxis(widened(across), [left, width - MARGIN.right]), y }
}
