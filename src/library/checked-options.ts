// Plain JavaScript has no type check, and an option that was ignored would answer another question.
import * as v from 'valibot'
import { InputError } from '../graph/input-error'
import { CONDITION_ENTRIES, METHOD_ENTRIES } from '../question/schema'
import { READING_SCHEMAS } from '../read/reading-schema'

/** The engine checks the values. */
const METHOD = {
  ...v.partial(v.object(METHOD_ENTRIES)).entries,
  relaxation: v.optional(v.string()),
}
const SOLVING = {
  k: v.number(),
  ...METHOD,
  ...CONDITION_ENTRIES,
  certificate: v.optional(v.union([v.string(), v.instance(URL)])),
  signal: v.optional(v.instance(AbortSignal)),
  onProgress: v.optional(v.function()),
}
const range = v.strictObject({ from: v.number(), to: v.number(), step: v.optional(v.number()) })
const runs = v.array(v.object({ subgraph: v.object({ vertices: v.array(v.string()) }) }))

/** A fault within such an option says too little by itself. */
const shaped = (schema: v.GenericSchema, shape: string): v.GenericSchema =>
  v.custom((value) => v.is(schema, value), shape)

export const checkedReading = checker(READING_SCHEMAS)
export const checkedSolve = checker(SOLVING)
export const checkedNextGroup = checker({ ...SOLVING, after: shaped(runs, 'a list of runs') })
export const checkedCompare = checker(v.omit(v.object(SOLVING), ['relaxation', 'exact']).entries)
export const checkedSweep = checker({
  ...SOLVING,
  k: shaped(
    v.union([v.array(v.number()), v.string(), range]),
    "a list of sizes, { from, to, step } or 'FROM:TO[:STEP]'",
  ),
})

/** The checked options are a copy, without those that are `undefined`. */
function checker(schemas: v.ObjectEntries): <Options>(options: Options) => Options {
  return <Options>(options: Options): Options => {
    const { output, issues } = v.safeParse(v.strictObject(schemas), options)
    if (issues) throw new InputError(describe(issues[0], Object.keys(schemas)))
    const given = Object.entries(output).filter(([, value]) => value !== undefined)
    return Object.fromEntries(given) as Options
  }
}

function describe(issue: v.BaseIssue<unknown>, known: string[]): string {
  const name = issue.path?.[0].key
  if (typeof name !== 'string') return 'The options must be an object.'
  if (!known.includes(name)) return `There is no option "${name}". There are ${known.join(', ')}.`
  if (issue.type === 'strict_object') return `The option "${name}" is missing.`
  if (issue.type === 'custom') return `The option "${name}" must be ${issue.message}.`
  return `The option "${name}" has ${issue.received} where it needs ${issue.expected}.`
}
