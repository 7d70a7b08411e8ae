import { nice, pairs, range, ticks } from 'd3-array'
import { markup, type Markup } from './markup'

/** Maps values to pixels along one side of a chart. */
export interface Axis {
  /** The pixels of the low end and of the high end. */
  pixels: [number, number]
  place(value: number): number
  ticks: number[]
}

const TICK_COUNT = 5
/** In a tick's or a value's label. */
export const DIGIT_WIDTH = 7.5

/** Widened to round values. `low` must be below `high`. */
export function linearAxis(low: number, high: number, pixels: [number, number]): Axis {
  const [from, to] = nice(low, high, TICK_COUNT)
  return {
    pixels,
    place: (value) => pixels[0] + ((value - from) / (to - from)) * (pixels[1] - pixels[0]),
    ticks: ticks(from, to, TICK_COUNT),
  }
}

/** `low` must be positive; smaller values are placed with it. */
export function logarithmicAxis(low: number, high: number, pixels: [number, number]): Axis {
  const [from, to] = [Math.log10(low), Math.log10(high)]
  const multiples = to - from < 3 ? [1, 2, 5] : [1]
  const share = (value: number): number => (Math.log10(Math.max(value, low)) - from) / (to - from)
  return {
    pixels,
    place: (value) => pixels[0] + share(value) * (pixels[1] - pixels[0]),
    ticks: range(Math.floor(from), Math.floor(to) + 1)
      .flatMap((power) => multiples.map((multiple) => Number(`${multiple}e${power}`)))
      .filter((tick) => tick >= low && tick <= high),
  }
}

/** At the height `base`. Where labels would touch, only every second or third tick gets one. */
export function bottomAxis(x: Axis, base: number, label: (tick: number) => string): Markup {
  const [places, labels] = [x.ticks.map(x.place), x.ticks.map(label)]
  const room = Math.min(...pairs(places, (left, right) => right - left))
  const widest = DIGIT_WIDTH * (1 + Math.max(...labels.map(({ length }) => length)))
  const every = Math.max(1, Math.ceil(widest / room))
  const marks = places.map(
    (place, at) =>
      markup`<path class="axis" d="M${place} ${base}v5"/>${
        at % every === 0 &&
        markup`<text class="tick" x="${place}" y="${base + 19}" text-anchor="middle">${labels[at]}</text>`
      }`,
  )
  return markup`<path class="axis" d="M${x.pixels[0]} ${base}H${x.pixels[1]}"/>${marks}`
}

/** Its ticks run across the chart as grid lines. */
export function leftAxis(x: Axis, y: Axis, label: (tick: number) => string): Markup {
  const [left, right] = x.pixels
  return markup`${y.ticks.map(
    (tick) => markup`<path class="grid" d="M${left} ${y.place(tick)}H${right}"/>
      <text class="tick" x="${left - 8}" y="${y.place(tick) + 4}" text-anchor="end">${label(tick)}</text>`,
  )}`
}
