// A project's parts as records.
import * as v from 'valibot'
import type { Outcome } from '../solver/run'
import type { Project, ProjectRun } from './project'
import { RECORD_SCHEMAS, type RecordKind, type RecordValue, type TypedRecord } from './schemas'

/** Held to the reader's schema, so that nothing is saved that could not be opened. */
export const record = <Kind extends RecordKind>(
  kind: Kind,
  value: RecordValue<Kind>,
): TypedRecord => ({ kind, value: v.parse(RECORD_SCHEMAS[kind], value) }) as TypedRecord

export function graphRecord({ source, loaded: { graph, names, summary } }: Project): TypedRecord {
  return record('GRPH', {
    source,
    summary,
    // A reader may leave spare room at the ends.
    names: {
      bytes: names.bytes.subarray(0, names.offsets[graph.vertexCount]),
      offsets: names.offsets.subarray(0, graph.vertexCount + 1),
    },
    graph: { ...graph, weights: summary.weighted ? graph.weights : undefined },
  })
}

export const stateRecord = ({ pins, view }: Project): TypedRecord => record('STAT', { pins, view })

export const runRecord = (run: ProjectRun): TypedRecord => record('RUNS', run)

export function outcomeRecord(number: number, { run, ...outcome }: Outcome): TypedRecord {
  const { subgraph, ...result } = run
  return record('OUTC', { number, result, weight: subgraph.weight, ...outcome })
}
