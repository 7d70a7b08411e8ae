import type { Outcome, TimelinePoint } from '../../solver/run'
import { formatWeight, formatWeightAndBound } from '../figures'
import { DIGIT_WIDTH, bottomAxis, leftAxis, linearAxis, logarithmicAxis, type Axis } from './axes'
import { markup, type Markup } from './markup'
import { figure } from './page'

const WIDTH = 960
const HEIGHT = 250
/** Between the centres of the two labels at the lines' ends. */
const LABEL_DISTANCE = 16
const SHORTEST_TIME = 0.001

/** The best weight and the proved bound closing in on each other. */
export function timelineChart({ run, timeline }: Outcome, weighted: boolean): Markup {
  const end = { seconds: run.seconds, weight: run.subgraph.weight, upperBound: run.upperBound }
  const points = [...timeline, end]
  const figures = formatWeightAndBound({ ...end, gap: run.gap, unit: run.unit })

  const y = valueAxis(points, weighted)
  const left = 20 + DIGIT_WIDTH * Math.max(...y.ticks.map((tick) => formatWeight(tick).length))
  const right = WIDTH - 24 - DIGIT_WIDTH * Math.max(figures.weight.length, figures.bound.length)
  const first = Math.max(points[0].seconds, SHORTEST_TIME)
  // Most of the progress of a long run comes in its first moments.
  const logarithmic = end.seconds > 30 * first
  const x = logarithmic
    ? logarithmicAxis(first, end.seconds, [left, right])
    : linearAxis(0, Math.max(end.seconds, SHORTEST_TIME), [left, right])

  // The last point in each column of pixels stands for the column.
  const column = (point: TimelinePoint): number => Math.round(x.place(point.seconds))
  const shown = points.filter(
    (point, at) => at === 0 || point === end || column(point) !== column(points[at + 1]),
  )
  const steps = (series: 'weight' | 'upperBound'): Markup =>
    markup`M${x.place(shown[0].seconds)} ${y.place(shown[0][series])}${shown.map(
      (point) => markup`H${x.place(point.seconds)}V${y.place(point[series])}`,
    )}`
  const [endX, weightY, boundY] = [
    x.place(end.seconds),
    y.place(end.weight),
    y.place(end.upperBound),
  ]
  const spread = Math.max(0, LABEL_DISTANCE - (weightY - boundY)) / 2

  return figure({
    width: WIDTH,
    height: HEIGHT,
    description: `Over the run, the best found rose to ${figures.weight} and the bound fell to ${figures.bound}.`,
    drawing: markup`${leftAxis(x, y, formatWeight)}
      ${bottomAxis(x, y.pixels[0], (seconds) => `${formatWeight(seconds)} s`)}
      <path class="line found" d="${steps('weight')}"/>
      <path class="line bound" d="${steps('upperBound')}"/>
      <circle class="end bound" cx="${endX}" cy="${boundY}" r="4"/>
      <circle class="end found" cx="${endX}" cy="${weightY}" r="3"/>
      <text class="end bound" x="${endX + 10}" y="${boundY - spread + 4}">${figures.bound}</text>
      <text class="end found" x="${endX + 10}" y="${weightY + spread + 4}">${figures.weight}</text>`,
    legend: [
      ['stroke bound', 'Proved bound'],
      ['stroke found', weighted ? 'Most weight found' : 'Most edges found'],
    ],
    caption: [
      'The best possible lies between the two lines.',
      logarithmic && ' Time is on a logarithmic scale.',
    ],
  })
}

function valueAxis(points: TimelinePoint[], weighted: boolean): Axis {
  const low = points.reduce((least, point) => Math.min(least, point.weight), Infinity)
  const high = points.reduce((most, point) => Math.max(most, point.upperBound), -Infinity)
  // Wide enough for ticks that differ in print, and that are whole where edges are counted.
  const leastSpan = Math.max(1e-3 * Math.max(-low, high), weighted ? 0 : 4) || 1
  const margin = Math.max(0.04 * (high - low), (leastSpan - (high - low)) / 2)
  const from = low >= 0 ? Math.max(0, low - margin) : low - margin
  return linearAxis(from, Math.max(high + margin, from + leastSpan), [HEIGHT - 34, 20])
}
