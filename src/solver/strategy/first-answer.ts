import { largestIndices } from '../../graph/selection'
import { degreeBound, heaviestEdgesBound } from '../bounds/counting'
import { enumerate } from '../bounds/enumeration'
import type { Problem } from '../problem/problem'
import { clipPenalties } from './penalties'
import { SolveContext } from './solve-context'

/** A subgraph and a bound in linear time, even if the run is already stopped. */
export function answerAtOnce(context: SolveContext): void {
  const enumerated = enumerate(context.problem.graph, context.problem.k)
  context.searcher.offer(enumerated?.members ?? heaviestVertices(context.problem))
  if (enumerated === null) clipPenalties(context)
  context.reportGrid()
  if (enumerated !== null) return context.prove(enumerated.bound, { kind: 'enumeration' })
  const { graph, k } = context.problem
  context.prove(heaviestEdgesBound(graph, k), { kind: 'heaviest-edges' })
  context.prove(degreeBound(graph, k), { kind: 'degrees' })
}

function heaviestVertices({ graph: { offsets, weights, loops }, k }: Problem): Int32Array {
  const worths = loops.map((loop, vertex) => {
    let worth = loop / 2
    for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) worth += weights[at]
    return worth
  })
  return largestIndices(worths, k)
}
