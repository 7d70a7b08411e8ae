import type { Answer, AnswerProgress } from '../../question/answer'
import type { SweepCache } from '../../solver/strategy/sweep-cache'
import type { Outcome, Progress } from '../../solver/run'
import type { SolveSettings } from '../../solver/settings'
import type { Control } from '../control'

/** The engine, for one question on one graph. */
export interface Solver {
  /** The question's conditions and method, for size `k`. */
  settingsAt(k: number): SolveSettings
  /** How many such solves can run at once. */
  lanesFor(settings: SolveSettings): number
  solve(settings: SolveSettings, control: Control<Progress>, cache?: SweepCache): Promise<Outcome>
}

/** Breaks a posed question into solves. Aborting is Stop: it then resolves with what it has. */
export type Answerer<Asked> = (
  question: Asked,
  solver: Solver,
  control: Control<AnswerProgress>,
) => Promise<Omit<Answer, 'question'>>
