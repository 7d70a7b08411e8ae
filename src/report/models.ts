// The models' names, and which of them are one solve under two names.
import type { ComparisonRow } from '../drawing/charts/comparison'
import type { ModelResult, RelaxationResult } from '../solver/run'

/** What Guo, Guo and Liu call each model. */
export const PAPER_NAMES: Record<string, string> = {
  dnn: 'DNNP',
  'ii-sdr': 'II-SDR',
  sdr: 'I-SDR',
  'sdr-hat': 'SDR^',
  'sdr-bar': 'SDR¯',
  'sdr-tilde': 'SDR~',
}

export const modelLabel = (name: string): string => name.toUpperCase()

/** One group for each solve, in the order given. */
export function groupBySolve<Model extends RelaxationResult>(models: Model[]): Model[][] {
  const groups: Model[][] = []
  for (const model of models) {
    const group = groups.find(
      ([first]) => first.name === model.sharesSolveWith || first.sharesSolveWith === model.name,
    )
    if (group) group.push(model)
    else groups.push([model])
  }
  return groups
}

export function solveRows(models: ModelResult[]): ComparisonRow[] {
  return groupBySolve(models).map((group) => ({
    ...group[0],
    label: group.map(({ name }) => modelLabel(name)).join(', '),
    shared: group.length > 1,
  }))
}
