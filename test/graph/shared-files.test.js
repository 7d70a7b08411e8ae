import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { InputError } from '../../src/graph/input-error'
import { readGraph } from '../../src/read/read-graph'
import { hasSharedData, sharedData, sharedTable } from '../support/shared.js'

describe.skipIf(!hasSharedData)('the reference files', () => {
  for (const row of sharedTable('files.tsv')) {
    const refusal = row.vertices === 'refuse' && /complex|skew-symmetric/.exec(row.path)[0]

    test(`${row.path} is ${refusal ? `refused as ${refusal}` : 'read'}`, async () => {
      const reading = readGraph(sharedData(row.path))
      if (refusal) {
        const error = await reading.catch((thrown) => thrown)
        expect(error).toBeInstanceOf(InputError)
        expect(error.message.replace(sharedData(row.path), '')).toContain(refusal)
        return
      }
      const { summary } = await reading
      expect(summary).toMatchObject({ vertices: Number(row.vertices), edges: Number(row.edges) })
      if (row.total_weight) expect(summary.totalWeight).toBeCloseTo(Number(row.total_weight), 9)
      if (/two-mode/.test(row.quirks)) expect(summary.notes.join()).toMatch(/two-mode/)
      if (/Edges :2/.test(row.quirks)) expect(summary.notes.join()).toMatch(/relations/)
      const dropped = /Dropped ([\d,]+) loop/.exec(summary.notes.join('\n'))?.[1] ?? '0'
      expect(dropped.replaceAll(',', '')).toBe(row.self_loops)
    })
  }

  test('the k-cluster graphs have the size that their first line declares', async () => {
    const files = readdirSync(sharedData('kcluster')).filter((name) => name.endsWith('.rudy'))
    expect(files.length).toBeGreaterThan(0)
    for (const path of files.map((name) => sharedData(`kcluster/${name}`))) {
      const [vertices, edges] = readFileSync(path, 'utf8').split(/\s+/, 2).map(Number)
      const { summary } = await readGraph(path)
      expect(summary, path).toMatchObject({ vertices, edges, totalWeight: edges, weighted: false })
    }
  })

  test("the paper's matrices keep every entry as written, the diagonal too", async () => {
    const path = sharedData('paper/P30.mtx')
    const { graph } = await readGraph(path, { loops: 'keep' })
    const lines = readFileSync(path, 'utf8').trim().split('\n').slice(3)
    expect(lines).toHaveLength(465)
    for (const [i, j, value] of lines.map((line) => line.split(' ').map(Number))) {
      const found = i === j ? graph.loops[i - 1] : graph.weights[graph.offsets[i - 1] + j - 1]
      expect(found).toBe(value)
    }
  })
})
