import type { Graph } from '../../graph/graph'
import { sumUp } from './arithmetic'

/** Whether putting v in the place of u makes no subgraph lighter that holds `taken` and otherwise only `free` vertices. */
export function dominates(
  graph: Graph,
  { taken, free }: { taken: number[]; free: number[] },
  v: number,
  u: number,
): boolean {
  const [toU, toV] = [u, v].map((vertex) => {
    const row = new Float64Array(graph.vertexCount)
    for (let at = graph.offsets[vertex]; at < graph.offsets[vertex + 1]; at++) {
      row[graph.neighbours[at]] = graph.weights[at]
    }
    return row
  })
  const loss = [graph.loops[u] / 2, -graph.loops[v] / 2, ...taken.flatMap((x) => [toU[x], -toV[x]])]
  return sumUp(loss) <= 0 && free.every((x) => x === u || x === v || toU[x] <= toV[x])
}
