import type { Engine } from '../engine/engine'
import type { LoadedGraph } from '../graph/graph'
import { InputError } from '../graph/input-error'
import type { Emit, OpenGraph, RunRecord, RunState } from '../preload/contract'
import type { Outcome } from '../solver/run'
import { checkSettings, type SolveSettings } from '../solver/settings'
import { describeFailure } from './failure'

export interface FinishedRun {
  settings: SolveSettings
  outcome: Outcome
}

interface Entry {
  record: RunRecord
  stopper: AbortController
  outcome?: Outcome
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

  startRun(settings: SolveSettings): void {
    checkSettings(settings, this.loaded.graph.vertexCount)
    const id = { graphId: this.description.id, number: this.entries.length + 1 }
    const entry: Entry = {
      record: { ...id, settings, state: { status: 'running' } },
      stopper: new AbortController(),
    }
    this.entries.push(entry)
    this.emit('run', entry.record)
    this.engine
      .solve(this.loaded, settings, {
        signal: entry.stopper.signal,
        onProgress: (progress) => this.emit('progress', { ...id, progress }),
      })
      .then(
        (outcome) => this.finish(entry, outcome),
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
    const entry = this.entries[number - 1]
    if (!entry?.outcome) throw new InputError(`Run ${number} has no result.`)
    return { settings: entry.record.settings, outcome: entry.outcome }
  }

  private finish(entry: Entry, outcome: Outcome): void {
    entry.outcome = outcome
    const { subgraph, ...rest } = outcome.run
    const result = { ...rest, weight: subgraph.weight }
    this.update(entry, { status: 'finished', result, timeline: outcome.timeline })
  }

  private update({ record }: Entry, state: RunState): void {
    record.state = state
    this.emit('run', record)
  }
}
