import type { Instance } from '../bounds/core'
import { NodeSolver } from './node-solver'
import { SolveContext, type Request } from './solve-context'
import type { Monitor, ProblemGrid } from './solve-state'

/** What a further thread needs to join a tree. */
export interface TreeOrder {
  instance: Instance
  grid: ProblemGrid
}

/**
 * Branch and bound on an instance. The tree lies with the solve's owner, who may hand nodes to other
 * threads too. With `mayGrow`, it ends as soon as a larger core is seen to be needed.
 */
export function branch(context: SolveContext, instance: Instance, mayGrow: boolean): void {
  context.report({ kind: 'phase', phase: 'relaxing' })
  context.monitor.report({ kind: 'tree', instance, mayGrow })
  solveNodes(context, instance, mayGrow)
}

export function branchAlongside(
  request: Request,
  monitor: Monitor,
  { instance, grid }: TreeOrder,
  stream: number,
): void {
  const context = new SolveContext(request, monitor, stream)
  if (grid.clip > -Infinity) context.clipAt(grid.clip)
  context.state.record({ kind: 'grid', grid })
  solveNodes(context, instance, false)
}

function solveNodes(context: SolveContext, instance: Instance, mayGrow: boolean): void {
  for (let open; !context.isSettled() && (open = context.monitor.nextNode());) {
    new NodeSolver(context, instance, open, mayGrow).run()
  }
}
