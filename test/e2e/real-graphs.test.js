import { describe, expect, test } from 'vitest'
import { hasSharedData, sharedData } from '../support/shared.js'
import { graphFacts, memberNames, photograph, runRow, useWindow } from './support.js'

describe.skipIf(!hasSharedData)('real networks', () => {
  let app
  useWindow((driver) => (app = driver))

  test.each([
    ['graphs/facebook_combined.txt.gz', '4,039', '88,234', 50],
    ['graphs/email-Eu-core.txt.gz', '1,005', '16,064', 50],
    ['formats/mtx-networkrepository/socfb-Caltech36.mtx', '769', '16,656', 30],
    ['formats/mtx/chesapeake.mtx', '39', '170', 10],
  ])('%s opens and solves', async (file, vertices, edges, k) => {
    await app.open(sharedData(file))
    expect(await graphFacts(app)).toMatchObject({ Vertices: vertices, Edges: edges })
    const { weight, bound } = await runRow(app, await app.solve({ k, timeLimit: 2 }))
    const pairs = (k * (k - 1)) / 2
    // Each of these has a group in which most pairs are joined.
    expect(weight).toBeGreaterThan(pairs / 2)
    expect(bound).toBeGreaterThanOrEqual(weight)
    expect(bound).toBeLessThanOrEqual(pairs)
    expect(await memberNames(app)).toHaveLength(k)
    if (file.includes('email')) await photograph(app, 'real-network')
  })
})
