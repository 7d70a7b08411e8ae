import { tableCell } from '../graph/write/edge-list'
import type { Comparison, ModelResult, Run } from '../solver/run'
import { PAPER_NAMES } from './models'

type Cell = string | number | boolean | undefined

const namesCell = (names: string[]): string => (names.length > 0 ? JSON.stringify(names) : '')

const COLUMNS: Record<string, (model: ModelResult, run: Run) => Cell> = {
  model: ({ name }) => name,
  paper_name: ({ name }) => PAPER_NAMES[name],
  k: (_, run) => run.k,
  best_weight: (_, run) => run.subgraph.weight,
  bound: ({ bound }) => bound,
  converged: ({ converged }) => converged,
  iterations: ({ iterations }) => iterations,
  seconds: ({ seconds }) => seconds,
  order: ({ order }) => order,
  shares_solve_with: ({ sharesSolveWith }) => sharesSolveWith,
  include: (_, run) => namesCell(run.include),
  exclude: (_, run) => namesCell(run.exclude),
}

const cell = (value: Cell): string => tableCell(String(value ?? ''))

/** A row for each model, with numbers in full precision. */
export function comparisonCsv({ models, outcome }: Comparison): string {
  const rows = models.map((model) => Object.values(COLUMNS).map((of) => of(model, outcome.run)))
  return [Object.keys(COLUMNS), ...rows].map((row) => `${row.map(cell).join(',')}\n`).join('')
}
