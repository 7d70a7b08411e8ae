// The best weight and the proved bound closing in on each other.
import { curveStepAfter } from 'd3-shape'
import { formatBound, formatWeight } from '../../report/figures'
import type { TimelinePoint } from '../../solver/run'
import type { Point, Size } from '../geometry'
import type { Shape } from '../scene'
import { DIGIT_WIDTH, linear, logarithmic, plot, whole, type Plot, type Range } from './axes'
import type { Chart } from './chart'
import { band, curve, dot, type Series } from './series'

/** A close-up reaches at least this share of the result's size beyond it, where there is data. */
const LEAST_REACH = 0.08
/** And at least this many times the present gap. */
const GAPS_OF_REACH = 2
const CLOSE_UP_PADDING = 0.12
const SHORTEST_TIME = 0.001
/** A run this many times as long as the wait for its first result gets a logarithmic scale. */
const LOGARITHMIC_FROM = 30
/** Between the middles of the two labels at the lines' ends. */
const LABEL_DISTANCE = 16

const secondsLabel = (seconds: number): string => `${formatWeight(seconds)} s`

const spanOf = (timeline: TimelinePoint[]): Range => [
  timeline.reduce((least, { weight }) => Math.min(least, weight), Infinity),
  timeline.reduce((most, { upperBound }) => Math.max(most, upperBound), -Infinity),
]

/** For a small chart. The first bound can be many times the weight and would flatten the rest. */
export function timelineCloseUp(timeline: TimelinePoint[], size: Size): Chart {
  const [first, last] = [timeline[0], timeline[timeline.length - 1]]
  const range = closeUpRange(spanOf(timeline), last)
  const axes = plot(size, linear([0, last.seconds], secondsLabel), linear(range))
  return {
    ...size,
    shapes: course(timeline, axes, range),
    description: 'Chart of the weight and the bound over time',
    note:
      first.upperBound > range[1]
        ? `The bound began at ${formatBound(first.upperBound)}, above the chart.`
        : '',
  }
}

function closeUpRange([least, most]: Range, last: TimelinePoint): Range {
  const size = Math.max(Math.abs(last.weight), Math.abs(last.upperBound)) || 1
  const reach = Math.max(GAPS_OF_REACH * (last.upperBound - last.weight), LEAST_REACH * size)
  const low = Math.max(least, last.weight - reach / 4)
  const high = Math.min(most, last.upperBound + reach)
  const padding = CLOSE_UP_PADDING * (high - low > 1e-6 * size ? high - low : reach)
  return [low - padding, high + padding]
}

/** All of a finished run, with its last `figures` at the lines' ends. */
export function timelineChart(
  timeline: TimelinePoint[],
  figures: { weight: string; bound: string },
  weighted: boolean,
  size: Size,
): Chart {
  const [first, last] = [timeline[0], timeline[timeline.length - 1]]
  const start = Math.max(first.seconds, SHORTEST_TIME)
  // Most of the progress of a long run comes in its first moments.
  const long = last.seconds > LOGARITHMIC_FROM * start
  const time = long
    ? logarithmic([start, last.seconds], secondsLabel)
    : linear([0, Math.max(last.seconds, SHORTEST_TIME)], secondsLabel)
  const range = fullRange(spanOf(timeline), weighted)
  const right = 20 + DIGIT_WIDTH * Math.max(figures.weight.length, figures.bound.length)
  const axes = plot(size, time, weighted ? linear(range) : whole(linear(range)), { right })

  const [weightY, boundY] = [last.weight, last.upperBound].map((value) => axes.y.place(value))
  const spread = Math.max(0, LABEL_DISTANCE - (weightY - boundY)) / 2
  const x = axes.x.pixels[1] + 10
  const look = { anchor: 'start', size: 11, weight: 600, fill: 'text' } as const
  return {
    ...size,
    shapes: [
      ...course(timeline, axes, range),
      { ...look, text: figures.bound, at: { x, y: boundY - spread } },
      { ...look, text: figures.weight, at: { x, y: weightY + spread } },
    ],
    description: `Over the run, the best found rose to ${figures.weight} and the bound fell to ${figures.bound}.`,
    note: `The best possible lies between the two lines.${long ? ' Time is on a logarithmic scale.' : ''}`,
  }
}

function fullRange([low, high]: Range, weighted: boolean): Range {
  // Wide enough for ticks that differ in print, and that are whole where edges are counted.
  const leastSpan = Math.max(1e-3 * Math.max(-low, high), weighted ? 0 : 4) || 1
  const margin = Math.max(0.06 * (high - low), (leastSpan - (high - low)) / 2)
  const from = low >= 0 ? Math.max(0, low - margin) : low - margin
  return [from, Math.max(high + margin, from + leastSpan)]
}

/** Each value holds until the next. The weight only rises, and the bound only falls. */
function course(timeline: TimelinePoint[], { x, y, frame }: Plot, [low, high]: Range): Shape[] {
  // The last point in each column of pixels stands for the column.
  const columns = timeline.map(({ seconds }) => Math.round(x.place(seconds)))
  const shown = timeline.filter((_, at) => at === 0 || columns[at] !== columns[at + 1])
  const found = shown.map((point) => ({ x: x.place(point.seconds), y: y.place(point.weight) }))
  const bound = shown.map((point, at) => ({ x: found[at].x, y: y.place(point.upperBound) }))

  // A line along the chart's edge would show a value that never held, so it starts where it enters.
  const line = (series: Series, points: Point[], entry: number): Shape => {
    const edge = entry > 0 ? [{ x: points[entry].x, y: points[entry - 1].y }] : []
    return curve(series, [...edge, ...points.slice(entry)], curveStepAfter)
  }
  const boundEntry = shown.findIndex(({ upperBound }) => upperBound <= high)
  const foundEntry = shown.findIndex(({ weight }) => weight >= low)
  return [
    ...frame,
    band(found, bound, curveStepAfter),
    line('bound', bound, boundEntry),
    line('found', found, foundEntry),
    dot('bound', bound[bound.length - 1], 3.5),
    dot('found', found[found.length - 1], 3.5),
  ]
}
