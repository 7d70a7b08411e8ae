import * as v from 'valibot'
import {
  ENCODINGS,
  HEADER_CHOICES,
  LOOP_RULES,
  MERGE_RULES,
  SEPARATORS,
  type ReadingOptions,
} from './reading-options'

/**
 * Checks the reading options that come from outside. The type demands every option, since one that
 * got lost on the way would have another graph read.
 */
export const READING_SCHEMAS: {
  [Name in keyof Required<ReadingOptions>]: v.OptionalSchema<
    v.GenericSchema<NonNullable<ReadingOptions[Name]>>,
    undefined
  >
} = {
  format: v.optional(v.string()),
  encoding: v.optional(v.picklist(ENCODINGS)),
  sheet: v.optional(v.string()),
  separator: v.optional(v.picklist(SEPARATORS)),
  header: v.optional(v.picklist(HEADER_CHOICES)),
  source: v.optional(v.string()),
  target: v.optional(v.string()),
  weight: v.optional(v.string()),
  unweighted: v.optional(v.boolean()),
  merge: v.optional(v.picklist(MERGE_RULES)),
  loops: v.optional(v.picklist(LOOP_RULES)),
}
