// What can be asked of a graph, as plain data, and what each kind means.
import { vertexName, type LoadedGraph } from '../graph/graph'
import { InputError } from '../graph/input-error'
import {
  checkSettings,
  DEFAULT_SETTINGS,
  type Conditions,
  type Method,
  type SolveSettings,
} from '../solver/settings'
import { checkedSizes } from './sizes'

export interface Group {
  /** Ascending. */
  members: Int32Array
}

export interface Terms {
  conditions: Conditions
  method: Method
}

/** The page holds no members, so it names an `Earlier` group in another way. */
export type Question<Earlier = Group> = Terms &
  (
    | { kind: 'solve'; k: number }
    /** Every model within the one time limit, whatever relaxation the method names. */
    | { kind: 'compare'; k: number }
    /** The time limit is for each size. */
    | { kind: 'sweep'; sizes: number[] }
    /** A solve that shares no vertex with the earlier groups. */
    | { kind: 'next-group'; k: number; earlierGroups: Earlier[] }
  )

export type QuestionKind = Question['kind']
export type QuestionOf<Kind extends QuestionKind> = Extract<Question, { kind: Kind }>

/** From options that lie side by side, and perhaps among others. */
export function termsOf(options: Conditions & Method): Terms {
  const { include, exclude, relaxation, tolerance, timeLimit, exact, threads, seed } = options
  return {
    conditions: { include, exclude },
    method: { relaxation, tolerance, timeLimit, exact, threads, seed },
  }
}

/** The answer has a result for each of these. */
export const sizesOf = (question: Question<unknown>): number[] =>
  'sizes' in question ? question.sizes : [question.k]

export const earlierGroupsOf = <Earlier>(question: Question<Earlier>): Earlier[] =>
  'earlierGroups' in question ? question.earlierGroups : []

export function mapEarlierGroups<From, To>(
  question: Question<From>,
  map: (group: From) => To,
): Question<To> {
  if (!('earlierGroups' in question)) return question
  return { ...question, earlierGroups: question.earlierGroups.map(map) }
}

/** What the solver is given for size `k`. Only earlier groups need the graph. */
export function settingsAt(question: Question, k: number, loaded?: LoadedGraph): SolveSettings {
  const settings = { k, ...question.method, ...question.conditions }
  const taken = takenNames(question, loaded)
  if (taken.length === 0) return settings
  return { ...settings, exclude: [...new Set([...(settings.exclude ?? []), ...taken])] }
}

/**
 * The question as it will be answered, or an InputError. Without a graph, it refuses only what is
 * wrong for any. Posing it again changes nothing.
 */
export function pose<Earlier extends Group>(
  asked: Question<Earlier>,
  loaded?: LoadedGraph,
): Question<Earlier> {
  const question = normalized(asked, loaded)
  for (const k of sizesOf(question)) {
    checkSettings(settingsAt(question, k, loaded), loaded?.graph.vertexCount ?? Infinity)
  }
  return question
}

function normalized<Earlier extends Group>(
  question: Question<Earlier>,
  loaded?: LoadedGraph,
): Question<Earlier> {
  const { conditions, method } = question
  switch (question.kind) {
    case 'solve':
      return question
    case 'compare': {
      // It is of the relaxations alone, so it has no exact search, and with that an end.
      if (!method.exact) return question
      const { timeLimit } = method.timeLimit === Infinity ? DEFAULT_SETTINGS : method
      return { ...question, method: { ...method, exact: false, timeLimit } }
    }
    case 'sweep':
      return { ...question, sizes: checkedSizes(question.sizes) }
    case 'next-group': {
      if (question.earlierGroups.length === 0) {
        throw new InputError('A next group needs at least one earlier group.')
      }
      // A vertex that had to be included has had its turn.
      const taken = new Set(takenNames(question, loaded))
      const include = conditions.include?.filter((name) => !taken.has(name))
      return { ...question, conditions: { ...conditions, include } }
    }
  }
}

function takenNames(question: Question, loaded?: LoadedGraph): string[] {
  if (!loaded) return []
  return earlierGroupsOf(question).flatMap(({ members }) =>
    Array.from(members, (vertex) => vertexName(loaded.names, vertex)),
  )
}
