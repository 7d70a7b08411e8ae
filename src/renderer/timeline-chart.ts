import uPlot from 'uplot'
import 'uplot/dist/uPlot.min.css'
import { formatWeight } from '../report/wording'
import type { TimelinePoint } from '../solver/run'
import type { Palette } from './palette'
import type { Size } from './use-size'

/** The chart reaches at least this share of the result's size beyond it, where there is data. */
const LEAST_REACH = 0.08
/** And at least this many times the present gap. */
const GAPS_OF_REACH = 2
const PADDING = 0.12

/**
 * The range of the vertical axis. The first bound can be many times the weight and would flatten
 * the rest, so the range keeps near where weight and bound now stand.
 */
export function chartRange(timeline: TimelinePoint[]): [number, number] {
  const [first, last] = [timeline[0], timeline[timeline.length - 1]]
  const size = Math.max(Math.abs(last.weight), Math.abs(last.upperBound)) || 1
  const reach = Math.max(GAPS_OF_REACH * (last.upperBound - last.weight), LEAST_REACH * size)
  const low = Math.max(first.weight, last.weight - reach / 4)
  const high = Math.min(first.upperBound, last.upperBound + reach)
  const padding = PADDING * (high - low > 1e-6 * size ? high - low : reach)
  return [low - padding, high + padding]
}

const DIGIT_WIDTH = 7

/** The weight and the bound against time, as steps, with the gap between them shaded. */
export class TimelineChart {
  private readonly plot: uPlot
  private range: [number, number] = [0, 1]

  constructor(container: HTMLElement, size: Size, palette: Palette) {
    const axis: uPlot.Axis = {
      font: `11px ${palette.font}`,
      stroke: palette.muted,
      ticks: { show: false },
      gap: 6,
    }
    const line = (stroke: string, dash?: number[]): uPlot.Series => ({
      stroke,
      dash: dash?.map((length) => length * devicePixelRatio),
      width: 2,
      paths: uPlot.paths.stepped?.({ align: 1 }),
      points: {
        show: true,
        size: 7,
        fill: stroke,
        filter: ({ data }) => [data[0].length - 1],
      },
    })
    const options: uPlot.Options = {
      ...size,
      padding: [6, 14, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: {
        x: { time: false, range: (_plot, _first, last) => [0, last || 1] },
        y: { range: () => this.range },
      },
      axes: [
        {
          ...axis,
          size: 22,
          space: 60,
          grid: { show: false },
          border: { show: true, stroke: palette.line, width: 1 },
          values: (_plot, ticks) => ticks.map((tick) => `${formatWeight(tick)} s`),
        },
        {
          ...axis,
          space: 26,
          grid: { stroke: palette.line, width: 1 },
          size: (_plot, labels) =>
            8 + DIGIT_WIDTH * Math.max(1, ...(labels ?? []).map(({ length }) => length)),
          values: (_plot, ticks) => ticks.map(formatWeight),
        },
      ],
      series: [{}, line(palette.accent), line(palette.opposite, [5, 3])],
      bands: [{ series: [2, 1], fill: `${palette.opposite}1c` }],
    }
    this.plot = new uPlot(options, [[], [], []], container)
  }

  show(timeline: TimelinePoint[]): void {
    this.range = chartRange(timeline)
    const column = (name: keyof TimelinePoint): number[] => timeline.map((point) => point[name])
    this.plot.setData([column('seconds'), column('weight'), column('upperBound')])
  }

  destroy(): void {
    this.plot.destroy()
  }
}
