import type { Instance } from '../bounds/core'
import { SolveContext, type Request } from '../solve-context'
import type { Monitor, ProblemGrid } from '../standing'
import { Examination } from './examination'

/** What a further thread needs to join a tree. */
export interface TreeOrder {
  instance: Instance
  grid: ProblemGrid
}

/**
 * Branch and bound on an instance. The tree lies with the solve's owner, who may hand cases to other
 * threads too. With `mayGrow`, it ends as soon as a larger core is seen to be needed.
 */
export function branch(context: SolveContext, instance: Instance, mayGrow: boolean): void {
  context.report({ kind: 'phase', phase: 'relaxing' })
  context.monitor.report({ kind: 'tree', instance, mayGrow })
  examineCases(context, instance, mayGrow)
}

export function branchAlongside(
  request: Request,
  monitor: Monitor,
  { instance, grid }: TreeOrder,
  stream: number,
): void {
  const context = new SolveContext(request, monitor, stream)
  if (grid.clip > -Infinity) context.clipAt(grid.clip)
  context.standing.record({ kind: 'grid', grid })
  examineCases(context, instance, false)
}

function examineCases(context: SolveContext, instance: Instance, mayGrow: boolean): void {
  for (let open; !context.isSettled() && (open = context.monitor.nextCase());) {
    new Examination(context, instance, open, mayGrow).run()
  }
}
