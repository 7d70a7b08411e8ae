import { largestMagnitude } from '../../graph/graph'
import { MODELS, type ModelName } from '../models/registry'
import { balanceLoads } from './balance-loads'
import { coreLimit, firstCoreSize, heaviestCore } from './core-choice'
import { relax, resultsFor } from './relax'
import { SolveContext } from './solve-context'

/** One of the paper's models, on the whole graph or on its core. */
export function solveModel(context: SolveContext, name: ModelName, largestOrder: number): void {
  const { problem } = context
  const order = problem.graph.vertexCount
  const bound = context.state.upperBound
  const isFull = problem.k === order && (MODELS[name].exactWhenFull || order === 1)
  if (problem.k === 0 || isFull || largestMagnitude(problem.graph) === 0) {
    // A = 0, or only one point is feasible: the model's value is the enumerated optimum.
    const models = resultsFor(name, { bound, converged: true, iterations: 0, order, seconds: 0 })
    context.report({ kind: 'relaxation', models })
    return
  }
  if (context.interrupted()) return
  const { clip } = context.state.grid
  if (clip > -Infinity) {
    const text = `The model saw each weight below ${Number(clip.toPrecision(6))} raised to that, which still rules its pair out.`
    context.report({ kind: 'note', text })
  }
  if (order <= largestOrder) {
    relax(context, name, { ...problem, core: null })
    return
  }
  const balancer = balanceLoads(context, () => context.interrupted())
  const size = firstCoreSize(context, balancer, coreLimit(context, largestOrder))
  if (size === null || context.interrupted()) return
  relax(context, name, heaviestCore(context, balancer, size).instance())
}
