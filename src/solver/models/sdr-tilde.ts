import { EigenvalueSearch } from '../relaxations/eigenvalue-search'
import { measureBordered } from './measures'
import type { Model } from './model'

/** The paper's SDR~: max N•S with B•S = 2k−n, tr S = n+1 and S ⪰ 0. */
export const sdrTilde: Model = {
  label: 'Eigenvalue (SDR-tilde)',
  advice: 'The quickest model and by far the loosest. Use it to study the paper’s models.',
  createSolver: (graph, k) => new EigenvalueSearch(graph, k),
  exactWhenFull: false,
  measure: (graph, k, s) => measureBordered(graph, k, s, false),
}
