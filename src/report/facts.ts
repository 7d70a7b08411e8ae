// The labelled facts that the terminal and the reports list.
import type { GraphSummary } from '../graph/graph'
import type { ReadingOptions } from '../graph/reading-options'
import type { RelaxationResult, Run } from '../solver/run'
import { RELAXATION_CHOICES, type SolveSettings } from '../solver/settings'
import {
  countOf,
  formatBound,
  formatCount,
  formatGap,
  formatSeconds,
  formatWeight,
  formatWeightAndBound,
} from './figures'
import { STATUS_LABELS, verdict, type Verdict } from './wording'

export type Fact = [label: string, value: string]

/** Whether a subgraph's weight is anything but its number of edges. */
export function countsWeight(summary: GraphSummary, reading: ReadingOptions): boolean {
  return summary.weighted || reading.loops === 'keep'
}

export function runVerdict(run: Run, weighted: boolean): Verdict {
  return verdict({ ...run, weight: run.subgraph.weight }, weighted)
}

export function graphFacts(fileName: string, summary: GraphSummary): Fact[] {
  return [
    ['File', fileName],
    ['Format', summary.format],
    ['Vertices', formatCount(summary.vertices)],
    ['Edges', formatCount(summary.edges)],
    summary.weighted ? ['Total weight', formatWeight(summary.totalWeight)] : ['Weights', 'None'],
  ]
}

export function resultFacts(run: Run, weighted: boolean): Fact[] {
  const { weight, bound } = formatWeightAndBound({ ...run, weight: run.subgraph.weight })
  return [
    [weighted ? 'Weight found' : 'Edges found', weight],
    ['Proved bound', bound],
    ['Gap', formatGap(run.gap)],
    ['Solving time', formatSeconds(run.seconds)],
  ]
}

export function proofFacts({ status, relaxation }: Run): Fact[] {
  const facts: Fact[] = [['Status', STATUS_LABELS[status]]]
  return relaxation ? [...facts, ...relaxationFacts(relaxation)] : facts
}

function relaxationFacts({ name, order, bound, iterations, converged }: RelaxationResult): Fact[] {
  return [
    ['Relaxation', `${name.toUpperCase()} on ${countOf(order, 'vertex', 'vertices')}`],
    ['Its bound', formatBound(bound)],
    ['Iterations', `${formatCount(iterations)}, ${converged ? 'converged' : 'before convergence'}`],
  ]
}

export function settingFacts(settings: SolveSettings, reading: ReadingOptions): Fact[] {
  const facts: [string, string | undefined][] = [
    ['Subgraph size k', formatCount(settings.k)],
    ['Relaxation', RELAXATION_CHOICES[settings.relaxation].label],
    ['Tolerance', settings.tolerance.toExponential()],
    ['Time limit', `${formatWeight(settings.timeLimit)} s`],
    ['Threads', settings.threads?.toString() ?? 'All cores'],
    ['Seed', settings.seed.toString()],
    ['Read as', reading.format],
    ['Weight column', reading.unweighted ? 'None: each edge counts 1' : reading.weight],
    ['Repeated pairs', reading.merge],
    ['Loops', reading.loops === 'keep' ? 'Kept, at half their weight' : 'Dropped'],
  ]
  return facts.filter((fact): fact is Fact => fact[1] !== undefined)
}
