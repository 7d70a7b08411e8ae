import type { ModelResult } from '../solver/run'
import { RELAXATION_CHOICES } from '../solver/settings'
import { formatBound, formatCount, formatShortfall, formatSolveTime } from './figures'
import { PAPER_NAMES, groupBySolve, modelLabel } from './models'
import { ranOnCore } from './proof-wording'
import type { Table } from './table'
import { isConditional, listOf, type Conditions } from './wording'

export const labelsOf = (models: ModelResult[]): string =>
  listOf(models.map(({ name }) => modelLabel(name)))

/** The models' bounds against the best `weight`, on a graph of `vertices` vertices. */
export function comparisonTable(
  models: ModelResult[],
  weight: number,
  conditions: Conditions,
  vertices: number,
): Table {
  return {
    headings: ['Model', 'In the paper', 'Its bound', 'Above subgraph', 'Iterations', 'Time'],
    nameColumns: 2,
    rows: models.map(({ name, bound, iterations, seconds, converged }) => [
      modelLabel(name) + (converged ? '' : ' *'),
      PAPER_NAMES[name] ?? '',
      formatBound(bound),
      formatShortfall(weight, bound),
      formatCount(iterations),
      formatSolveTime(seconds),
    ]),
    notes: comparisonNotes(models, conditions, vertices),
  }
}

function comparisonNotes(
  models: ModelResult[],
  conditions: Conditions,
  vertices: number,
): string[] {
  const shared = groupBySolve(models).filter((group) => group.length > 1)
  const onCore = models.filter((model) => ranOnCore(model, conditions, vertices))
  const missing = Object.keys(RELAXATION_CHOICES).filter(
    (choice) => choice !== 'auto' && !models.some(({ name }) => name === choice),
  )
  return [
    models.some(({ converged }) => !converged) &&
      "* Ended before convergence: the bound holds, but the model's value may be lower.",
    shared.length > 0 &&
      `${shared.map(labelsOf).join(', and likewise ')}${shared.length > 1 ? ',' : ''} are one ` +
        'model in different variables. They share a solve, with its bound, iterations and time.',
    onCore.length > 0 &&
      `${onCore.length === models.length ? 'The models' : labelsOf(onCore)} ran on a core of the ` +
        `graph, with allowance for the rest, so the bounds hold for all ${formatCount(vertices)} vertices.`,
    missing.length > 0 && `There is no bound from ${listOf(missing.map(modelLabel), 'or')}.`,
    isConditional(conditions) &&
      'Each bound holds only for subgraphs with the included vertices and without the excluded ones.',
  ].filter((note) => note !== false)
}
