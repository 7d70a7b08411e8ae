import { toSigns, withBorder } from './lifted-point'
import { measureSigns } from './measures'
import type { Model } from './model'
import { sdr } from './sdr'

/** The paper's SDR^: eᵀz = 2k−n, eᵀZe = (2k−n)², diag Z = e. Theorem 4 maps `sdr` onto it. */
export const sdrHat: Model = {
  ...sdr,
  label: 'SDR in ±1 form (SDR-hat)',
  advice: 'The same bound as SDR, from the same solve. Use it to check the paper’s SDR-hat.',
  sharesSolveWith: 'sdr',
  measure: (graph, k, y) =>
    measureSigns(graph, k, toSigns(withBorder(y, graph.vertexCount)), false),
}
