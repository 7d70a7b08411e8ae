// Plain JavaScript has no type check, and an option that was ignored would answer another question.
import * as v from 'valibot'
import { InputError } from '../graph/input-error'
import { READING_SCHEMAS } from '../read/reading-schema'

/** The engine checks the values. */
const SOLVING_SCHEMAS = {
  k: v.number(),
  relaxation: v.optional(v.string()),
  tolerance: v.optional(v.number()),
  timeLimit: v.optional(v.number()),
  exact: v.optional(v.boolean()),
  include: v.optional(v.array(v.string())),
  exclude: v.optional(v.array(v.string())),
  threads: v.optional(v.number()),
  seed: v.optional(v.number()),
  certificate: v.optional(v.union([v.string(), v.instance(URL)])),
  signal: v.optional(v.instance(AbortSignal)),
  onProgress: v.optional(v.function()),
}

export const checkedReading = checker(READING_SCHEMAS)
export const checkedSolving = checker(SOLVING_SCHEMAS)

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
  return `The option "${name}" has ${issue.received} where it needs ${issue.expected}.`
}
