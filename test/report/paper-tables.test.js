import { describe, expect, test } from 'vitest'
import { performanceProfiles, table3 } from '../../src/report/paper-tables'
import { instance, rerun } from './results.js'

test('Table 3 sets what was computed beside the print, and marks one misprint', () => {
  const rows = table3(rerun(instance('P80', 307, [312.6, 90, 0.5], [318.9, 40, 0.2])))
  expect(rows.map((row) => [row.instance, row.weight, row.seconds])).toEqual([
    ['P30', null, null],
    ['P40', null, null],
    ['P60', null, null],
    ['P80', 307, 0.5],
  ])
  expect(rows[0].cells.map(({ computed }) => computed)).toEqual([null, null, null, null])
  expect(rows[3].cells.map(({ computed }) => computed)).toEqual([312.6, 312.6, 318.9, 318.9])
  expect(rows.flatMap(({ cells }) => cells.filter(({ misprint }) => misprint))).toEqual([
    { model: 'dnn', printed: 230.912, computed: 312.6, misprint: true },
  ])
})

describe('performance profiles', () => {
  const results = () =>
    rerun(
      instance('P25-1', 9, [10, 100, 1], [15, 50, 4]),
      instance('P25-2', 9, [10, 30, 1], [12.5, 90, 2]),
      instance('P25-3', 9, [10.0005, 80, 1], [10, 20, 2]),
      instance('P25-4', 9, [10, 40, 1], [15, 40, 1]),
      instance('P30', 9, [10, 1, 1], [90, 900, 90]),
    )
  const corners = (from, measure) =>
    performanceProfiles(from, 'P25', measure).map(({ points }) =>
      points.map(({ ratio, share }) => `${ratio}: ${share}`).join(', '),
    )

  test('give one curve to models that share a solve', () => {
    expect(performanceProfiles(results(), 'P25', 'value')).toMatchObject([
      { models: ['dnn', 'ii-sdr'], label: 'DNNP and II-SDR (one solve)' },
      { models: ['sdr', 'sdr-hat'], label: 'I-SDR and SDR^ (one solve)' },
    ])
  })

  test.each([
    // The values of P25-3 differ by less than their accuracy.
    ['value', '1: 1, 1.5: 1', '1: 0.25, 1.25: 0.5, 1.5: 1'],
    ['iterations', '1: 0.5, 2: 0.75, 4: 1', '1: 0.75, 3: 1, 4: 1'],
    ['seconds', '1: 1, 4: 1', '1: 0.25, 2: 0.75, 4: 1'],
  ])('by %s', (measure, ...curves) => expect(corners(results(), measure)).toEqual(curves))

  test('never count a solve that did not converge', () => {
    const failed = results()
    for (const model of failed.instances[0].models) model.converged = false
    for (const model of failed.instances[1].models.slice(0, 2)) model.converged = false
    expect(corners(failed, 'seconds')).toEqual(['1: 0.5, 2: 0.5', '1: 0.5, 2: 0.75'])
  })

  test('are empty for a set that was not reached', () => {
    expect(performanceProfiles(results(), 'P50', 'value')).toEqual([])
  })
})
