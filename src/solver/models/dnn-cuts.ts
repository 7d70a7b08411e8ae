import { largestIndices } from '../../graph/selection'
import type { MatrixView } from '../relaxations/relaxation'
import { RowFormAdmm } from '../relaxations/row-form-admm'
import { dnn } from './dnn'
import type { Model } from './model'

/** Measuring takes cubic time, so it covers only this many vertices: those with the largest y. */
const MOST_MEASURED = 150

/** `dnn` with the triangle inequalities of `relaxations/cuts.ts`. */
export const dnnCuts: Model = {
  label: 'DNN with triangle cuts',
  advice: 'The tightest model. On a small graph it often proves the answer optimal.',
  createSolver: (graph, k, aids) =>
    new RowFormAdmm(graph, k, { nonnegative: true, withCuts: true, ...aids }),
  exactWhenFull: true,
  measure(graph, k, solution) {
    const { objective, residuals } = dnn.measure(graph, k, solution)
    const among = graph.vertexCount > MOST_MEASURED ? ` among the ${MOST_MEASURED} largest y` : ''
    const excess = worstExcess(solution, graph.vertexCount)
    return { objective, residuals: { ...residuals, [`triangle inequalities${among}`]: excess } }
  },
}

function worstExcess(solution: MatrixView, order: number): number {
  const diagonal = new Float64Array(order).map((_, i) => solution(i, i))
  const vertices = largestIndices(diagonal, MOST_MEASURED)
  // The last row and column are zero: a vertex that is never chosen gives the cuts on pairs.
  const size = vertices.length + 1
  const rows = Array.from({ length: size }, () => new Float64Array(size))
  vertices.forEach((u, i) => vertices.forEach((v, j) => (rows[i][j] = solution(u, v))))
  const y = Float64Array.from(rows, (row, i) => row[i])
  let worst = 0
  rows.forEach((first, i) => {
    for (let j = 0; j < i; j++) {
      const [second, both] = [rows[j], first[j]]
      for (let l = 0; l < size; l++) {
        const q = first[l] + second[l] - y[l]
        worst = Math.max(worst, q - both, y[i] + y[j] - both - 1 - q)
      }
    }
  })
  return worst
}
