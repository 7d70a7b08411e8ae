// What was found and what was proved look the same in every chart.
import { area, curveLinear, line } from 'd3-shape'
import type { Point } from '../geometry'
import type { Key } from '../inks'
import { DASH, type DiscShape, type PathShape } from '../scene'

export const SERIES = {
  found: { ink: 'accent', sign: 'line' },
  bound: { ink: 'opposite', sign: 'dashed' },
} as const

export type Series = keyof typeof SERIES

export const seriesLegend = (found: string): Key[] => [
  { label: found, ...SERIES.found },
  { label: 'Proved bound', ...SERIES.bound },
]

export function curve(series: Series, points: Point[], joint = curveLinear): PathShape {
  const { ink, sign } = SERIES[series]
  const path = line().curve(joint).digits(2)(points.map(({ x, y }) => [x, y])) ?? ''
  const dash = sign === 'dashed' ? DASH : undefined
  return { kind: `curve ${series}`, path, stroke: ink, width: 2, dash }
}

export function dot(series: Series, at: Point, radius: number): DiscShape {
  return { kind: series, at, radius, fill: SERIES[series].ink }
}

/** Shades the gap, in which the best possible lies. The two have their points at the same x. */
export function band(found: Point[], bound: Point[], joint = curveLinear): PathShape {
  const outline = area<Point>()
    .x(({ x }) => x)
    .y0(({ y }) => y)
    .y1((_, at) => bound[at].y)
  const path = outline.curve(joint).digits(2)(found) ?? ''
  return { kind: 'band', path, fill: SERIES.bound.ink, opacity: 0.16 }
}
