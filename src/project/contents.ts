import { constants, open } from 'node:fs/promises'
import * as v from 'valibot'
import { explainFileError } from '../system/file-error'
import { InputError } from '../graph/input-error'
import { Damage, demand } from './damage'
import type { Paths, Project } from './project'
import { RecordReader, type FileRecord, type ReadingControl } from './records'
import { restoreGraph } from './restore-graph'
import { restoreRuns, type StoredRun } from './restore-runs'
import {
  RECORD_SCHEMAS,
  type RecordKind,
  type RecordValue,
  type StoredGraph,
  type StoredOutcome,
  type TypedRecord,
} from './schemas'
import { Slices } from './slices'

function typed({ kind, value }: FileRecord): TypedRecord {
  demand(Object.hasOwn(RECORD_SCHEMAS, kind), 'it has a part of an unknown kind')
  const parsed = v.safeParse(RECORD_SCHEMAS[kind as RecordKind], value, { abortEarly: true })
  if (parsed.success) return { kind, value: parsed.output } as TypedRecord
  const field = v.getDotPath(parsed.issues[0]) ?? 'value'
  throw new Damage(`the field “${field}” of a ${kind} part is missing or wrong`)
}

/** What a file's records come to. Of two that speak of the same thing, the later holds. */
export class Contents {
  /** Whether the last record says that none is missing. */
  complete = false
  private graph?: StoredGraph
  private state: RecordValue<'STAT'> = { pins: { include: [], exclude: [] }, view: {} }
  private session: RecordValue<'SESS'> = { paths: {}, deleted: [] }
  private readonly heads = new Map<number, RecordValue<'RUNS'>>()
  /** By run, then by k. */
  private readonly outcomes = new Map<number, Map<number, StoredOutcome>>()
  private count = 0

  get fileName(): string | undefined {
    return this.graph?.source.fileName
  }

  get paths(): Paths {
    return this.session.paths
  }

  get runs(): StoredRun[] {
    const runs = Array.from(this.heads.values(), (head) => {
      const outcomes = [...(this.outcomes.get(head.number)?.values() ?? [])]
      return { ...head, outcomes: outcomes.sort((a, b) => a.result.k - b.result.k) }
    })
    return runs
      .filter(({ number, outcomes }) => outcomes.length && !this.session.deleted.includes(number))
      .sort((a, b) => a.number - b.number)
  }

  /** After damage, the records before it are still here. */
  async read(path: string, control: ReadingControl): Promise<void> {
    try {
      // Opening a pipe would otherwise wait for its writer.
      const file = await open(path, constants.O_RDONLY | (constants.O_NONBLOCK ?? 0))
      try {
        const status = await file.stat()
        if (!status.isFile()) throw new InputError('It is not a regular file.')
        const reader = new RecordReader(file, status.size, control)
        for await (const record of reader.records('GRPH')) this.add(typed(record))
      } finally {
        await file.close()
      }
    } catch (error) {
      throw explainFileError(error, 'read', path)
    }
  }

  async restore(signal?: AbortSignal): Promise<Project> {
    demand(this.graph, 'it holds no graph')
    const slices = new Slices(signal)
    const loaded = await restoreGraph(this.graph, slices)
    const runs = await restoreRuns(this.runs, loaded, slices)
    return { source: this.graph.source, loaded, ...this.state, runs }
  }

  private add({ kind, value }: TypedRecord): void {
    this.complete = kind === 'DONE' && value.records === this.count
    this.count++
    if (kind === 'GRPH') this.graph = value
    else if (kind === 'STAT') this.state = value
    else if (kind === 'SESS') this.session = value
    else if (kind === 'RUNS') this.heads.set(value.number, value)
    else if (kind === 'OUTC') {
      demand(this.heads.has(value.number), 'it has a result without a run')
      const bySize = this.outcomes.get(value.number) ?? new Map<number, StoredOutcome>()
      this.outcomes.set(value.number, bySize.set(value.result.k, value))
    }
  }
}

export function explainDamage(error: unknown): never {
  throw error instanceof Damage
    ? new InputError(`The project is damaged: ${error.message}.`)
    : error
}
