import { describe, expect, test } from 'vitest'
import { readGraph } from '../../src/graph/read/read-graph'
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
    const standing = solveHere(graph, { k: Number(row.k), relaxation, tolerance })
    expect(standing.relaxation.converged).toBe(true)
    expect(Math.abs(standing.relaxation.bound / row[relaxation] - 1)).toBeLessThan(allowed)
    expect(standing.weight).toBeCloseTo(Number(row.optimum), 5)
  })
})
