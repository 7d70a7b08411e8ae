// The labelled facts that the terminal and the reports list.
import type { GraphSummary } from '../graph/graph'
import type { ReadingOptions } from '../read/reading-options'
import type { RelaxationResult, Run } from '../solver/run'
import { RELAXATION_CHOICES, type SolveSettings } from '../solver/settings'
import {
  countOf,
  formatBound,
  formatCount,
  formatGap,
  formatResidual,
  formatSeconds,
  formatWeight,
  formatWeightAndBound,
} from './figures'
import { modelLabel } from './models'
import { endingLabel, qualified, verdict, type Verdict } from './wording'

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

export function proofFacts(run: Run): Fact[] {
  const { tree, relaxation } = run
  return [
    ...known([
      ['Status', qualified(endingLabel(run), run)],
      [
        'Exact search',
        tree ? `${countOf(tree.nodes, 'node')}, ${formatCount(tree.open)} open` : undefined,
      ],
    ]),
    ...(relaxation ? relaxationFacts(relaxation) : []),
  ]
}

/** Facts without a value are left out. */
function known(facts: [string, string | undefined][]): Fact[] {
  return facts.filter((fact): fact is Fact => fact[1] !== undefined)
}

function relaxationFacts(relaxation: RelaxationResult): Fact[] {
  const { name, order, bound, iterations, converged, sharesSolveWith, objective } = relaxation
  return known([
    ['Relaxation', `${modelLabel(name)} on ${countOf(order, 'vertex', 'vertices')}`],
    [
      'Shared solve',
      sharesSolveWith && `That of ${modelLabel(sharesSolveWith)}, in other variables`,
    ],
    ['Its bound', formatBound(bound)],
    [
      'Objective',
      objective === undefined
        ? undefined
        : `${formatWeight(objective)} at the last iterate; not a bound`,
    ],
    ['Iterations', `${formatCount(iterations)}, ${converged ? 'converged' : 'before convergence'}`],
  ])
}

/** By the constraint's formula. */
export function residualFacts(relaxation: RelaxationResult | null): Fact[] {
  const residuals = Object.entries(relaxation?.residuals ?? {})
  return residuals.map(([constraint, residual]) => [constraint, formatResidual(residual)])
}

/** A column may have no name, and must not pass for a choice that was not made. */
const quotedIfBlank = (name?: string): string | undefined =>
  name?.trim() === '' ? `“${name}”` : name

/** A comparison has no relaxation of its own, and a sweep no k. */
export function settingFacts(
  settings: Omit<SolveSettings, 'k' | 'relaxation'> & Partial<SolveSettings>,
  reading: ReadingOptions,
): Fact[] {
  const { k, timeLimit } = settings
  const limit = `${formatWeight(timeLimit)} s${k === undefined ? ' for each k' : ''}`
  return known([
    ['Subgraph size k', k === undefined ? undefined : formatCount(k)],
    ['Relaxation', settings.relaxation && RELAXATION_CHOICES[settings.relaxation].label],
    ['Exact search', settings.exact ? 'Until proved optimal' : undefined],
    ['Tolerance', settings.tolerance.toExponential()],
    ['Time limit', Number.isFinite(timeLimit) ? limit : 'None'],
    ['Threads', settings.threads?.toString() ?? 'All cores'],
    ['Seed', settings.seed.toString()],
    ['Read as', reading.format],
    ['Encoding', reading.encoding],
    ['Sheet', quotedIfBlank(reading.sheet)],
    ['Separator', reading.separator],
    ['Header row', reading.header],
    ['Source column', quotedIfBlank(reading.source)],
    ['Target column', quotedIfBlank(reading.target)],
    [
      'Weight column',
      reading.unweighted ? 'None: each edge counts 1' : quotedIfBlank(reading.weight),
    ],
    ['Repeated pairs', reading.merge],
    ['Loops', reading.loops === 'keep' ? 'Kept, at half their weight' : 'Dropped'],
  ])
}
