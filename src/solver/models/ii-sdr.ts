import { dnn } from './dnn'
import { toSigns, withBorder } from './lifted-point'
import { measureSigns } from './measures'
import type { Model } from './model'

/** The paper's II-SDR: `sdr-hat` with 1 + z_i + z_j + Z_ij ≥ 0. Theorem 4 maps `dnn` onto it. */
export const iiSdr: Model = {
  ...dnn,
  label: 'DNN in ±1 form (II-SDR)',
  advice: 'The same bound as DNN, from the same solve. Use it to check the paper’s II-SDR.',
  sharesSolveWith: 'dnn',
  measure: (graph, k, y) => measureSigns(graph, k, toSigns(withBorder(y, graph.vertexCount)), true),
}
