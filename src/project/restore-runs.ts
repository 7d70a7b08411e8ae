import { vertexName, type Graph, type LoadedGraph } from '../graph/graph'
import { earlierGroupsOf, sizesOf } from '../question/question'
import { meetsBound, relativeGap } from '../solver/problem/optimality'
import type { Outcome, Run } from '../solver/run'
import { demand } from './damage'
import type { ProjectRun } from './project'
import type { RunHead, StoredOutcome } from './schemas'
import type { Slices } from './slices'

export type StoredRun = RunHead & { outcomes: StoredOutcome[] }

/** Plain sums of millions of terms stay well within this share of the terms' magnitudes. */
const SUM_TOLERANCE = 1e-7

/** Checks each run against its graph. The bounds are not proved again: a certificate does that. */
export async function restoreRuns(
  stored: StoredRun[],
  loaded: LoadedGraph,
  slices: Slices,
): Promise<ProjectRun[]> {
  const { vertexCount } = loaded.graph
  const isMember = new Uint8Array(vertexCount)
  const runs: ProjectRun[] = []
  for (const { models, ...run } of stored) {
    const check = (holds: boolean, fault: string): void =>
      demand(holds, `run ${run.number} ${fault}`)
    const checkVertices = (vertices: Int32Array): void =>
      check(
        vertices.every((id, at) => id > (vertices[at - 1] ?? -1) && id < vertexCount),
        'names vertices that its graph does not have',
      )
    const sizes = sizesOf(run.question)
    for (const { members } of earlierGroupsOf(run.question)) checkVertices(members)

    const outcomes: Outcome[] = []
    for (const { number, result, weight, ...outcome } of run.outcomes) {
      const { members, memberships } = outcome
      checkVertices(members)
      check(members.length === result.k && sizes.includes(result.k), 'has a result of another size')
      if (memberships) {
        checkVertices(memberships.vertices)
        check(memberships.shares.length === memberships.vertices.length, 'lacks values of y')
      }
      const { sum, magnitude } = await weigh(loaded.graph, members, isMember, slices)
      const slack = SUM_TOLERANCE * magnitude
      demand(Math.abs(sum - weight) <= slack, `the subgraph of run ${number} has another weight`)
      check(result.upperBound >= weight - slack, 'has a bound below its own subgraph')
      const vertices = Array.from(members, (vertex) => vertexName(loaded.names, vertex))
      const { unit = outcome.evidence.unit } = result
      const restored = { ...result, unit, subgraph: { vertices, weight } }
      const judged = result.unit === undefined ? rejudged(restored) : restored
      outcomes.push({ ...outcome, models: models ?? outcome.models, run: judged })
    }
    runs.push({ ...run, outcomes })
  }
  return runs
}

/** Version 1 measured gaps against the graph's largest weight, and so called too much optimal. */
function rejudged(run: Run): Run {
  const { subgraph, upperBound, unit, status } = run
  const isOptimal = status === 'optimal'
  if (isOptimal && meetsBound(subgraph.weight, upperBound, { unit, constant: 0 })) return run
  const gap = relativeGap(subgraph.weight, upperBound)
  if (!isOptimal) return { ...run, gap }
  const note = 'An earlier Thicket called this optimal without having proved it. Solve it again.'
  return { ...run, status: 'converged', gap, notes: [...run.notes, note] }
}

/** ½ yᵀAy, and the same of |A|. `isMember` is all zeros before and after. */
async function weigh(
  { offsets, neighbours, weights, loops }: Graph,
  members: Int32Array,
  isMember: Uint8Array,
  slices: Slices,
): Promise<{ sum: number; magnitude: number }> {
  const total = { sum: 0, magnitude: 0 }
  const add = (entry: number): void => {
    total.sum += entry / 2
    total.magnitude += Math.abs(entry) / 2
  }
  for (const vertex of members) isMember[vertex] = 1
  for (const vertex of members) {
    add(loops[vertex])
    for (let at = offsets[vertex]; at < offsets[vertex + 1]; at++) {
      if (isMember[neighbours[at]]) add(weights[at])
    }
    if (slices.due(1 + offsets[vertex + 1] - offsets[vertex])) await slices.pause()
  }
  for (const vertex of members) isMember[vertex] = 0
  return total
}
