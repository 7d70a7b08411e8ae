import type { Graph } from '../../graph/graph'

import type { MatrixView, RelaxationSolver, SolverAids } from '../relaxations/relaxation'

/** A solution in a model's own terms. */
export interface Measurement {
  objective: number
  /** The worst violation of each constraint, by its formula. */
  residuals: Record<string, number>
}

/** A relaxation. To add one, describe it in a file of this folder and list it in `registry.ts`. */
export interface Model {
  label: string
  /** A line on when to use it. */
  advice: string
  createSolver(graph: Graph, k: number, aids?: SolverAids): RelaxationSolver
  /** The model whose solver this one borrows. */
  sharesSolveWith?: string
  /** Whether k = n leaves the whole graph as its only feasible point. */
  exactWhenFull: boolean
  /** Takes the solver's solution into the model's variables, and measures it there. */
  measure(graph: Graph, k: number, solution: MatrixView): Measurement
}
