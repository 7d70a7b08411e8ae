import { inModelOrder, SOLVED_MODELS } from '../models/registry'
import { DEFAULT_SETTINGS } from '../settings'
import { solve } from '../solve'
import { Standing } from '../standing'
import { generateInstance, type PaperInstance } from './instances'
import type { InstanceResult } from './results'

/** Table 3 prints six digits, so its four instances are solved to that accuracy. */
const TABLE_TOLERANCE = 1e-6

/** Every model on one of the paper's instances, on this thread. */
export function rerunInstance(instance: PaperInstance): InstanceResult {
  const { name, set, k } = instance
  const graph = generateInstance(instance)
  const tolerance = name === set ? TABLE_TOLERANCE : DEFAULT_SETTINGS.tolerance
  let weight = -Infinity
  const models = SOLVED_MODELS.flatMap((relaxation) => {
    const standing = new Standing()
    solve(
      { graph, settings: { ...DEFAULT_SETTINGS, k, relaxation, tolerance } },
      {
        report: (finding) => standing.record(finding),
        interrupted: () => false,
        sharedWeight: () => weight,
      },
    )
    weight = Math.max(weight, standing.weight)
    return standing.models
  })
  return { name, set, vertices: graph.vertexCount, k, weight, models: inModelOrder(models) }
}
