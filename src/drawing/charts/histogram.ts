import type { Bin, Histogram } from '../../graph/structure'
import { formatCount } from '../../report/figures'
import type { Point, Size } from '../geometry'
import { rectPath, type Shape } from '../scene'
import { linear, logarithmic, plot, whole, type Scale } from './axes'
import type { Chart, Hit } from './chart'

/** With a bar this tall, a linear scale would lose a bar of one vertex. */
const LOGARITHMIC_FROM = 100
/** The foot of a logarithmic scale, below 1 so that one vertex has a bar. */
const LOGARITHMIC_FOOT = 0.5
const WIDEST_SLOT = 56

const tallestOf = (bins: Bin[]): number => Math.max(...bins.map(({ vertices }) => vertices))

export function histogramSummary({ bins, mean }: Histogram): string {
  const figure = mean.toLocaleString('en-US', { maximumFractionDigits: 1 })
  return `Mean ${figure}, highest ${formatCount(bins.at(-1)?.most ?? 0)}`
}

export function histogramNote({ bins, widening }: Histogram): string {
  const remarks = [
    ...(tallestOf(bins) >= LOGARITHMIC_FROM ? ['on a logarithmic scale'] : []),
    ...(widening ? ['in ranges that widen to the right'] : []),
  ]
  return `${['Bars count vertices', ...remarks].join(', ')}.`
}

/** How many vertices, and how many members, have each value of a `measure`. */
export function histogramChart(measure: string, histogram: Histogram, size: Size): Chart<Bin> {
  const { bins } = histogram
  const tallest = tallestOf(bins)
  const counts =
    tallest < LOGARITHMIC_FROM ? linear([0, tallest]) : logarithmic([LOGARITHMIC_FOOT, tallest])
  const slots: Scale = ([left, right]) => ({
    pixels: [left, right],
    place: (at) => left + (at + 0.5) * Math.min(WIDEST_SLOT, (right - left) / bins.length),
    ticks: [...bins.keys()],
    label: (at) => formatCount(bins[at].least),
  })
  const { x, y, frame } = plot(size, slots, whole(counts))
  const slot = x.place(1) - x.place(0)
  const bar = (at: number, count: number): string =>
    rectPath(x.place(at) - 0.4 * slot, y.place(count), 0.8 * slot, y.pixels[0] - y.place(count))
  const bars = bins.flatMap(({ vertices, members }, at): Shape[] => [
    { kind: 'bin', path: bar(at, vertices), fill: 'vertex' },
    { path: bar(at, members), fill: 'accent' },
  ])

  function hitAt(point: Point): Hit<Bin> | undefined {
    const at = Math.floor((point.x - x.pixels[0]) / slot)
    const bin = bins[at]
    if (!bin) return undefined
    const hasSubgraph = bins.some(({ members }) => members > 0)
    return {
      value: bin,
      title: `${measure} ${[...new Set([bin.least, bin.most])].map(formatCount).join(' to ')}`,
      facts: {
        Vertices: formatCount(bin.vertices),
        ...(hasSubgraph && { 'In the subgraph': formatCount(bin.members) }),
      },
      shapes: [{ path: bar(at, bin.vertices), fill: 'surface', opacity: 0.25 }],
    }
  }
  const description = `${measure}: ${histogramSummary(histogram)}`
  return { ...size, shapes: [...frame, ...bars], description, hitAt }
}
