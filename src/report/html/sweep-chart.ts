import { formatCount, formatWeight } from '../figures'
import { SWEEP_MEASURES, densityDrops, type SweepMeasure, type SweepPoint } from '../sweep-figures'
import { measureLabel } from '../sweep-wording'
import { DIGIT_WIDTH, bottomAxis, leftAxis, linearAxis, type Axis } from './axes'
import { markup, type Markup } from './markup'
import { figure, type Legend } from './page'

const WIDTH = 960
const PANEL_HEIGHT = 190
/** More dots than this would hide the line. */
const MOST_DOTS = 100
const MEASURES = Object.keys(SWEEP_MEASURES) as SweepMeasure[]

/** Weight, average degree and density against k, one below the other, each with its proved band. */
export function sweepChart(points: SweepPoint[], weighted: boolean): Markup {
  const panels = MEASURES.map((measure, index) => {
    // A single vertex has no density.
    const shown = points.filter(({ k }) => measure !== 'density' || k > 1)
    const top = index * PANEL_HEIGHT
    return { measure, shown, top, y: valueAxis(shown, measure, top) }
  })
  const labels = panels.flatMap(({ y }) => y.ticks.map(formatWeight))
  const left = 20 + DIGIT_WIDTH * Math.max(...labels.map(({ length }) => length))
  const x = sizeAxis(points, [left, WIDTH - 30])
  const drops = densityDrops(points)

  const drawing = panels.map(({ measure, shown, top, y }) => {
    const [base, ceiling] = y.pixels
    return markup`<text class="title" x="${left}" y="${top + 24}">${measureLabel(measure, weighted)} against k</text>
      ${leftAxis(x, y, formatWeight)}${bottomAxis(x, base, formatCount)}
      ${drops.map(({ k }) => markup`<path class="line drop" d="M${x.place(k)} ${ceiling}V${base}"/>`)}
      ${shown.length > 0 && curves(shown, measure, x, y)}`
  })
  const dropKey: Legend = drops.length > 0 ? [['stroke drop', 'The density drops']] : []
  return figure({
    width: WIDTH,
    height: MEASURES.length * PANEL_HEIGHT + 8,
    description: 'Weight, average degree and density against k. The table has the same figures.',
    drawing,
    legend: [['stroke bound', 'Proved bound'], ['stroke found', 'Best subgraph found'], ...dropKey],
    caption: 'At each k that was solved, the best possible lies in the band between the two lines.',
  })
}

function curves(points: SweepPoint[], measure: SweepMeasure, x: Axis, y: Axis): Markup {
  const places = (series: 'weight' | 'upperBound'): number[][] =>
    points.map((point) => [
      x.place(point.k),
      y.place(SWEEP_MEASURES[measure].of(point[series], point.k)),
    ])
  const path = (corners: number[][]): Markup[] =>
    corners.map(([across, down], at) => markup`${at === 0 ? 'M' : 'L'}${across} ${down}`)
  const dots = (corners: number[][], look: string): Markup[] =>
    corners.map(
      ([across, down]) => markup`<circle class="${look}" cx="${across}" cy="${down}" r="3.5"/>`,
    )
  const [found, bound] = [places('weight'), places('upperBound')]
  return markup`<path class="band bound" d="${path([...found, ...bound.toReversed()])}Z"/>
    <path class="line bound" d="${path(bound)}"/><path class="line found" d="${path(found)}"/>
    ${points.length <= MOST_DOTS && [dots(bound, 'bound'), dots(found, 'found')]}`
}

function sizeAxis(points: SweepPoint[], pixels: [number, number]): Axis {
  const [first, last] = [points[0].k, points[points.length - 1].k]
  const axis = linearAxis(first, Math.max(last, first + 1), pixels)
  return { ...axis, ticks: axis.ticks.filter(Number.isInteger) }
}

/** It holds 0, so that a small change does not look like a large one. */
function valueAxis(points: SweepPoint[], measure: SweepMeasure, top: number): Axis {
  const { of } = SWEEP_MEASURES[measure]
  const low = Math.min(0, ...points.map(({ weight, k }) => of(weight, k)))
  const high = Math.max(0, ...points.map(({ upperBound, k }) => of(upperBound, k)))
  return linearAxis(low, high > low ? high : 1, [top + PANEL_HEIGHT - 26, top + 38])
}
