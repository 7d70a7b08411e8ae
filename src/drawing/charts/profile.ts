// Dolan–Moré performance profiles.
import { curveStepAfter } from 'd3-shape'
import { formatWeight } from '../../report/figures'
import type { Size } from '../geometry'
import type { Key } from '../inks'
import { linear, logarithmic, plot } from './axes'
import type { Chart } from './chart'
import { SERIES, curve, type Series } from './series'

export interface ProfileData {
  title: string
  /** Each holds its share up to the next ratio, and starts at ratio 1. */
  curves: { label: string; points: { ratio: number; share: number }[] }[]
}

/** Ratios that reach this far get a logarithmic scale. */
const LOGARITHMIC_FROM = 10

const lookOf = (curve: number): Series => (curve === 0 ? 'found' : 'bound')
const percent = (share: number): string => `${Math.round(100 * share)}%`
const times = (ratio: number): string => `${formatWeight(ratio)}×`

export const profileLegend = ({ curves }: ProfileData): Key[] =>
  curves.map(({ label }, at) => ({ label, ...SERIES[lookOf(at)] }))

export function profileChart({ title, curves }: ProfileData, size: Size): Chart {
  const last = Math.max(...curves.flatMap(({ points }) => points.map(({ ratio }) => ratio)))
  // A little further, so that the last step shows.
  const end = last > 1 ? last ** 1.03 : 2
  const scale = end < LOGARITHMIC_FROM ? linear : logarithmic
  const { x, y, frame } = plot(size, scale([1, end], times), linear([0, 1], percent))
  const lines = curves.map(({ points }, at) => {
    const held = [...points, { ...points[points.length - 1], ratio: end }]
    const corners = held.map(({ ratio, share }) => ({ x: x.place(ratio), y: y.place(share) }))
    return curve(lookOf(at), corners, curveStepAfter)
  })
  const wins = curves.map(({ label, points }) => `${label}: least on ${percent(points[0].share)}.`)
  return { ...size, shapes: [...frame, ...lines], description: `${title}. ${wins.join(' ')}` }
}
