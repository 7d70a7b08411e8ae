import { comparisonSettings } from '../../engine/compare'
import type { Engine } from '../../engine/engine'
import { vertexName, type LoadedGraph } from '../../graph/graph'
import { InputError } from '../../graph/input-error'
import type { Answer, Emit, RunKind, RunRecord, RunState } from '../../preload/contract'
import type { EarlierGroup, ProjectRun } from '../../project/project'
import type { ComparisonProgress, Outcome, Progress } from '../../solver/run'
import { checkSettings, type SolveSettings } from '../../solver/settings'
import type { SweepProgress, SweepSettings } from '../../solver/sweep-progress'
import { describeFailure } from '../failure'

interface Entry {
  run: ProjectRun
  state: RunState
  deleted?: boolean
  /** Until it ends. `members` is the best subgraph so far. */
  live?: { stopper: AbortController; ended: Promise<void>; members?: Int32Array }
}

function finishedState({ kind, outcomes, models }: ProjectRun): RunState {
  const steps = outcomes.map((outcome): Answer => {
    const { subgraph, ...rest } = outcome.run
    const result = { ...rest, weight: subgraph.weight }
    return { result, timeline: outcome.timeline, models: models ?? outcome.models }
  })
  return { status: 'finished', ...steps[0], steps: kind === 'sweep' ? steps : undefined }
}

/** The runs on one graph: live, finished, and deleted ones that may yet be restored. */
export class RunList {
  private readonly entries = new Map<number, Entry>()
  private lastNumber = 0

  constructor(
    private readonly engine: Engine,
    private readonly emit: Emit,
    private readonly graphId: number,
    private readonly loaded: LoadedGraph,
    earlierRuns: ProjectRun[],
    private readonly onChange: () => void,
  ) {
    for (const run of earlierRuns) {
      this.entries.set(run.number, { run, state: finishedState(run) })
      this.lastNumber = run.number
    }
  }

  /** The runs that have a result, as they are now. A live sweep has its finished sizes. */
  get results(): ProjectRun[] {
    return this.listed.flatMap(({ run }) => (run.outcomes.length > 0 ? [{ ...run }] : []))
  }

  get liveCount(): number {
    return this.listed.filter(({ live }) => live).length
  }

  announce(): void {
    for (const entry of this.listed) this.emit('run', this.recordOf(entry))
  }

  start(kind: RunKind, asked: SolveSettings): void {
    const settings = kind === 'compare' ? comparisonSettings(asked) : asked
    this.launch({ kind, settings, earlierGroups: [] })
  }

  startSweep(sizes: number[], settings: SweepSettings): void {
    const ks = [...new Set(sizes)].sort((a, b) => a - b)
    for (const k of ks) checkSettings({ ...settings, k }, this.loaded.graph.vertexCount)
    this.launch({ kind: 'sweep', settings: { ...settings, k: ks[0] }, ks, earlierGroups: [] })
  }

  startNextGroup(after: number, k: number | undefined, settings: SolveSettings): void {
    const { members } = this.outcome(after, k)
    this.startAvoiding([...this.run(after).earlierGroups, { run: after, members }], settings)
  }

  /** A solve that avoids the same groups as an earlier run. */
  repeat(number: number, settings: SolveSettings): void {
    this.startAvoiding(this.run(number).earlierGroups, settings)
  }

  stop(number: number): void {
    const entry = this.entries.get(number)
    if (entry?.state.status !== 'running') return
    this.update(entry, { status: 'stopping' })
    entry.live?.stopper.abort()
  }

  /** Resolves once each run has its result. */
  async stopAll(): Promise<void> {
    for (const number of this.entries.keys()) this.stop(number)
    await Promise.all(Array.from(this.entries.values(), ({ live }) => live?.ended))
  }

  delete(number: number): void {
    this.entry(number).deleted = true
    this.stop(number)
    this.emit('runDeleted', { graphId: this.graphId, number })
    this.onChange()
  }

  restore(number: number): void {
    const entry = this.entry(number)
    entry.deleted = false
    this.update(entry, entry.state)
  }

  run(number: number): ProjectRun {
    return this.entry(number).run
  }

  /** Without `k`, the run's first. */
  outcome(number: number, k?: number): Outcome {
    const outcome = this.findOutcome(number, k)
    if (outcome) return outcome
    throw new InputError(`Run ${number} has no result${k === undefined ? '' : ` for k = ${k}`}.`)
  }

  findOutcome(number: number, k?: number): Outcome | undefined {
    return this.run(number).outcomes.find(({ run }) => k === undefined || run.k === k)
  }

  bestMembers(number: number, k?: number): Int32Array {
    return this.entry(number).live?.members ?? this.outcome(number, k).members
  }

  /** What the solver is given: the user's pins, and the earlier groups excluded. */
  fullSettings({
    settings,
    earlierGroups,
  }: Omit<ProjectRun, 'number' | 'outcomes'>): SolveSettings {
    if (earlierGroups.length === 0) return settings
    const exclude = new Set([...(settings.exclude ?? []), ...this.namesIn(earlierGroups)])
    return { ...settings, exclude: [...exclude] }
  }

  private get listed(): Entry[] {
    return [...this.entries.values()].filter(({ deleted }) => !deleted)
  }

  private entry(number: number): Entry {
    const entry = this.entries.get(number)
    if (!entry) throw new InputError(`There is no run ${number}.`)
    return entry
  }

  private namesIn(groups: EarlierGroup[]): string[] {
    const { names } = this.loaded
    return groups.flatMap(({ members }) => Array.from(members, (id) => vertexName(names, id)))
  }

  private startAvoiding(earlierGroups: EarlierGroup[], settings: SolveSettings): void {
    const taken = new Set(this.namesIn(earlierGroups))
    const include = settings.include?.filter((name) => !taken.has(name))
    this.launch({ kind: 'solve', settings: { ...settings, include }, earlierGroups })
  }

  private launch(plan: Omit<ProjectRun, 'number' | 'outcomes'>): void {
    const settings = this.fullSettings(plan)
    checkSettings(settings, this.loaded.graph.vertexCount)
    const run: ProjectRun = { ...plan, number: ++this.lastNumber, outcomes: [] }
    const entry: Entry = { run, state: { status: 'running' } }
    const stopper = new AbortController()
    const ended = this.compute(entry, settings, stopper.signal).then(
      () => this.end(entry, finishedState(run)),
      (error) => this.fail(entry, describeFailure(error)),
    )
    entry.live = { stopper, ended }
    this.entries.set(run.number, entry)
    this.update(entry, entry.state)
  }

  /** Leaves the results in the entry's run. */
  private async compute(entry: Entry, settings: SolveSettings, signal: AbortSignal): Promise<void> {
    const { engine, loaded } = this
    const { run } = entry
    const id = { graphId: this.graphId, number: run.number }
    const onProgress = ({ members, ...progress }: Progress | ComparisonProgress): void => {
      if (entry.live) entry.live.members = members
      this.emit('progress', { ...id, progress })
    }
    const onSweep = ({ finished, ...standing }: SweepProgress): void => {
      if (finished) {
        const others = run.outcomes.filter((outcome) => outcome.run.k !== finished.run.k)
        run.outcomes = [...others, finished].sort((a, b) => a.run.k - b.run.k)
        this.onChange()
      }
      this.emit('sweepProgress', { ...id, standing })
    }
    if (run.ks) {
      run.outcomes = await engine.sweep(loaded, run.ks, settings, { signal, onProgress: onSweep })
    } else if (run.kind === 'compare') {
      const { outcome, models } = await engine.compare(loaded, settings, { signal, onProgress })
      Object.assign(run, { outcomes: [outcome], models })
    } else run.outcomes = [await engine.solve(loaded, settings, { signal, onProgress })]
  }

  /** A sweep keeps the sizes that it had finished. */
  private fail(entry: Entry, message: string): void {
    const { run } = entry
    if (run.outcomes.length === 0) return this.end(entry, { status: 'failed', message })
    run.outcomes = run.outcomes.map((outcome) => {
      const notes = [...outcome.run.notes, `The sweep ended early. ${message}`]
      return { ...outcome, run: { ...outcome.run, notes } }
    })
    this.end(entry, finishedState(run))
  }

  private end(entry: Entry, state: RunState): void {
    entry.live = undefined
    this.update(entry, state)
  }

  private update(entry: Entry, state: RunState): void {
    entry.state = state
    if (entry.deleted) return
    this.emit('run', this.recordOf(entry))
    this.onChange()
  }

  private recordOf({ run, state }: Entry): RunRecord {
    const { number, kind, settings, ks } = run
    const earlier = run.earlierGroups.map((group) => group.run)
    const earlierGroups = earlier.length > 0 ? earlier : undefined
    return { graphId: this.graphId, number, kind, settings, ks, earlierGroups, state }
  }
}
