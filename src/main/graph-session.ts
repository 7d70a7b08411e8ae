import type { Engine } from '../engine/engine'
import type { LoadedGraph } from '../graph/graph'
import { InputError } from '../graph/input-error'
import type { Expansion, Member, Picture } from '../graph/picture'
import type { Structure } from '../graph/structure'
import type { Emit, OpenGraph, RunKind, RunRecord, RunState } from '../preload/contract'
import type { Comparison, ComparisonProgress, Progress } from '../solver/run'
import { checkSettings, type SolveSettings } from '../solver/settings'
import { describeFailure } from './failure'

/** The most vertices in a picture, the most that one click adds, and the most members listed. */
const PICTURE_LIMIT = 300
const EXPANSION_LIMIT = 20
const MEMBER_LIMIT = 500

export interface FinishedRun extends Comparison {
  settings: SolveSettings
}

interface Entry {
  record: RunRecord
  stopper: AbortController
  /** The best subgraph so far. */
  members?: Int32Array
  /** The subgraph of the run's latest picture, which a live run may since have bettered. */
  pictured?: Int32Array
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

  /** Without a run, there are none. */
  bestMembers(number?: number): Int32Array {
    if (number === undefined) return new Int32Array()
    return this.entries[number - 1]?.members ?? this.finishedRun(number).outcome.members
  }

  picture(run?: number): Promise<Picture> {
    if (run === undefined) return this.engine.overviewPicture(this.loaded, PICTURE_LIMIT)
    const members = this.bestMembers(run)
    this.entries[run - 1].pictured = members
    return this.engine.subgraphPicture(this.loaded, members, PICTURE_LIMIT)
  }

  expandPicture(run: number | undefined, shown: number[], hub: number): Promise<Expansion> {
    if ([hub, ...shown].some((vertex) => vertex >= this.loaded.graph.vertexCount)) {
      throw new InputError('The graph has no such vertex.')
    }
    const members = (run && this.entries[run - 1]?.pictured) || this.bestMembers(run)
    return this.engine.expandPicture(this.loaded, members, shown, hub, EXPANSION_LIMIT)
  }

  describeStructure(run?: number): Promise<Structure> {
    return this.engine.describeStructure(this.loaded, this.bestMembers(run))
  }

  describeMembers(run: number): Promise<Member[]> {
    return this.engine.describeMembers(this.loaded, this.bestMembers(run), MEMBER_LIMIT)
  }

  private async compute(entry: Entry): Promise<Comparison> {
    const { graphId, number, kind, settings } = entry.record
    const { signal } = entry.stopper
    const onProgress = ({ members, ...progress }: Progress | ComparisonProgress): void => {
      entry.members = members
      this.emit('progress', { graphId, number, progress })
    }
    if (kind === 'compare')
      return this.engine.compare(this.loaded, settings, { signal, onProgress })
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
