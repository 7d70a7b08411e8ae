import { UnitDiagonalAdmm } from '../relaxations/unit-diagonal-admm'
import { measureBordered } from './measures'
import type { Model } from './model'

/** The paper's SDR¯: max N•S with B•S = 2k−n, diag S = e and S ⪰ 0. */
export const sdrBar: Model = {
  label: 'Unit diagonal (SDR-bar)',
  advice: 'Looser than SDR, often by half. Use it to study the paper’s models.',
  createSolver: (graph, k, aids) => new UnitDiagonalAdmm(graph, k, aids?.helpers),
  exactWhenFull: true,
  measure: (graph, k, s) => measureBordered(graph, k, s, true),
}
