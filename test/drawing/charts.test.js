import { describe, expect, test } from 'vitest'
import { comparisonChart } from '../../src/drawing/charts/comparison'
import { histogramChart } from '../../src/drawing/charts/histogram'
import { profileChart } from '../../src/drawing/charts/profile'
import { sweepChart } from '../../src/drawing/charts/sweep'
import { timelineChart, timelineCloseUp } from '../../src/drawing/charts/timeline'
import { sweepValues } from '../../src/report/sweep-figures'

const SIZE = { width: 400, height: 200 }

const ofKind = ({ shapes }, kind) => shapes.filter((shape) => shape.kind === kind)
const corners = ({ path }) =>
  [...path.matchAll(/([\d.]+),([\d.]+)/g)].map(([, x, y]) => ({ x: Number(x), y: Number(y) }))
/** The heights at which a line runs level. */
const levels = (line) =>
  new Set(
    corners(line)
      .filter(({ x, y }, at, all) => at > 0 && all[at - 1].y === y && all[at - 1].x < x)
      .map(({ y }) => y),
  )
const timeline = (...rows) =>
  rows.map(([seconds, weight, upperBound]) => ({ seconds, weight, upperBound }))

describe('the timeline', () => {
  const run = timeline([0, 20, 435], [1, 205, 400], [2, 205, 210], [3, 205, 205], [4, 205, 205])

  test('in close-up draws no line for a value that is off the chart, and says so', () => {
    const chart = timelineCloseUp(run, SIZE)
    const [[bound], [found]] = ['curve bound', 'curve found'].map((kind) => ofKind(chart, kind))
    expect(levels(bound).size).toBe(2)
    expect(levels(found).size).toBe(1)
    // It comes down from the top edge, halfway through the run.
    const [entry] = corners(bound)
    const [start] = corners(ofKind(chart, 'band')[0])
    expect(entry.y).toBe(start.y)
    expect(entry.x).toBeCloseTo((start.x + corners(bound).at(-1).x) / 2, 1)
    expect(chart.note).toBe('The bound began at 435, above the chart.')
  })

  test('in full draws every bound', () => {
    const chart = timelineChart(run, { weight: '205', bound: '205' }, false, SIZE)
    expect(levels(ofKind(chart, 'curve bound')[0]).size).toBe(4)
    expect(chart.note).toContain('logarithmic')
  })

  test('keeps no more steps than it has pixels', () => {
    const long = timeline(...Array.from({ length: 9000 }, (_, at) => [at, 100, 110 - at / 1e4]))
    const [bound] = ofKind(timelineCloseUp(long, SIZE), 'curve bound')
    expect(corners(bound).length).toBeLessThan(2 * SIZE.width)
  })

  test.each([[[0, 0, 0]], [[0, -5, -5]], [[1, 1e-100, 1e100]]])(
    'of the one moment %j can be drawn',
    (moment) => {
      const chart = timelineCloseUp(timeline(moment), SIZE)
      expect(JSON.stringify(chart)).not.toMatch(/NaN|null/)
      expect(ofKind(chart, 'found')).toHaveLength(1)
    },
  )
})

describe('the sweep', () => {
  const points = [1, 2, 4].map((k) => ({ k, weight: k - 1, upperBound: k - 1 + k / 3 }))
  const chartOf = (measure, some = points) => {
    const data = { title: '', values: sweepValues(some, measure), sizes: [1, 2, 4], drops: [] }
    return sweepChart(data, SIZE)
  }

  test('tells of the nearest size, with its bound rounded up', () => {
    const chart = chartOf('weight')
    const { x, y } = ofKind(chart, 'found')[2].at
    expect(chart.hitAt({ x: x - 30, y })).toMatchObject({
      value: 4,
      facts: { Found: '3', Bound: '4.33334' },
    })
  })

  test('gives a single vertex no density', () => {
    expect(ofKind(chartOf('density'), 'found')).toHaveLength(2)
    expect(chartOf('density', points.slice(0, 1)).hitAt({ x: 0, y: 0 })).toBeUndefined()
  })
})

test('a histogram shows one vertex beside a million, and tells of each bar', () => {
  const bins = [
    { least: 1, most: 1, vertices: 1e6, members: 0 },
    { least: 2, most: 3, vertices: 1, members: 1 },
  ]
  const chart = histogramChart('Degree', { bins, widening: true, mean: 1 }, SIZE)
  const [, x, height] = /^M([\d.]+) .*v([\d.]+)/.exec(ofKind(chart, 'bin')[1].path).map(Number)
  expect(height).toBeGreaterThan(4)
  expect(chart.hitAt({ x, y: 0 })).toMatchObject({
    title: 'Degree 2 to 3',
    facts: { Vertices: '1', 'In the subgraph': '1' },
  })
  expect(chart.hitAt({ x: 0, y: 0 })).toBeUndefined()
})

test('a profile holds its last share beyond its last ratio', () => {
  const points = [
    { ratio: 1, share: 0.25 },
    { ratio: 40, share: 1 },
  ]
  const chart = profileChart({ title: 'P25', curves: [{ label: 'DNN', points }] }, SIZE)
  expect(levels(ofKind(chart, 'curve found')[0]).size).toBe(2)
  expect(chart.description).toBe('P25. DNN: least on 25%.')
})

test('a comparison spaces bounds by the ratios of their distances, and marks the unconverged', () => {
  const rows = [11, 20, 110].map((bound) => ({
    label: 'M',
    bound,
    seconds: 1,
    converged: bound < 99,
  }))
  const dots = ofKind(comparisonChart(rows, 10, 600), 'bound')
  expect(dots[1].at.x - dots[0].at.x).toBeCloseTo(dots[2].at.x - dots[1].at.x)
  expect(dots.map(({ fill }) => fill)).toEqual(['opposite', 'opposite', 'surface'])
})
