// The value of each kind of record. A field that a later release adds must be optional here, so that
// the files of today still open.
import * as v from 'valibot'
import type { LoadedGraph } from '../graph/graph'
import { termsOf } from '../question/question'
import { CONDITION_ENTRIES, METHOD_ENTRIES, questionSchema } from '../question/schema'
import type { Origin } from '../read/origin'
import { READING_SCHEMAS } from '../read/reading-schema'
import type { Evidence } from '../solver/problem/evidence'
import type { ModelResult, Outcome, Proof, Run, RunStatus } from '../solver/run'
import type { Paths, Pins, ProjectRun, ViewState } from './project'

type Schema<Value> = v.GenericSchema<unknown, Value>

/** The type demands every choice, since a run with one that is left out could not be saved. */
const oneOf = <Choice extends string>(choices: Record<Choice, unknown>): Schema<Choice> =>
  v.picklist(Object.keys(choices) as Choice[])

const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0))
const finite = v.pipe(v.number(), v.finite())
/** A figure that only informs, and may be NaN. */
const figure = v.union([v.number(), v.nan()])
const names = v.array(v.string())
const label = v.optional(v.pipe(v.string(), v.maxLength(1000)))
const integers: Schema<Int32Array> = v.instance(Int32Array)
const doubles: Schema<Float64Array> = v.instance(Float64Array)

// The page sends these two too.
export const PINS_ENTRIES = { include: names, exclude: names }
export const VIEW_ENTRIES = {
  layout: label,
  tab: label,
  run: v.optional(count),
  k: v.optional(count),
}

/** Without `weights`, every edge weighs 1. */
export type StoredGraph = Omit<LoadedGraph, 'graph'> & {
  source: Origin
  graph: Omit<LoadedGraph['graph'], 'weights'> & { weights?: Float64Array }
}

const graph: Schema<StoredGraph> = v.object({
  source: v.object({
    fileName: v.string(),
    sha256: v.optional(v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/))),
    reading: v.object(READING_SCHEMAS),
  }),
  summary: v.looseObject({
    format: v.string(),
    vertices: count,
    edges: count,
    totalWeight: finite,
    weighted: v.boolean(),
    notes: names,
  }),
  names: v.object({ bytes: v.instance(Uint8Array), offsets: v.instance(Uint32Array) }),
  graph: v.object({
    vertexCount: count,
    offsets: integers,
    neighbours: integers,
    weights: v.optional(doubles),
    loops: doubles,
  }),
})

const relaxation = v.looseObject({
  name: v.string(),
  bound: figure,
  converged: v.boolean(),
  iterations: figure,
  order: figure,
  sharesSolveWith: v.optional(v.string()),
  objective: v.optional(figure),
  residuals: v.optional(v.record(v.string(), figure)),
})
const models: Schema<ModelResult[]> = v.array(
  v.looseObject({ ...relaxation.entries, seconds: figure }),
)

/** Version 1 has a comparison's `models` here, and not in its outcome. */
export type RunHead = Omit<ProjectRun, 'outcomes'> & { models?: ModelResult[] }

const runNumber = v.pipe(count, v.minValue(1))
const group = v.object({ run: count, members: integers })

const runOfVersion1: Schema<RunHead> = v.pipe(
  v.object({
    number: runNumber,
    kind: v.picklist(['solve', 'compare', 'sweep']),
    settings: v.object({ k: v.number(), ...METHOD_ENTRIES, ...CONDITION_ENTRIES }),
    ks: v.optional(v.array(count), []),
    earlierGroups: v.array(group),
    models: v.optional(models),
  }),
  v.transform(({ kind, settings, ks, earlierGroups, ...head }): RunHead => {
    const [{ k }, terms] = [settings, termsOf(settings)]
    if (kind === 'sweep') return { ...head, question: { kind, sizes: ks, ...terms } }
    if (earlierGroups.length === 0) return { ...head, question: { kind, k, ...terms } }
    return { ...head, question: { kind: 'next-group', k, earlierGroups, ...terms } }
  }),
)

const currentRun: Schema<RunHead> = v.object({ number: runNumber, question: questionSchema(group) })
const run = v.lazy((value) => ('settings' in Object(value) ? runOfVersion1 : currentRun))

/** The subgraph's names follow from its members. */
export type StoredOutcome = Omit<Outcome, 'run'> & {
  number: number
  /** Version 1 has no `unit` here. */
  result: Omit<Run, 'subgraph' | 'unit'> & { unit?: number }
  weight: number
}

const outcome: Schema<StoredOutcome> = v.looseObject({
  number: count,
  weight: finite,
  result: v.looseObject({
    k: count,
    include: names,
    exclude: names,
    status: oneOf<RunStatus>({ optimal: 0, converged: 0, 'time-limit': 0, stopped: 0 }),
    failure: v.optional(v.picklist(['memory', 'fault'])),
    upperBound: v.number(),
    unit: v.optional(finite),
    gap: figure,
    proof: oneOf<Proof>({ enumeration: 0, counting: 0, loads: 0, relaxation: 0, branching: 0 }),
    relaxation: v.nullable(relaxation),
    tree: v.nullable(v.looseObject({ nodes: figure, open: figure })),
    notes: names,
    seconds: figure,
  }),
  members: integers,
  timeline: v.array(v.object({ seconds: figure, weight: figure, upperBound: figure })),
  models,
  memberships: v.nullable(v.object({ vertices: integers, shares: doubles })),
  // Only a certificate's verifier looks into the arguments, and it trusts none of them.
  evidence: v.looseObject({
    unit: finite,
    clip: v.optional(finite),
    bounds: v.array(v.looseObject({ bound: v.number(), argument: v.looseObject({}) })),
  }) as Schema<unknown> as Schema<Evidence>,
})

const state: Schema<{ pins: Pins; view: ViewState }> = v.object({
  pins: v.object(PINS_ENTRIES),
  view: v.object(VIEW_ENTRIES),
})

const session: Schema<{ paths: Paths; deleted: number[] }> = v.object({
  paths: v.object({ source: v.optional(v.string()), project: v.optional(v.string()) }),
  deleted: v.array(count),
})

export const RECORD_SCHEMAS = {
  GRPH: graph,
  STAT: state,
  RUNS: run,
  OUTC: outcome,
  SESS: session,
  DONE: v.object({ records: count }),
}

export type RecordKind = keyof typeof RECORD_SCHEMAS
export type RecordValue<Kind extends RecordKind> = v.InferOutput<(typeof RECORD_SCHEMAS)[Kind]>
export type TypedRecord = {
  [Kind in RecordKind]: { kind: Kind; value: RecordValue<Kind> }
}[RecordKind]
