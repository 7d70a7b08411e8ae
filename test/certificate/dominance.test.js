import { expect, test } from 'vitest'
import { dominates } from '../../src/certificate/verifier/dominance'
import { onCore } from '../../src/certificate/verifier/problem'
import { CoreCut } from '../../src/solver/bounds/core'
import { LoadBalancer } from '../../src/solver/bounds/loads'
import { Dominance } from '../../src/solver/exact/dominance'
import { graphOf, randomGraphMatrix } from '../support/graphs'

test("what dominates on a core does so by the verifier's own loads too", () => {
  let dominated = 0
  for (let seed = 0; seed < 40; seed++) {
    const problem = { graph: graphOf(randomGraphMatrix(30, 0.15, seed)), k: 15, constant: 0 }
    // Balanced loads tie but for their last bits.
    const balancer = new LoadBalancer(problem.graph)
    for (let step = 0; step < 1000; step++) balancer.step()
    const cut = new CoreCut(problem, balancer, Int32Array.of(0, 1, 2, 3, 4))
    if (seed % 2) cut.split.shares.set(balancer.shares)
    const instance = cut.instance()
    const { vertices, shares } = instance.core
    const { graph } = onCore(problem, {
      vertices: [...vertices],
      shares: { length: shares.length, read: () => shares },
    })
    const open = { taken: [], free: [...graph.loops.keys()] }
    const dominance = new Dominance(instance.graph, open, instance)
    for (const v of open.free) {
      const found = dominance.among(Int32Array.from(open.free), v)
      expect([...found].filter((u) => !dominates(graph, open, v, u))).toEqual([])
      dominated += found.length
    }
  }
  expect(dominated).toBeGreaterThan(40 * 100)
})
