import { parse } from 'parse5'
import { describe, expect, test } from 'vitest'
import { comparisonCsv } from '../../src/report/comparison-csv'
import { comparisonReport } from '../../src/report/html/comparison-report'
import { DEFAULT_SETTINGS } from '../../src/solver/settings'
import { attribute, expectMarksInside, find, tableRows, textOf } from './page.js'
import { models } from './results.js'

function comparisonInput(weight, results, conditions) {
  const upperBound = results[0]?.bound ?? weight + 1
  const run = {
    ...{ k: 5, include: [], exclude: [], status: 'converged', notes: [], seconds: 1, gap: 0.01 },
    ...{ subgraph: { vertices: ['a', '<b>'], weight }, upperBound, ...conditions },
  }
  return {
    fileName: 'graph.csv',
    reading: {},
    summary: {
      format: 'edgelist',
      vertices: 25,
      edges: 90,
      totalWeight: 9,
      weighted: true,
      notes: [],
    },
    settings: { ...DEFAULT_SETTINGS, k: 5 },
    outcome: { run, models: results },
  }
}

const p80 = () =>
  models([312.6431, 1200, 0.25], [318.944, 80, 0.0123], [622.8, 70, 2], [33205, 9, 0])

describe('the HTML comparison', () => {
  test('lists each model with its bound rounded up, and says which share a solve', () => {
    const page = parse(comparisonReport(comparisonInput(307, p80())))
    expect(tableRows(page).slice(0, 3)).toEqual([
      ['DNN', 'DNNP', '312.644', '5.65', '1,200', '250 ms'],
      ['II-SDR', 'II-SDR', '312.644', '5.65', '1,200', '250 ms'],
      ['SDR', 'I-SDR', '318.944', '12', '80', '12 ms'],
    ])
    expect(textOf(page)).toMatch(/DNN and II-SDR, and likewise SDR and SDR-HAT, .* share a solve/)
    expect(find(find(page, 'ul', 'chips')[0], 'li').map(textOf)).toEqual(['a', '<b>'])
    expect(textOf(page)).not.toMatch(/convergence|a core/)
    expect(textOf(page)).toContain('There is no bound from DNN-CUTS.')
  })

  test('keeps close bounds apart beside one that is a hundred times as large', () => {
    const dots = find(parse(comparisonReport(comparisonInput(307, p80()))), 'circle')
    const places = dots.map((dot) => Number(attribute(dot, 'cx')))
    expect(places).toHaveLength(4)
    places.slice(1).forEach((place, at) => expect(place - places[at]).toBeGreaterThan(20))
  })

  test('thins the labels of a long axis', () => {
    const results = models([11, 1, 1], [12, 1, 1], [500, 1, 1], [2e8, 1, 1])
    const page = parse(comparisonReport(comparisonInput(10, results)))
    expect(find(page, 'text', 'tick').map(textOf)).toEqual([
      '+1',
      '+1,000',
      '+1,000,000',
      '+1,000,000,000',
    ])
  })

  test('says what did not converge, ran on a core or gave no bound', () => {
    const results = p80().slice(0, 4)
    for (const model of results.slice(0, 2)) Object.assign(model, { converged: false, order: 12 })
    const page = parse(comparisonReport(comparisonInput(307, results)))
    expect(tableRows(page).map(([name]) => name)).toEqual(['DNN *', 'II-SDR *', 'SDR', 'SDR-HAT'])
    expect(textOf(page)).toMatch(
      /DNN and II-SDR ran on a core.*no bound from DNN-CUTS, SDR-BAR or SDR-TILDE/,
    )
  })

  test('does not take the unpinned vertices for a core', () => {
    const results = p80().map((model) => ({ ...model, order: 23 }))
    const text = (pins) => textOf(parse(comparisonReport(comparisonInput(307, results, pins))))
    expect(text({ include: ['a'], exclude: ['b'] })).not.toContain('a core')
    expect(text({ include: ['a'] })).toContain('The models ran on a core')
  })

  test.each([
    ['bounds that all meet the weight', 0, [0, 0, 0, 0]],
    ['negative weights', -10, [-10, -9.9, -9.7, 4]],
    ['distances far apart', 10, [10 + 1e-14, 11, 1e3, 1e12]],
    ['tiny weights', 1e-100, [2e-100, 3e-100, 4e-100, 5e-100]],
    ['no bounds', 1, []],
  ])('keeps every mark within its picture for %s', (_, weight, bounds) => {
    const results = bounds.length > 0 ? models(...bounds.map((bound) => [bound, 0, 0])) : []
    expectMarksInside(comparisonReport(comparisonInput(weight, results)))
  })
})

test('the CSV comparison has full precision, and carries the conditions as text', () => {
  const results = models([-1 / 3, 12, 0.5], [2, 3, 4]).slice(0, 2)
  const input = { ...comparisonInput(-1, results, { exclude: ['=a,"b'] }), sha256: 'f0' }
  expect(comparisonCsv(input).split('\n')).toEqual([
    'model,paper_name,k,best_weight,bound,converged,iterations,seconds,order,shares_solve_with,include,exclude,input,input_sha256',
    'dnn,DNNP,5,-1,-0.3333333333333333,true,12,0.5,25,,,"[""=a,\\""b""]",graph.csv,f0',
    'ii-sdr,II-SDR,5,-1,-0.3333333333333333,true,12,0.5,25,dnn,,"[""=a,\\""b""]",graph.csv,f0',
    '',
  ])
})
