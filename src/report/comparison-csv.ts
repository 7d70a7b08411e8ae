import { csvTable, listCell } from './csv'
import { PAPER_NAMES } from './models'
import type { ComparisonInput } from './report-input'

/** A row for each model. */
export function comparisonCsv({ fileName, sha256, outcome }: ComparisonInput): string {
  const { run, models } = outcome
  return csvTable(
    {
      model: ({ name }) => name,
      paper_name: ({ name }) => PAPER_NAMES[name],
      k: () => run.k,
      best_weight: () => run.subgraph.weight,
      bound: ({ bound }) => bound,
      converged: ({ converged }) => converged,
      iterations: ({ iterations }) => iterations,
      seconds: ({ seconds }) => seconds,
      order: ({ order }) => order,
      shares_solve_with: ({ sharesSolveWith }) => sharesSolveWith,
      include: () => listCell(run.include),
      exclude: () => listCell(run.exclude),
      input: () => fileName,
      input_sha256: () => sha256,
    },
    models,
  )
}
