import type { Instance } from '../bounds/core'
import type { Shares } from '../problem/evidence'
import { allVertices } from '../problem/problem'
import type { WarmStart } from '../relaxations/relaxation'
import { weightScale } from '../relaxations/scaling'
import { renumbered } from '../relaxations/warm-start'

/**
 * What the solves of a sweep pass on to each other. They have one graph and the same pins. It only
 * saves time: each solve proves its own bounds.
 */
export interface SweepCache {
  /** The best subgraph for another k, in the whole graph's numbers. */
  members?: Int32Array
  /** A balanced split, and how many vertices it left unbalanced. */
  balanced?: { shares: Shares; fringe: number }
  /** Where a relaxation ended, and the vertex of each of its rows before the stand-ins. */
  relaxed?: { point: WarmStart; vertices: Int32Array }
}

export const realVertices = ({ core, graph }: Instance): Int32Array =>
  core?.vertices ?? allVertices(graph)

/** Another k's point, moved to the rows of this instance. */
export function inheritedPoint({ relaxed }: SweepCache, instance: Instance): WarmStart | undefined {
  if (relaxed === undefined) return undefined
  const { point, vertices } = relaxed
  // Another core may hold weights of quite another size.
  if (Math.abs(Math.log2(weightScale(instance.graph) / point.scale)) > 4) return undefined
  const rowOf = new Map(Array.from(vertices, (vertex, row) => [vertex, row]))
  const own = realVertices(instance)
  const lastRow = point.shifts.length - 1
  const sources = allVertices(instance.graph).map((row) => {
    if (row < own.length) return rowOf.get(own[row]) ?? -1
    const standIn = vertices.length + row - own.length
    return standIn <= lastRow ? standIn : -1
  })
  return renumbered(point, sources, instance.k)
}
