import { basename } from 'node:path'
import { expect, test } from 'vitest'
import { hasSharedData, sharedData, sharedTable } from '../support/shared.js'
import { readFile, thicketJson } from './thicket.js'

test.skipIf(!hasSharedData).each([
  ['graphs/facebook_combined.txt.gz', 100],
  ['graphs/email-Eu-core.txt.gz', 50],
  ['formats/mtx-networkrepository/socfb-Caltech36.mtx', 30],
  ['formats/mtx/chesapeake.mtx', 10],
])('%s solves for k = %d, and its subgraph reads back', async (path, k) => {
  const { graph, subgraph, upperBound } = await thicketJson(
    ...['solve', sharedData(path), '-k', String(k), '--time-limit', '1.5'],
    ...['--subgraph', 'found.csv', '--report', 'found.html'],
  )
  const listed = sharedTable('files.tsv').find((row) => row.path === path)
  expect(graph).toMatchObject({ vertices: Number(listed.vertices), edges: Number(listed.edges) })
  expect(new Set(subgraph.vertices).size).toBe(k)

  const known = sharedTable('large.tsv').find((row) => row.graph === basename(path) && +row.k === k)
  expect(upperBound).toBeGreaterThanOrEqual(Math.max(subgraph.weight, known?.best_known ?? 0))
  expect(upperBound).toBeLessThanOrEqual((k * (k - 1)) / 2)

  const exported = await thicketJson('info', 'found.csv')
  expect(exported.graph).toMatchObject({ vertices: k, edges: subgraph.weight })
  expect(readFile('found.html')).toContain(`hold ${subgraph.weight.toLocaleString('en-US')} edges`)
})
