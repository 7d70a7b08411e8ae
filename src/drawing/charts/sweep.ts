import { least } from 'd3-array'
import { formatBound, formatCount, formatWeight } from '../../report/figures'
import type { Point, Size } from '../geometry'
import type { Shape } from '../scene'
import { TICK_LOOK, linear, plot, vertical, whole } from './axes'
import type { Chart, Hit } from './chart'
import { band, curve, dot, type Series } from './series'

export interface SweepValue {
  k: number
  found: number
  bound: number
}

export interface SweepData {
  title: string
  /** Ascending in k. */
  values: SweepValue[]
  /** The sizes that the axis spans, ascending. */
  sizes: number[]
  /** The sizes after which the density drops. */
  drops: number[]
  chosen?: number
}

const HEADROOM = 0.08
/** With less room for each, only the chosen size gets a dot. */
const LEAST_DOT_SPACING = 7

/** One measure against k, with its proved band. Charts with the same `left` margin line up. */
export function sweepChart(data: SweepData, size: Size, left = 0): Chart<number> {
  const { title, values, sizes, drops, chosen } = data
  // The axis holds 0, so that a small change does not look like a large one.
  const all = [0, ...values.flatMap(({ found, bound }) => [found, bound])]
  const [low, high] = [Math.min(...all), Math.max(...all)]
  const across = whole(linear([sizes[0], sizes[sizes.length - 1]], formatCount))
  const { x, y, frame } = plot(size, across, linear([low, high + HEADROOM * (high - low)]), {
    left,
  })

  const place = (series: Series, value: SweepValue): Point => ({
    x: x.place(value.k),
    y: y.place(value[series]),
  })
  const found = values.map((value) => place('found', value))
  const bound = values.map((value) => place('bound', value))
  const dotted = (x.pixels[1] - x.pixels[0]) / sizes.length >= LEAST_DOT_SPACING
  const dots = (series: Series): Shape[] =>
    values
      .filter(({ k }) => dotted || k === chosen)
      .map((value) => {
        const radius = series === 'found' && value.k === chosen ? 4.5 : 2.2
        return dot(series, place(series, value), radius)
      })
  const rule = (k: number): string => vertical(x.place(k), y.pixels)

  const shapes: Shape[] = [
    ...frame,
    { ...TICK_LOOK, text: 'k', at: { x: x.pixels[1] + 6, y: y.pixels[0] - 1 }, anchor: 'start' },
    ...(chosen === undefined ? [] : [{ path: rule(chosen), stroke: 'muted' } as const]),
    band(found, bound),
    curve('bound', bound),
    curve('found', found),
    ...dots('bound'),
    ...dots('found'),
    ...drops.map((k): Shape => ({
      path: 'M-5 0h10l-5 8z',
      at: { x: x.place(k), y: 1 },
      fill: 'text',
    })),
  ]

  function hitAt(point: Point): Hit<number> | undefined {
    const nearest = least(values, ({ k }) => Math.abs(x.place(k) - point.x))
    if (!nearest) return undefined
    return {
      value: nearest.k,
      title: `k = ${formatCount(nearest.k)}`,
      facts: { Found: formatWeight(nearest.found), Bound: formatBound(nearest.bound) },
      shapes: [{ path: rule(nearest.k), stroke: 'muted', opacity: 0.4 }],
    }
  }
  return { ...size, shapes, description: `${title} against k`, hitAt }
}
