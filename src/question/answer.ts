import { InputError } from '../graph/input-error'
import type { ModelResult, Outcome, Progress, Run, RunStatus } from '../solver/run'
import type { Group, Question } from './question'

export interface Answer<Earlier = Group> {
  /** As it was posed. */
  question: Question<Earlier>
  /** One for each size that was begun, ascending; at least one. A comparison's has every model. */
  outcomes: Outcome[]
  /** What ended the work after some outcomes were finished. Their notes tell of it. */
  failure?: unknown
}

/** One k of a sweep, finished or under way. */
export interface SweepPoint {
  k: number
  weight: number
  upperBound: number
  unit?: number
  gap: number
  status: RunStatus | 'running'
}

/** How far an answer is. A question fills in the parts that it has. */
export interface AnswerProgress {
  seconds: number
  /** The best subgraph so far, where just one is sought. */
  members?: Int32Array
  weight?: number
  /** The models that have a bound so far. */
  models?: ModelResult[]
  /** Where the work is a single solve. */
  solve?: Omit<Progress, 'members'>
  /** Where the answer has several results. `points` has each that was begun, ascending. */
  steps?: { done: number; total: number; points: SweepPoint[] }
  /** Those that are finished, in the answer's order. Only in an update that adds one. */
  outcomes?: Outcome[]
}

export function sweepPoint({ k, subgraph, upperBound, unit, gap, status }: Run): SweepPoint {
  return { k, weight: subgraph.weight, upperBound, unit, gap, status }
}

/** For a caller that wants all of an answer or an error. */
export function whole(answer: Answer): Answer {
  if ('failure' in answer) throw answer.failure
  return answer
}

export function failureMessage(error: unknown): string {
  if (error instanceof InputError) return error.message
  return `Thicket ran into a fault of its own: ${error instanceof Error ? error.message : error}`
}
