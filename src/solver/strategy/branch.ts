import type { TreePlan } from '../exact/nodes'
import { NodeSolver } from './node-solver'
import { SolveContext, type Request } from './solve-context'
import type { Monitor, ProblemGrid } from './solve-state'

/** What a further thread needs to join a tree. */
export interface TreeOrder {
  plan: TreePlan
  grid: ProblemGrid
}

/**
 * Branch and bound. The tree lies with the solve's owner, who may hand nodes to other threads too. Gives
 * the real vertices of the heaviest choice, if that has ended the search.
 */
export function branch(context: SolveContext, plan: TreePlan): Int32Array | undefined {
  context.report({ kind: 'phase', phase: plan.ladder ? 'branching' : 'relaxing' })
  context.monitor.report({ kind: 'tree', plan })
  return solveNodes(context, plan)
}

export function branchAlongside(
  request: Request,
  monitor: Monitor,
  { plan, grid }: TreeOrder,
  stream: number,
): void {
  const context = new SolveContext(request, monitor, stream)
  if (grid.clip > -Infinity) context.clipAt(grid.clip)
  context.state.record({ kind: 'grid', grid })
  solveNodes(context, plan)
}

function solveNodes(context: SolveContext, plan: TreePlan): Int32Array | undefined {
  while (!context.isSettled()) {
    const next = context.monitor.nextNode()
    if (!('id' in next)) return next.witness
    new NodeSolver(context, plan.instances[next.root], next, plan.mayGrow).run()
  }
  return undefined
}
