import type { RelaxationChoice } from '../settings'
import type { Relaxation } from './relaxation'
import { RowFormAdmm } from './row-form-admm'

export type RelaxationName = Exclude<RelaxationChoice, 'auto'>

export const RELAXATIONS: Record<RelaxationName, Relaxation> = {
  dnn: (graph, k) => new RowFormAdmm(graph, k, { nonnegative: true }),
  sdr: (graph, k) => new RowFormAdmm(graph, k, { nonnegative: false }),
}
