import type { Engine } from '../engine/engine'
import type { LoadedGraph } from '../graph/graph'
import { InputError } from '../graph/input-error'
import type {
  Emit,
  OpenGraph,
  RunKind,
  RunProgress,
  RunRecord,
  RunState,
} from '../preload/contract'
import type { Comparison, Progress } from '../solver/run'
import { checkSettings, type SolveSettings } from '../solver/settings'
import { describeFailure } from './failure'

export interface FinishedRun extends Comparison {
  settings: SolveSettings
}

interface Entry {
  record: RunRecord
  stopper: AbortController
  /** The best subgraph so far. */
  members?: Int32Array
  finished?: FinishedRun
}

/** One open graph and the runs on it. */
export class GraphSession {
  private readonly entries: Entry[] = []

  constructor(
    private readonly engine: Engine,
    private readonly emit: Emit,
    readonly path: string,
    readonly loaded: LoadedGraph,
    readonly description: OpenGraph,
  ) {}

  /** Tells the page of the graph and of every run so far. */
  announce(): void {
    this.emit('graph', this.description)
    for (const { record } of this.entries) this.emit('run', record)
  }

  startRun(kind: RunKind, settings: SolveSettings): void {
    checkSettings(settings, this.loaded.graph.vertexCount)
    const id = { graphId: this.description.id, number: this.entries.length + 1 }
    const entry: Entry = {
      record: { ...id, kind, settings, state: { status: 'running' } },
      stopper: new AbortController(),
    }
    this.entries.push(entry)
    this.emit('run', entry.record)
    this.compute(entry).then(
      (result) => this.finish(entry, result),
      (error) => this.update(entry, { status: 'failed', message: describeFailure(error) }),
    )
  }

  stopRun(number: number): void {
    const entry = this.entries[number - 1]
    if (entry?.record.state.status !== 'running') return
    this.update(entry, { status: 'stopping' })
    entry.stopper.abort()
  }

  stopAllRuns(): void {
    for (const { record } of this.entries) this.stopRun(record.number)
  }

  finishedRun(number: number): FinishedRun {
    const finished = this.entries[number - 1]?.finished
    if (!finished) throw new InputError(`Run ${number} has no result.`)
    return finished
  }

  bestMembers(number: number): Int32Array {
    return this.entries[number - 1]?.members ?? this.finishedRun(number).outcome.members
  }

  private async compute(entry: Entry): Promise<Comparison> {
    const { graphId, number, kind, settings } = entry.record
    const { signal } = entry.stopper
    const report = (progress: RunProgress): void =>
      this.emit('progress', { graphId, number, progress })
    if (kind === 'compare') {
      return this.engine.compare(this.loaded, settings, { signal, onProgress: report })
    }
    const onProgress = ({ members, ...progress }: Progress): void => {
      entry.members = members
      report(progress)
    }
    const outcome = await this.engine.solve(this.loaded, settings, { signal, onProgress })
    return { outcome, models: outcome.models }
  }

  private finish(entry: Entry, { outcome, models }: Comparison): void {
    entry.members = undefined
    entry.finished = { settings: entry.record.settings, outcome, models }
    const { subgraph, ...rest } = outcome.run
    const result = { ...rest, weight: subgraph.weight }
    this.update(entry, { status: 'finished', result, timeline: outcome.timeline, models })
  }

  private update({ record }: Entry, state: RunState): void {
    record.state = state
    this.emit('run', record)
  }
}
