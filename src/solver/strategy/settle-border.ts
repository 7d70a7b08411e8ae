import { Border } from '../bounds/border'
import type { CoreCut, Instance } from '../bounds/core'
import { withConstant } from '../problem/problem'
import { passOnPoint, resultsFor, roundOnInstance } from './relax'

import { RowFormAdmm } from '../relaxations/row-form-admm'
import type { SolveContext } from './solve-context'

/** The border is settled once it accounts for less than this share of the gap. */
const LIGHT_BURDEN = 0.1
/** The solve has stalled if `span` checkpoints close less than `share` of the gap. */
const STALL = { span: 10, share: 0.01 }
/** A proof is due after so many `iterations`, if it promises to close this `share` of the gap. */
const PROOF = { iterations: 20, share: 0.05 }

/**
 * Runs `dnn-cuts` on a core that is too small for all heavy vertices, and moves the shares of the leaving
 * edges as it goes, until they no longer matter or no longer help. Gives the instance that they then make.
 */
export function settleBorder(context: SolveContext, cut: CoreCut): Instance {
  context.report({ kind: 'phase', phase: 'relaxing' })
  const startedAt = performance.now()
  const { k, constant } = cut.problem
  const border = new Border(cut, context.bestShare)
  const options = { nonnegative: true, withCuts: true, isSteady: true, helpers: context.helpers }
  const solver = new RowFormAdmm(cut.graph(), k, options)
  const lows: number[] = []
  for (let provedAt = 0; ;) {
    const checkpoint = solver.advance(() => context.isSettled())
    const { iterations } = checkpoint
    const guess = checkpoint.guess + constant
    const y = solver.memberships()
    const low = Math.min(guess, lows.at(-1) ?? Infinity)
    // A guess may lie below the best weight.
    const gap = Math.max(low - context.incumbentWeight, 0)
    const isStalled = !((lows.at(-STALL.span) ?? Infinity) - low > STALL.share * gap)
    const isLight = iterations > PROOF.iterations && border.burden(y) < LIGHT_BURDEN * gap
    const isOver = isLight || isStalled || context.isSettled()
    const isPromising =
      context.upperBound - guess > PROOF.share * (context.upperBound - context.incumbentWeight)
    lows.push(low)

    if (isOver || (isPromising && iterations >= provedAt + PROOF.iterations)) {
      const instance = cut.instance()
      reportBound(context, instance, solver, iterations, startedAt)
      roundOnInstance(context, instance, solver, 0)
      provedAt = iterations
      if (isOver) {
        passOnPoint(context, instance, solver)
        solver.close()
        return instance
      }
    }
    if (iterations === 1) continue
    border.adapt(y, (low - constant) / k)
    solver.changeLoops(cut.graph().loops)
  }
}

function reportBound(
  context: SolveContext,
  instance: Instance,
  solver: RowFormAdmm,
  iterations: number,
  startedAt: number,
): void {
  const { dual, bound: own } = solver.prove()
  const argument = { kind: 'relaxation', model: 'dnn-cuts', core: instance.core, dual } as const
  // The figures of a model that was asked for stay.
  if (context.settings.relaxation !== 'auto' || own === Infinity)
    return context.prove(own, argument)
  const bound = withConstant(instance, own)
  const models = resultsFor('dnn-cuts', {
    bound,
    converged: false,
    iterations,
    order: instance.graph.vertexCount,
    seconds: (performance.now() - startedAt) / 1000,
  })
  context.report({ kind: 'relaxation', models, proved: { bound, argument } })
}
