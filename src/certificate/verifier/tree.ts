import type { CertifiedStep } from '../format'
import { addUp } from './arithmetic'
import { enumeratedBound } from './combinatorial'
import { dominates } from './dominance'
import { conditionalBound } from './fixing'
import { restricted, type Problem } from './problem'
import { demand } from './refutation'
import { searchedBound } from './search'
import { dualBound } from './spectral'

interface Case {
  taken: number[]
  free: number[]
}

/** Each step bounds a case or divides it, and its parts follow it. The bound is the highest of them all. */
export function treeBound(problem: Problem, steps: CertifiedStep[]): number {
  const unproved: Case[] = [{ taken: [], free: [...problem.graph.loops.keys()] }]
  let highest = -Infinity
  for (const { argument, fixing, split, dominated = [] } of steps) {
    const next = unproved.pop()
    demand(next !== undefined, 'it has more steps than cases')
    let { taken, free } = next
    const part = restricted(problem, taken, free)
    const note = (bound: number): void => {
      if (bound !== -Infinity) highest = Math.max(highest, addUp(bound, part.constant))
    }
    if (argument !== null) {
      demand(fixing === null && split === null, 'a step both bounds its case and divides it')
      note(caseBound(part, argument))
      continue
    }
    demand(fixing !== null || split !== null, 'a case has no bound')
    if (fixing !== null) {
      const places = new Map(free.map((vertex, place) => [vertex, place]))
      const contrary = (b: number) => (vertex: number) => {
        const v = places.get(vertex)
        demand(v !== undefined && places.delete(vertex), 'a step fixes a vertex that is not free')
        return { v, b }
      }
      const conditions = [...fixing.taken.map(contrary(0)), ...fixing.left.map(contrary(1))]
      if (isFeasible(part)) note(conditionalBound(part.graph, part.k, fixing.dual, conditions))
      taken = [...taken, ...fixing.taken]
      free = [...places.keys()]
    }
    if (split === null) unproved.push({ taken, free })
    else {
      demand(free.includes(split), 'a step splits at a vertex that is not free')
      free = free.filter((vertex) => vertex !== split)
      // A subgraph with one of these and without the split vertex is no heavier than one in the other part.
      const yields = (u: number): boolean =>
        free.includes(u) && dominates(problem.graph, { taken, free }, split, u)
      demand(dominated.every(yields), 'a step drops a vertex that the split one cannot replace')
      unproved.push(
        { taken, free: free.filter((u) => !dominated.includes(u)) },
        { taken: [...taken, split], free },
      )
    }
  }
  demand(unproved.length === 0, 'a case has no bound')
  return highest
}

const isFeasible = ({ graph, k }: Problem): boolean => k >= 0 && k <= graph.vertexCount

function caseBound(part: Problem, argument: NonNullable<CertifiedStep['argument']>): number {
  const { graph, k } = part
  if (!isFeasible(part)) return -Infinity
  if (argument.kind === 'enumeration') return enumeratedBound(graph, k)
  return argument.kind === 'search'
    ? searchedBound(graph, k, argument.ceiling)
    : dualBound(graph, k, argument.dual)
}
