// The shape of a question that comes from the page, a file or plain JavaScript. `pose` checks the values.
import * as v from 'valibot'
import { RELAXATION_CHOICES, type RelaxationChoice } from '../solver/settings'
import type { Question } from './question'

const names = v.optional(v.array(v.string()))

export const CONDITION_ENTRIES = { include: names, exclude: names }

export const METHOD_ENTRIES = {
  relaxation: v.picklist(Object.keys(RELAXATION_CHOICES) as RelaxationChoice[]),
  tolerance: v.number(),
  timeLimit: v.number(),
  exact: v.optional(v.boolean()),
  threads: v.optional(v.number()),
  seed: v.number(),
}

/** Strict, since a part that was ignored would leave another question. */
export function questionSchema<Earlier>(
  group: v.GenericSchema<unknown, Earlier>,
): v.GenericSchema<unknown, Question<Earlier>> {
  const k = v.number()
  const terms = {
    conditions: v.strictObject(CONDITION_ENTRIES),
    method: v.strictObject(METHOD_ENTRIES),
  }
  return v.variant('kind', [
    v.strictObject({ kind: v.literal('solve'), k, ...terms }),
    v.strictObject({ kind: v.literal('compare'), k, ...terms }),
    v.strictObject({ kind: v.literal('sweep'), sizes: v.array(k), ...terms }),
    v.strictObject({ kind: v.literal('next-group'), k, earlierGroups: v.array(group), ...terms }),
  ])
}
