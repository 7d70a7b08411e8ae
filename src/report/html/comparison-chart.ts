import type { Comparison } from '../../solver/run'
import { labelsOf } from '../comparison-table'
import { formatBound, formatSolveTime, formatWeight } from '../figures'
import { groupBySolve } from '../models'
import { DIGIT_WIDTH, bottomAxis, linearAxis, logarithmicAxis, type Axis } from './axes'
import { markup, type Markup } from './markup'
import { figure, type Legend } from './page'

const WIDTH = 960
const TOP = 46
const ROW_HEIGHT = 38
const BOUND_PIXELS: [number, number] = [190, 660]
const TIME_PIXELS: [number, number] = [730, 880]
/** A distance further below the greatest is drawn at the axis's left end. */
const MOST_DECADES = 12

/**
 * A row for each solve. Bounds are placed by their distance from the best subgraph, on a logarithmic
 * scale, which parts the close ones even when another is a hundred times as large.
 */
export function comparisonChart({ models, outcome }: Comparison): Markup {
  const { weight } = outcome.run.subgraph
  const solves = groupBySolve(models)
  const base = TOP + ROW_HEIGHT * solves.length
  const x = distanceAxis(models.map(({ bound }) => bound - weight))
  const longest = Math.max(...models.map(({ seconds }) => seconds))
  const time = linearAxis(0, longest || 1, TIME_PIXELS)
  const [left] = x.pixels

  const rows = solves.map((group, row) => {
    const [{ bound, seconds, converged }] = group
    const [at, y] = [x.place(bound - weight), TOP + ROW_HEIGHT * (row + 0.5)]
    const label = formatBound(bound)
    const fits = at + 10 + DIGIT_WIDTH * label.length < TIME_PIXELS[0] - 8
    return markup`<text class="row" x="20" y="${y + 4}">${labelsOf(group)}</text>
      <path class="axis" d="M${left} ${y}H${at}"/>
      <circle class="end bound${!converged && ' open'}" cx="${at}" cy="${y}" r="5.5"/>
      <text class="end bound" x="${fits ? at + 10 : at}" y="${fits ? y + 4 : y - 9}" text-anchor="${fits ? 'start' : 'end'}">${label}</text>
      <path class="bar found" d="M${time.place(0)} ${y}H${Math.max(time.place(seconds), time.place(0) + 1)}"/>
      <text class="end found" x="${time.place(seconds) + 8}" y="${y + 4}">${formatSolveTime(seconds)}</text>`
  })
  const grid = x.ticks.map(
    (tick) => markup`<path class="grid" d="M${x.place(tick)} ${TOP}V${base}"/>`,
  )
  const legend: Legend = [['dot bound', 'Proved bound']]
  if (models.some(({ converged }) => !converged)) {
    legend.push(['dot open bound', 'Proved bound, before convergence'])
  }

  return figure({
    width: WIDTH,
    height: base + 34,
    description: 'Each model’s bound and time, as in the table below.',
    drawing: markup`${grid}${bottomAxis(x, base, (tick) => `+${formatWeight(tick)}`)}
      <text class="title" x="${left}" y="${TOP - 16}">Bound, by its distance above the best subgraph (${formatWeight(weight)})</text>
      <text class="title" x="${time.place(0)}" y="${TOP - 16}">Time</text>
      <path class="axis" d="M${time.place(0)} ${TOP}V${base}"/>${rows}`,
    legend,
    caption: 'Further left is tighter. The distance is on a logarithmic scale.',
  })
}

/** From the power of ten below the least distance to the one above the greatest. */
function distanceAxis(distances: number[]): Axis {
  const powers = distances.filter((distance) => distance > 0).map(Math.log10)
  const high = powers.length > 0 ? Math.floor(Math.max(...powers)) + 1 : 1
  const low = Math.max(Math.floor(Math.min(high - 1, ...powers)), high - MOST_DECADES)
  return logarithmicAxis(Number(`1e${low}`), Number(`1e${high}`), BOUND_PIXELS)
}
