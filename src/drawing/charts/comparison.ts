import { formatBound, formatSolveTime, formatWeight } from '../../report/figures'
import { rectPath, type Shape, type TextShape } from '../scene'
import { estimateWidth } from '../text'
import { bottomAxis, grid, horizontal, linear, logarithmic, vertical, type Range } from './axes'
import type { Chart } from './chart'

/** One solve. */
export interface ComparisonRow {
  label: string
  /** Whether it is that of several models. */
  shared: boolean
  bound: number
  seconds: number
  converged: boolean
}

const TOP = 26
const ROW_HEIGHT = 46
const BOTTOM = 24
const GAP = 24
/** Where the columns start or end, as shares of the width. */
const COLUMNS = { bounds: 0.2, boundsEnd: 0.73, times: 0.78 }
const TIME_LABEL_WIDTH = 60
/** A distance further below the greatest is drawn at the axis's left end. */
const MOST_DECADES = 12
const NAME_FONT = { size: 12, weight: 500 }

export const comparisonHeight = (rows: ComparisonRow[]): number =>
  TOP + ROW_HEIGHT * rows.length + BOTTOM

export function comparisonNote(rows: ComparisonRow[]): string {
  const hollow = rows.some(({ converged }) => !converged) ? ' A hollow dot has not converged.' : ''
  return `Further left is tighter. The scale is logarithmic.${hollow}`
}

/** From the power of ten below the least distance to the one above the greatest. */
function decadesAround(distances: number[]): Range {
  const powers = distances.filter((each) => each > 0).map((each) => Math.floor(Math.log10(each)))
  const high = powers.length > 0 ? Math.max(...powers) + 1 : 1
  const low = Math.max(Math.min(high - 1, ...powers), high - MOST_DECADES)
  return [Number(`1e${low}`), Number(`1e${high}`)]
}

function words(text: string, x: number, y: number, look?: Partial<TextShape>): TextShape {
  return { text, at: { x, y }, anchor: 'start', ...NAME_FONT, fill: 'text', ...look }
}

/**
 * Bounds are placed by their distance from the best subgraph's `weight`, on a logarithmic scale,
 * which parts the close ones even when another is a hundred times as large.
 */
export function comparisonChart(rows: ComparisonRow[], weight: number, width: number): Chart {
  const height = comparisonHeight(rows)
  const base = height - BOTTOM
  const names = Math.max(...rows.map(({ label }) => estimateWidth(label, NAME_FONT)))
  const left = Math.max(names + GAP, COLUMNS.bounds * width)
  const decades = decadesAround(rows.map(({ bound }) => bound - weight))
  const distances = logarithmic(decades, (tick) => `+${formatWeight(tick)}`)
  const x = distances([left, COLUMNS.boundsEnd * width])
  const start = COLUMNS.times * width
  const longest = Math.max(...rows.map(({ seconds }) => seconds))
  const time = linear([0, longest])([start + 2, Math.max(start + 2, width - TIME_LABEL_WIDTH)])

  const marks = rows.flatMap(({ label, shared, bound, seconds, converged }, row): Shape[] => {
    const middle = TOP + ROW_HEIGHT * (row + 0.5)
    const at = { x: x.place(bound - weight), y: middle + 7 }
    const end = time.place(seconds)
    const fill = converged ? 'opposite' : 'surface'
    const figure = formatBound(bound)
    const beforeTimes = Math.min(at.x, start - estimateWidth(figure, NAME_FONT) / 2 - 4)
    return [
      words(label, 0, shared ? middle - 7 : middle),
      ...(shared ? [words('one solve', 0, middle + 8, { weight: 400, fill: 'muted' })] : []),
      { path: horizontal([left, at.x], at.y), stroke: 'opposite', width: 2, opacity: 0.45 },
      { kind: 'bound', at, radius: 5, fill, stroke: 'opposite', width: 2 },
      words(figure, beforeTimes, at.y - 15, {
        anchor: 'middle',
        weight: 600,
        halo: 'surface',
      }),
      { path: rectPath(start, middle - 5, end - start, 10), fill: 'vertex' },
      words(formatSolveTime(seconds), end + 6, middle, { weight: 400 }),
    ]
  })
  const title = `Bound, above the best subgraph of ${formatWeight(weight)}`
  // In a narrow chart the title starts further left, to keep clear of the next.
  const titleStart = Math.max(0, Math.min(left, start - estimateWidth(title, NAME_FONT)))
  const shapes = [
    words(title, titleStart, 9, { fill: 'muted' }),
    words('Time', start, 9, { fill: 'muted' }),
    grid(x.ticks.map((tick) => vertical(x.place(tick), [TOP, base]))),
    ...bottomAxis(x, base, width),
    ...marks,
  ]
  return { width, height, shapes, description: 'Chart of each model’s bound and time' }
}
