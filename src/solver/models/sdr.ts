import { RowFormAdmm } from '../relaxations/row-form-admm'
import { withBorder } from './lifted-point'
import { measureIndicators } from './measures'
import type { Model } from './model'

/** The paper's I-SDR: max ½A•Y with eᵀy = k, eᵀYe = k², diag Y = y and [1 yᵀ; y Y] ⪰ 0. */
export const sdr: Model = {
  label: 'Semidefinite (SDR)',
  advice: 'A looser model. Use it to compare with published bounds.',
  createSolver: (graph, k, aids) => new RowFormAdmm(graph, k, { nonnegative: false, ...aids }),
  exactWhenFull: true,
  measure: (graph, k, y) => measureIndicators(graph, k, withBorder(y, graph.vertexCount), false),
}
