import { RowFormAdmm } from '../relaxations/row-form-admm'
import { withBorder } from './lifted-point'
import { measureIndicators } from './measures'
import type { Model } from './model'

/** The paper's DNNP: `sdr` with Y ≥ 0. */
export const dnn: Model = {
  label: 'Doubly nonnegative (DNN)',
  advice: 'The paper’s tightest model, run to full accuracy. Use it when you need its value.',
  createSolver: (graph, k, aids) => new RowFormAdmm(graph, k, { nonnegative: true, ...aids }),
  exactWhenFull: true,
  measure: (graph, k, y) => measureIndicators(graph, k, withBorder(y, graph.vertexCount), true),
}
