import { inModelOrder, SOLVED_MODELS } from '../models/registry'
import { DEFAULT_SETTINGS } from '../settings'
import { solve } from '../strategy/solve'
import { SolveState } from '../strategy/solve-state'
import { generateInstance, type PaperInstance } from './instances'
import type { InstanceResult } from './results'

/** Table 3 prints six digits, so its four instances are solved to that accuracy. */
const TABLE_TOLERANCE = 1e-6

const PAPER_MODELS = SOLVED_MODELS.filter((name) => name !== 'dnn-cuts')

/** The paper's models on one of its instances, on this thread. */
export function rerunInstance(instance: PaperInstance): InstanceResult {
  const { name, set, k } = instance
  const graph = generateInstance(instance)
  const tolerance = name === set ? TABLE_TOLERANCE : DEFAULT_SETTINGS.tolerance
  let weight = -Infinity
  const models = PAPER_MODELS.flatMap((relaxation) => {
    const state = new SolveState()
    solve(
      { graph, settings: { ...DEFAULT_SETTINGS, k, relaxation, tolerance } },
      {
        report: (event) => state.record(event),
        interrupted: () => false,
        sharedWeight: () => weight,
        sharedBound: () => Infinity,
        nextNode: () => ({}),
      },
    )
    weight = Math.max(weight, state.weight)
    return state.models
  })
  return { name, set, vertices: graph.vertexCount, k, weight, models: inModelOrder(models) }
}
