import { describe, expect, test } from 'vitest'
import { readGraph } from '../../src/read/read-graph'
import { generateInstance, PAPER_INSTANCES } from '../../src/solver/paper/instances'
import { MatlabGenerator } from '../../src/solver/paper/matlab-generator'
import { rerunInstance } from '../../src/solver/paper/rerun'
import { matrixOf } from '../support/graphs'
import { hasSharedData, sharedData, sharedTable } from '../support/shared'
import { solveHere } from '../support/solving'

describe.skipIf(!hasSharedData).each(['P30', 'P40', 'P60', 'P80'])('%s', (name) => {
  test.each([
    ['dnn', 1e-4, 1e-4],
    ['sdr', 1e-4, 1e-4],
    ['dnn', 1e-6, 2e-6],
    ['sdr', 1e-6, 2e-6],
  ])('%s at tolerance %s is within %s of the table', async (relaxation, tolerance, allowed) => {
    const row = sharedTable('paper/values.tsv').find(({ instance }) => instance === name)
    const { graph } = await readGraph(sharedData(`paper/${name}.mtx`), { loops: 'keep' })
    const state = solveHere(graph, { k: Number(row.k), relaxation, tolerance })
    expect(state.relaxation.converged).toBe(true)
    expect(Math.abs(state.relaxation.bound / row[relaxation] - 1)).toBeLessThan(allowed)
    expect(state.weight).toBeCloseTo(Number(row.optimum), 5)
  })
})

test('the generator gives MATLAB’s numbers for seed 1', () => {
  const draw = (method, count) => {
    const source = new MatlabGenerator(1)
    return Array.from({ length: count }, () => +source[method]().toFixed(4))
  }
  expect(draw('rand', 4)).toEqual([0.5129, 0.4605, 0.3504, 0.095])
  expect(draw('randn', 3)).toEqual([0.9794, -0.2656, -0.5484])
})

test.each(['P30', 'P40', 'P60', 'P80'])('the sample %s is the generated instance', async (name) => {
  const { graph } = await readGraph(`resources/samples/${name}.mtx`, { loops: 'keep' })
  const instance = PAPER_INSTANCES.find((other) => other.name === name)
  expect(matrixOf(graph)).toEqual(matrixOf(generateInstance(instance)))
})

test.skipIf(!hasSharedData)(
  'all models match the table on all 104 instances, in their order',
  () => {
    const rows = sharedTable('paper/values.tsv')
    expect(PAPER_INSTANCES.map(({ name }) => name)).toEqual(rows.map((row) => row.instance))
    PAPER_INSTANCES.forEach((instance, index) => {
      const row = rows[index]
      const entries = matrixOf(generateInstance(instance)).flat()
      expect(entries.reduce((sum, entry) => sum + entry)).toBeCloseTo(+row.sum_of_entries, 5)
      const { weight, models } = rerunInstance(instance)
      expect(weight, instance.name).toBeCloseTo(+row.optimum, 5)
      const expected = [row.dnn, row.dnn, row.sdr, row.sdr, row.sdr_bar, row.sdr_tilde]
      expect(models).toHaveLength(expected.length)
      models.forEach(({ name, bound, converged }, place) => {
        const label = `${instance.name} ${name}`
        expect(converged, label).toBe(true)
        expect(Math.abs(bound / expected[place] - 1), label).toBeLessThan(1e-4)
        expect(bound, label).toBeGreaterThanOrEqual(models[place - 1]?.bound ?? weight)
      })
    })
  },
)
