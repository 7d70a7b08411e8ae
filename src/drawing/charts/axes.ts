import { pairs, range } from 'd3-array'
import { scaleLinear, scaleLog } from 'd3-scale'
import { formatWeight } from '../../report/figures'
import type { Size } from '../geometry'
import { linePath, type PathShape, type Shape, type TextShape } from '../scene'

export type Range = [low: number, high: number]

/** Maps values to pixels along one side of a chart. */
export interface Axis {
  /** The pixels of the low end and of the high end. */
  pixels: Range
  /** A value beyond an end is placed on it. */
  place(value: number): number
  ticks: number[]
  label(tick: number): string
}

/** An axis that waits to be given its pixels. */
export type Scale = (pixels: Range) => Axis

const TICK_COUNT = 5
/** In a tick's label, with some air. */
export const DIGIT_WIDTH = 7.5
const LINE_HEIGHT = 16
const MARGIN = { left: 8, right: 14, top: 10, bottom: 22 }
export const TICK_LOOK = { size: 11, weight: 400, fill: 'muted' } as const

function widened([low, high]: Range): Range {
  if (high > low) return [low, high]
  return low === 0 ? [0, 1] : [low - Math.abs(low) / 2, low + Math.abs(low) / 2]
}

export function linear(values: Range, label = formatWeight): Scale {
  return (pixels) => {
    const place = scaleLinear(widened(values), pixels).clamp(true)
    return { pixels, place, ticks: place.ticks(TICK_COUNT), label }
  }
}

/** `low` must be positive. Its ticks are fewer than d3's, since every one gets a grid line. */
export function logarithmic([low, high]: Range, label = formatWeight): Scale {
  const [from, to] = [Math.log10(low), Math.log10(high)]
  const multiples = to - from < 3 ? [1, 2, 5] : [1]
  const ticks = range(Math.floor(from), Math.floor(to) + 1)
    .flatMap((power) => multiples.map((multiple) => Number(`${multiple}e${power}`)))
    .filter((tick) => tick >= low && tick <= high)
  return (pixels) => ({ pixels, place: scaleLog([low, high], pixels).clamp(true), ticks, label })
}

/** For what is counted. */
export function whole(scale: Scale): Scale {
  return (pixels) => {
    const axis = scale(pixels)
    return { ...axis, ticks: axis.ticks.filter(Number.isInteger) }
  }
}

/** Every second or third tick, where labels of this size would touch. */
function spaced({ ticks, place }: Axis, size: number): number[] {
  const room = Math.min(...pairs(ticks.map(place), (a, b) => Math.abs(b - a)))
  return ticks.filter((_, at) => at % Math.max(1, Math.ceil(size / room)) === 0)
}

const labelWidth = ({ ticks, label }: Axis): number =>
  DIGIT_WIDTH * Math.max(1, ...ticks.map((tick) => label(tick).length))

export const horizontal = ([left, right]: Range, y: number): string =>
  linePath({ x: left, y }, { x: right, y })

export const vertical = (x: number, [from, to]: Range): string =>
  linePath({ x, y: from }, { x, y: to })

export const grid = (lines: string[]): PathShape => ({ path: lines.join(''), stroke: 'line' })

function tickLabel(text: string, x: number, y: number, anchor: TextShape['anchor']): TextShape {
  return { kind: 'tick', text, at: { x, y }, anchor, ...TICK_LOOK }
}

/** At the height `base`, in a chart of this width. */
export function bottomAxis(x: Axis, base: number, width: number): Shape[] {
  const ticks = spaced(x, labelWidth(x) + DIGIT_WIDTH)
  const marks = ticks.map((tick) => vertical(x.place(tick), [base, base + 3]))
  const labels = ticks.map((tick) => {
    const text = x.label(tick)
    const inside = Math.min(x.place(tick), width - (DIGIT_WIDTH * text.length) / 2)
    return tickLabel(text, inside, base + 12, 'middle')
  })
  return [{ path: horizontal(x.pixels, base) + marks.join(''), stroke: 'line-strong' }, ...labels]
}

export interface Plot {
  x: Axis
  y: Axis
  /** The grid and both axes, to lie behind the data. */
  frame: Shape[]
}

/** Fills a chart with two axes. The margins are the least; the left one grows with its labels. */
export function plot(
  { width, height }: Size,
  across: Scale,
  up: Scale,
  { left = 0, right = MARGIN.right } = {},
): Plot {
  const y = up([height - MARGIN.bottom, MARGIN.top])
  const x = across([Math.max(left, MARGIN.left + labelWidth(y)), width - right])
  const levels = spaced(y, LINE_HEIGHT)
  const frame = [
    grid(levels.map((tick) => horizontal(x.pixels, y.place(tick)))),
    ...levels.map((tick) => tickLabel(y.label(tick), x.pixels[0] - 6, y.place(tick), 'end')),
    ...bottomAxis(x, y.pixels[0], width),
  ]
  return { x, y, frame }
}
